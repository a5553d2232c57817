package dev.skywright.cli;

import dev.skywright.cli.flags.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The text of --help. */
final class Help {
    private static final int WIDTH = 100;
    private static final int INDENT = 28;

    private Help() {}

    static String of(Verb verb) {
        List<String> lines = new ArrayList<>(
                List.of("Usage: " + verb.usage() + (verb.flagGroups().isEmpty() ? "" : " [FLAGS]")));
        if (verb == Verb.EDITOR) {
            lines.addAll(List.of(
                    "       skywright COMMAND ...",
                    "A workshop for skyboxes. Without a command, it opens the editor.",
                    "",
                    "Commands, each with its own --help:"));
            Stream.of(Verb.values()).skip(1).forEach(other -> lines.add(row(other.word(), other.summary())));
        } else {
            lines.add(verb.summary());
        }
        if (verb.takesInput()) {
            lines.addAll(List.of(
                    "",
                    row("INPUT", "A scene, a picture, a cube map, a shader, a folder, a zip or several face files.")));
        }
        for (Flag.Group group : verb.flagGroups()) {
            lines.addAll(List.of("", group.title() + ":"));
            group.flags().forEach(flag -> lines.add(row(flag.usage(), flag.description())));
            lines.add("  Example: " + verb.example(group));
        }
        lines.addAll(List.of("", row("-h, --help", "Show this help."), row("-V, --version", "Show the version.")));
        return String.join("\n", lines);
    }

    private static String row(String term, String text) {
        String margin = "\n" + " ".repeat(INDENT);
        String head = "  " + term + (term.length() < INDENT - 3 ? " ".repeat(INDENT - 2 - term.length()) : margin);
        return head
                + text.replaceAll("(.{1," + (WIDTH - INDENT) + "})(?: |$)", "$1\n")
                        .strip()
                        .replace("\n", margin);
    }
}
