package dev.skywright.cli;

import dev.skywright.json.JsonPrinter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: their streams and the checks on their flags. */
abstract class BaseCommand implements Runnable {
    /** The limit of a flag that turns the sky or the camera: ten full turns. */
    static final double MAX_DEGREES = 3600;

    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable PrintWriter out;
    private @Nullable PrintWriter err;

    /** Flags that were parsed, and that a command cannot work with. */
    static final class WrongUsage extends RuntimeException {
        private WrongUsage(String message) {
            super(message);
        }
    }

    /** For a command that picocli did not parse, and so gave no streams. */
    final void printTo(PrintWriter results, PrintWriter messages) {
        out = results;
        err = messages;
    }

    final PrintWriter out() {
        return out != null ? out : Objects.requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return err != null ? err : Objects.requireNonNull(spec).commandLine().getErr();
    }

    final void warn(List<String> warnings) {
        warnings.stream().distinct().forEach(warning -> err().println("warning: " + warning));
    }

    final WrongUsage wrongUsage(String message) {
        return new WrongUsage(message);
    }

    /** What {@code read} makes of some flags. An {@link IllegalArgumentException} from it is wrong usage. */
    final <T> T parsed(Supplier<T> read) {
        try {
            return read.get();
        } catch (IllegalArgumentException wrong) {
            throw wrongUsage(String.valueOf(wrong.getMessage()));
        }
    }

    /** Refuses a flag that was given a value outside its range. */
    final void requireRange(String flag, @Nullable Number value, double min, double max) {
        if (value != null && !(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw wrongUsage("%s must be from %s to %s, not %s"
                    .formatted(flag, JsonPrinter.number(min), JsonPrinter.number(max), value));
        }
    }
}
