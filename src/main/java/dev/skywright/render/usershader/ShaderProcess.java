package dev.skywright.render.usershader;

import dev.skywright.bake.usershader.ShaderFailure;
import dev.skywright.bake.usershader.ShaderProgram;
import dev.skywright.bake.usershader.ShaderRunner;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.render.context.GlContexts;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Runs users' shaders in a child process, because a draw cannot be interrupted and may crash the driver. The child is
 * started for the first tile and kept for the next. One that does not answer in time is killed. Jobs take turns by
 * the tile, so a long export does not hold up the view.
 */
public final class ShaderProcess implements ShaderRunner, AutoCloseable {
    /** It includes the start of the process. */
    private static final Duration COMPILE_LIMIT = Duration.ofSeconds(60);

    /** Every move of a slider cancels a bake. A tile that ends this soon after that keeps the process warm. */
    private static final Duration CANCEL_GRACE = Duration.ofSeconds(1);

    private static final Duration POLL = Duration.ofMillis(20);
    private static final Executor TALKERS = Executors.newCachedThreadPool(Parallel.daemonThreads("shader-process"));

    public static final ShaderProcess SHARED = new ShaderProcess(Duration.ofSeconds(10), Duration.ofMinutes(5));

    private final Duration tileLimit;
    private final Executor afterIdleTime;
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Child child;
    private @Nullable ShaderProgram inUse;
    private boolean usedLately;

    private record Child(Process process, DataOutputStream out, DataInputStream in) {
        Wire.Reply exchange(Wire.Request request) {
            try {
                Wire.write(request, out);
                return Wire.readReply(in);
            } catch (IOException ended) {
                return Wire.Reply.of(Wire.Status.DRIVER_FAILED, "its process ended" + exitCode());
            }
        }

        private String exitCode() {
            return process.onExit()
                    .thenApply(ended -> " with code " + ended.exitValue())
                    .completeOnTimeout("", 1, TimeUnit.SECONDS)
                    .join();
        }
    }

    /** A process that is not used for once or twice {@code idleTime} is ended, to free its memory. */
    ShaderProcess(Duration tileLimit, Duration idleTime) {
        this.tileLimit = tileLimit;
        afterIdleTime = CompletableFuture.delayedExecutor(idleTime.toMillis(), TimeUnit.MILLISECONDS, TALKERS);
    }

    @Override
    public Drawn draw(
            ShaderProgram program, Map<String, List<Double>> uniforms, int width, int height, Progress progress) {
        awaitTurn(progress);
        try {
            Child running = running(program.file());
            if (!program.equals(inUse)) {
                inUse = null;
                Wire.Reply reply = ask(running, new Wire.Use(program.source()), program, progress);
                // The user's own text decides what is an error, and words it. Macros can mislead the initializers.
                if (reply.status() == Wire.Status.REJECTED) {
                    reply = ask(running, new Wire.Use(program.sourceAsWritten()), program, progress);
                }
                pixelsOf(reply, program);
                inUse = program;
            }
            long start = System.nanoTime();
            ByteBuffer tile =
                    pixelsOf(ask(running, new Wire.Draw(width, height, uniforms), program, progress), program);
            return new Drawn(tile.asFloatBuffer(), Duration.ofNanos(System.nanoTime() - start));
        } finally {
            usedLately = true;
            turn.unlock();
        }
    }

    private void endWhenIdle(Child started) {
        afterIdleTime.execute(() -> {
            turn.lock();
            try {
                if (started.equals(child) && usedLately) {
                    usedLately = false;
                    endWhenIdle(started);
                } else if (started.equals(child)) {
                    close();
                }
            } finally {
                turn.unlock();
            }
        });
    }

    /** The process, while there is one. */
    Optional<ProcessHandle> handle() {
        return Optional.ofNullable(child).map(running -> running.process.toHandle());
    }

    /** Kills the process. The next tile starts another. */
    @Override
    public void close() {
        Child running = child;
        child = null;
        if (running != null) {
            running.process.destroyForcibly();
        }
    }

    private void awaitTurn(Progress progress) {
        try {
            do {
                progress.checkCancelled();
            } while (!turn.tryLock(POLL.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private Child running(Path shader) {
        Child running = child;
        if (running != null && running.process.isAlive()) {
            return running;
        }
        try {
            Process process = JavaCommand.of(
                            ShaderWorker.class, GlContexts.backend().name())
                    .redirectError(
                            System.getenv("SKYWRIGHT_DEBUG") == null
                                    ? ProcessBuilder.Redirect.DISCARD
                                    : ProcessBuilder.Redirect.INHERIT)
                    .start();
            running = new Child(
                    process,
                    new DataOutputStream(process.getOutputStream()),
                    new DataInputStream(process.getInputStream()));
        } catch (IOException failure) {
            throw new ShaderFailure(
                    shader, "needs a second Java process, which did not start: " + failure.getMessage());
        }
        inUse = null;
        child = running;
        endWhenIdle(running);
        return running;
    }

    private Wire.Reply ask(Child running, Wire.Request request, ShaderProgram program, Progress progress) {
        boolean compiling = request instanceof Wire.Use;
        Duration limit = compiling ? COMPILE_LIMIT : tileLimit;
        CompletableFuture<Wire.Reply> pending = CompletableFuture.supplyAsync(() -> running.exchange(request), TALKERS);
        if (!endsWithin(pending, limit, progress)) {
            close();
            progress.checkCancelled();
            throw new ShaderFailure(
                    program.file(),
                    compiling
                            ? "was stopped, as the driver had not compiled it after %s s. Make it simpler."
                                    .formatted(limit.toSeconds())
                            : "was stopped, as a small tile of it took more than %s s. Look for a loop that never ends, or use fewer steps."
                                    .formatted(limit.toSeconds()));
        }
        Wire.Reply reply = Parallel.join(pending);
        if (reply.status() == Wire.Status.NO_OPENGL || reply.status() == Wire.Status.DRIVER_FAILED) {
            close();
            // Ctrl+C in a terminal ends the child too.
            progress.checkCancelled();
        }
        return reply;
    }

    /** Throws the failure that a reply reports, if any. */
    private static ByteBuffer pixelsOf(Wire.Reply reply, ShaderProgram program) {
        return switch (reply.status()) {
            case DONE -> ByteBuffer.wrap(reply.body()).order(ByteOrder.nativeOrder());
            case REJECTED -> throw program.rejected(reply.text());
            case READS_TEXTURE -> throw program.readsTexture(reply.text());
            case NO_OPENGL ->
                throw new ShaderFailure(program.file(), "is a shader, which needs OpenGL. " + reply.text());
            case DRIVER_FAILED ->
                throw new ShaderFailure(
                        program.file(),
                        "made the graphics driver fail (" + reply.text()
                                + "). Look for a loop that never ends, or use fewer steps.");
        };
    }

    /** Polls are counted, not time, so that a computer which sleeps meanwhile does not use up the limit. */
    private static boolean endsWithin(CompletableFuture<?> pending, Duration limit, Progress progress) {
        long graceLeft = CANCEL_GRACE.dividedBy(POLL);
        for (long polls = limit.dividedBy(POLL); polls > 0 && graceLeft > 0; polls--) {
            if (pending.handle((value, failure) -> true)
                    .completeOnTimeout(false, POLL.toMillis(), TimeUnit.MILLISECONDS)
                    .join()) {
                return true;
            }
            graceLeft -= progress.cancelled() ? 1 : 0;
        }
        return false;
    }
}
