package dev.skywright.cli;

import dev.skywright.core.Progress;
import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Shows a percentage on a terminal, and turns Ctrl+C into a cancel so that the job can clear up after itself. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int SECONDS_TO_CLEAR_UP = 20;

    private final PrintWriter err;
    private final boolean visible = errorStreamIsTerminal();
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
    private final Thread onInterrupt = new Thread(this::cancelAndWait);
    private volatile boolean cancelled;
    private int shown = -1;

    TerminalProgress(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public synchronized void report(double fraction) {
        int percent = (int) (100 * fraction);
        if (visible && percent > shown) {
            shown = percent;
            err.print(" " + percent + "%\r");
            err.flush();
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    synchronized void erase() {
        if (shown >= 0) {
            shown = -1;
            err.print("     \r");
            err.flush();
        }
    }

    @Override
    public void close() {
        erase();
        finished.complete(true);
        if (!cancelled) {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }

    private void cancelAndWait() {
        cancelled = true;
        finished.completeOnTimeout(false, SECONDS_TO_CLEAR_UP, TimeUnit.SECONDS).join();
    }

    private static boolean errorStreamIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return isTerminal(OperatingSystem.current(), System.getProperties());
        }
    }

    /**
     * A shell launcher says so, but cmd cannot tell. Java 17 names an encoding for the stream only if it is a terminal.
     * Later versions always do, and on Windows that is other than the system's own only for a console.
     */
    static boolean isTerminal(OperatingSystem system, Properties java) {
        String encoding = java.getProperty("stderr.encoding");
        return Boolean.parseBoolean(java.getProperty("skywright.terminal"))
                || java.containsKey("sun.stderr.encoding")
                || (system == OperatingSystem.WINDOWS
                        && encoding != null
                        && !encoding.equals(java.getProperty("native.encoding")));
    }
}
