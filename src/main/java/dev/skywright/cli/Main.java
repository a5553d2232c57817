package dev.skywright.cli;

import dev.skywright.bake.gpu.Backend;
import dev.skywright.core.ErrorLog;
import dev.skywright.core.Keyed;
import dev.skywright.editor.viewport.present.PresenterChoice;
import dev.skywright.image.ToneCurve;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Layout;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.SkyShape;
import dev.skywright.scene.settings.View;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/** The program's entry point. */
public final class Main {
    private static final int EXIT_FAILED = 1;
    private static final int EXIT_WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // AWT only decodes images here; on macOS a headful AWT would fight JavaFX for the first thread.
        System.setProperty("java.awt.headless", "true");
        WarmUp.startFor(arguments);
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Runs a command and returns its exit code: 0, 1 for bad input or a failed job, or 2 for wrong usage. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(new EditorCommand())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((mistake, given) -> {
                    String name = mistake.getCommandLine().getCommandSpec().qualifiedName();
                    err.println("error: " + mistake.getMessage() + "\nRun '" + name + " --help' for the usage.");
                    return EXIT_WRONG_USAGE;
                })
                .setExecutionExceptionHandler((failure, line, parsed) -> fail(err, failure));
        accept(command, Layout.class);
        accept(command, FileFormat.class);
        accept(command, ToneCurve.class);
        accept(command, SkyMethod.class);
        accept(command, Backend.class);
        accept(command, SkyShape.class);
        accept(command, View.class);
        accept(command, PresenterChoice.class);
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError full) {
            return fail(err, full);
        } finally {
            out.flush();
            err.flush();
        }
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

    private static <K extends Enum<K> & Keyed> void accept(CommandLine command, Class<K> type) {
        K[] values = type.getEnumConstants();
        command.registerConverter(type, text -> Keyed.find(values, text)
                .orElseThrow(() ->
                        new CommandLine.TypeConversionException("'" + text + "' is not one of " + Keyed.list(values))));
    }
}
