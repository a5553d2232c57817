package dev.skywright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** The outcome of a command. */
public record Run(int exit, String out, String err) {
    /** Runs Skywright's command line in this process. */
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    public static Run ok(Object... arguments) {
        return of(arguments).succeeded();
    }

    /** The command that starts Skywright as a process of its own. */
    public static List<String> command(Object... arguments) {
        return java(Main.class, arguments);
    }

    /** The command that starts any class of the tests. Options for Java go in at index 1. */
    public static List<String> java(Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // These processes are too short for the optimising compiler to repay its cost.
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(words(arguments));
        return command;
    }

    /** Runs an outside program, which must succeed. */
    public static Run tool(Object... command) {
        Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "the outside tools are installed only on Linux");
        return process(Map.of(), words(command)).succeeded();
    }

    /** Runs Skywright where it finds neither a display nor an OpenGL driver, which can be arranged only on Linux. */
    public static Run withoutOpenGl(Object... arguments) {
        Assumptions.assumeTrue(OS.LINUX.isCurrentOs(), "only on Linux can the driver be hidden");
        return process(Map.of("DISPLAY", "", "__EGL_VENDOR_LIBRARY_FILENAMES", "/nowhere"), command(arguments));
    }

    /** An empty value in {@code environment} removes the variable. */
    public static Run process(Map<String, String> environment, List<String> command) {
        try {
            Path err = Files.createTempFile("skywright", ".err");
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
            environment.forEach(
                    (name, value) -> builder.environment().compute(name, (key, old) -> value.isEmpty() ? null : value));
            Process process = builder.start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes());
            Run run = new Run(process.onExit().join().exitValue(), out, new String(Files.readAllBytes(err)));
            Files.delete(err);
            return run;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Run succeeded() {
        assertThat(exit).as(out + err).isZero();
        return this;
    }

    /** Checks for exit code 1 and an error of at most two lines that holds all the words. */
    public void failedWith(String... words) {
        assertThat(exit).as(out + err).isEqualTo(1);
        String error = err.substring(err.indexOf("error: "));
        // The words give paths with forward slashes on every system.
        assertThat(error.replace(File.separatorChar, '/'))
                .contains(Arrays.stream(words)
                        .map(word -> word.replace(File.separatorChar, '/'))
                        .toList())
                .doesNotContain("Exception", "\tat ");
        assertThat(error.lines()).hasSizeBetween(1, 2);
    }

    private static List<String> words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toList();
    }
}
