package dev.skywright.cli;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.importer.Opened;
import dev.skywright.scene.io.SceneFile;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "import", description = "Recognise a sky and write a scene file that refers to it.")
final class ImportCommand extends InputCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SCENE.json",
            description = "The scene to write.")
    private Path output = Path.of("");

    @Option(names = "--force", description = "Overwrite a file that is not a scene.")
    private boolean force;

    @Override
    String work(Opened opened, Progress progress) {
        if (!force && Files.isRegularFile(output) && output.toFile().length() > 0 && !holdsScene()) {
            throw new SkywrightException(output, "exists and is not a scene. Choose another name, or add --force.");
        }
        warn(opened.warnings());
        if (!opened.layout().equals("scene")) {
            assetsOf(opened.scene());
        }
        SceneFile.write(opened.scene(), output);
        return "Wrote " + output + " (" + opened.layout() + "). " + String.join(" ", opened.reasons());
    }

    private boolean holdsScene() {
        try {
            SceneFile.read(output, warning -> {});
            return true;
        } catch (SkywrightException other) {
            return false;
        }
    }
}
