package dev.skywright.cli;

import dev.skywright.cli.flags.Flag;
import dev.skywright.cli.flags.Flags;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The program's commands. */
public enum Verb {
    EDITOR("", "[INPUT...]", "Open the editor.", EditorCommand::new),
    EXPORT(
            "export",
            "INPUT... -o OUT",
            "Write a sky for an engine: its pictures, the engine's own files and a README.",
            ExportCommand::new),
    RENDER(
            "render",
            "INPUT... -o SHOT.png",
            "Draw a picture of a scene, without opening a window.",
            RenderCommand::new),
    INSPECT(
            "inspect",
            "INPUT...",
            "Say how a sky was recognised, with its size, range and seams.",
            InspectCommand::new),
    IMPORT(
            "import",
            "INPUT... -o SCENE.json",
            "Write a scene file that refers to a sky's pictures.",
            ImportCommand::new),
    COLLECT("collect", "INPUT...", "Copy all the files that a scene uses into one folder or zip.", CollectCommand::new),
    PRESETS("presets", "", "List the engines, with the layouts and formats that each loads.", PresetsCommand::new),
    DOCTOR("doctor", "", "Report on Java, the display and the OpenGL driver.", DoctorCommand::new),
    COMPLETION("completion", "", "Print a completion script for bash.", CompletionCommand::new);

    static final String PROGRAM = "skywright";

    private final String word;
    private final String operands;
    private final String summary;
    private final Supplier<BaseCommand> maker;

    Verb(String word, String operands, String summary, Supplier<BaseCommand> maker) {
        this.word = word;
        this.operands = operands;
        this.summary = summary;
        this.maker = maker;
    }

    /** Arguments that start with no command's name are the editor's. */
    static Verb of(List<String> arguments) {
        return Stream.of(values())
                .filter(verb -> !arguments.isEmpty() && verb.word.equals(arguments.get(0)))
                .findFirst()
                .orElse(EDITOR);
    }

    BaseCommand newCommand() {
        return maker.get();
    }

    /** Empty for the editor. */
    public String word() {
        return word;
    }

    String fullName() {
        return (PROGRAM + " " + word).strip();
    }

    public String usage() {
        return (fullName() + " " + operands).strip();
    }

    public String summary() {
        return summary;
    }

    public List<Flag.Group> flagGroups() {
        Flags flags = new Flags(Path::of);
        newCommand().declare(flags);
        return flags.groups();
    }

    /** A group's example for this command. One that several commands share leaves their names and outputs open. */
    public String example(Flag.Group group) {
        String output =
                switch (this) {
                    case EXPORT -> " -o out";
                    case RENDER -> " -o shot.png";
                    case IMPORT -> " -o new.json";
                    case COLLECT -> " -o project.zip";
                    default -> "";
                };
        return PROGRAM + " "
                + group.example()
                        .replace("COMMAND", word)
                        .replace(" ...", output)
                        .strip();
    }

    boolean needsInput() {
        return operands.startsWith("INPUT");
    }

    boolean takesInput() {
        return operands.contains("INPUT");
    }
}
