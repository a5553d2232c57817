package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** What all commands share: their inputs and their streams. */
abstract class BaseCommand {
    /** The limit of a flag that turns the sky or the camera: ten full turns. */
    static final double MAX_DEGREES = 3600;

    List<Path> inputs = List.of();

    private PrintWriter out = new PrintWriter(Writer.nullWriter());
    private PrintWriter err = out;

    /** Adds the command's flags, which set its fields. */
    void declare(Flags flags) {}

    abstract void run();

    final void printTo(PrintWriter results, PrintWriter messages) {
        out = results;
        err = messages;
    }

    final PrintWriter out() {
        return out;
    }

    final PrintWriter err() {
        return err;
    }

    final void warn(List<String> warnings) {
        warnings.stream().distinct().forEach(warning -> err.println("warning: " + warning));
    }
}
