package dev.skywright.cli;

import dev.skywright.cli.BaseCommand.WrongUsage;
import dev.skywright.core.ErrorLog;
import dev.skywright.core.Parallel;
import dev.skywright.core.system.ConsoleWriter;
import dev.skywright.source.ReadAhead;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** The program's entry point. */
public final class Main {
    private static final int EXIT_FAILED = 1;
    private static final int EXIT_WRONG_USAGE = 2;

    private static final Set<String> READING_COMMANDS = Set.of("export", "render", "import", "inspect");

    private Main() {}

    public static void main(String[] arguments) {
        // AWT only decodes images here; on macOS a headful AWT would fight JavaFX for the first thread.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(
                () -> readAhead(arguments), ConsoleWriter.standardOutput(), ConsoleWriter.standardError(), arguments));
    }

    /** Runs a command and returns its exit code: 0, 1 for bad input or a failed job, or 2 for wrong usage. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(() -> {}, out, err, arguments);
    }

    private static int run(Runnable beforePicocli, PrintWriter out, PrintWriter err, String[] arguments) {
        try {
            if (EditorCommand.onlyNamesFiles(arguments)) {
                return runPlain(EditorCommand.on(arguments), EditorCommand.NAME, out, err);
            }
            ExportCommand plain = PlainExport.parse(arguments).orElse(null);
            if (plain != null) {
                return runPlain(plain, EditorCommand.NAME + " " + ExportCommand.NAME, out, err);
            }
            beforePicocli.run();
            return parseAndRun(out, err, arguments);
        } catch (OutOfMemoryError full) {
            return fail(err, full);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Decodes a command's input while picocli starts, which leaves a core idle. */
    private static void readAhead(String[] arguments) {
        if (arguments.length > 1 && READING_COMMANDS.contains(arguments[0]) && ReadAhead.isWorthAThread(arguments[1])) {
            Parallel.daemonThreads("read-ahead")
                    .newThread(() -> ReadAhead.decode(Path.of(arguments[1])))
                    .start();
        }
    }

    private static int parseAndRun(PrintWriter out, PrintWriter err, String[] arguments) {
        return CommandLines.forArguments(arguments)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((mistake, given) ->
                        refuse(err, mistake.getCommandLine().getCommandSpec().qualifiedName(), mistake))
                .setExecutionExceptionHandler((failure, line, parsed) -> failure instanceof WrongUsage
                        ? refuse(err, line.getCommandSpec().qualifiedName(), failure)
                        : fail(err, failure))
                .execute(arguments);
    }

    private static int runPlain(BaseCommand command, String name, PrintWriter out, PrintWriter err) {
        try {
            command.printTo(out, err);
            command.run();
            return 0;
        } catch (WrongUsage mistake) {
            return refuse(err, name, mistake);
        } catch (RuntimeException failure) {
            return fail(err, failure);
        }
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
