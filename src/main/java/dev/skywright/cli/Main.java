package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.ErrorLog;
import dev.skywright.core.Product;
import dev.skywright.core.system.ConsoleWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** The program's entry point. */
public final class Main {
    private static final int EXIT_FAILED = 1;
    private static final int EXIT_WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // AWT only decodes images here; on macOS a headful AWT would fight JavaFX for the first thread.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(ConsoleWriter.standardOutput(), ConsoleWriter.standardError(), arguments));
    }

    /** Runs a command and returns its exit code: 0, 1 for bad input or a failed job, or 2 for wrong usage. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(out, err, Path::of, List.of(arguments));
    }

    /** {@code paths} turns typed text into a path. */
    static int run(PrintWriter out, PrintWriter err, Function<String, Path> paths, List<String> arguments) {
        Verb verb = Verb.of(arguments);
        List<String> words = arguments.subList(verb == Verb.EDITOR ? 0 : 1, arguments.size());
        List<String> flagged = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
        try {
            if (flagged.contains("--help") || flagged.contains("-h")) {
                out.println(Help.of(verb));
            } else if (flagged.contains("--version") || flagged.contains("-V")) {
                out.println("Skywright " + Product.version());
            } else {
                BaseCommand command = parse(verb, words, paths);
                command.printTo(out, err);
                command.run();
            }
            return 0;
        } catch (WrongUsage mistake) {
            return refuse(err, verb.fullName(), mistake);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return fail(err, failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static BaseCommand parse(Verb verb, List<String> words, Function<String, Path> paths) {
        BaseCommand command = verb.newCommand();
        Flags flags = new Flags(paths);
        command.declare(flags);
        command.inputs = flags.parse(words);
        if (command.inputs.isEmpty() ? verb.needsInput() : !verb.takesInput()) {
            throw new WrongUsage(
                    verb.needsInput() ? "an INPUT is missing: " + verb.usage() : verb.word() + " takes no input");
        }
        return command;
    }

    private static int refuse(PrintWriter err, String command, Exception mistake) {
        err.println("error: " + mistake.getMessage() + "\nRun '" + command + " --help' for the usage.");
        return EXIT_WRONG_USAGE;
    }

    private static int fail(PrintWriter err, Throwable failure) {
        boolean cancelled = failure instanceof CancellationException;
        err.println(
                cancelled
                        ? "Stopped; nothing unfinished was written."
                        : "error: " + ErrorLog.ofThisUser().explain(failure));
        if (System.getenv("SKYWRIGHT_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return EXIT_FAILED;
    }
}
