package dev.skywright.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Loops on all cores. Unlike a parallel stream, no work is still running when a failure is thrown. */
public final class Parallel {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int ROWS_PER_BAND = 32;
    private static final Executor HELPERS = Executors.newCachedThreadPool(daemonThreads("parallel"));

    /** Work on the rows {@code from} (inclusive) to {@code to} (exclusive). */
    public interface Band {
        void run(int from, int to);
    }

    private Parallel() {}

    public static ThreadFactory daemonThreads(String name) {
        return work -> {
            Thread thread = new Thread(work, "skywright-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Bands have a fixed height, so results do not depend on the number of cores. */
    public static void rows(int height, Progress progress, Band band) {
        each(
                (height + ROWS_PER_BAND - 1) / ROWS_PER_BAND,
                progress,
                index -> band.run(index * ROWS_PER_BAND, Math.min(height, (index + 1) * ROWS_PER_BAND)));
    }

    public static <T, R> List<R> map(List<T> items, Progress progress, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        each(items.size(), progress, index -> results.set(index, work.apply(items.get(index))));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    public static void each(int count, Progress progress, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable loop = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    work.accept(index);
                    progress.advance((double) done.incrementAndGet() / count);
                }
            } finally {
                next.set(count);
            }
        };
        List<CompletableFuture<Void>> loops = new ArrayList<>();
        for (int helper = 1; helper < Math.min(CORES, count); helper++) {
            loops.add(CompletableFuture.runAsync(loop, HELPERS));
        }
        loops.add(CompletableFuture.runAsync(loop, Runnable::run));
        join(CompletableFuture.allOf(loops.toArray(CompletableFuture<?>[]::new)));
    }

    /** Takes the results of {@link #inOrder}. */
    public interface Sink<T> {
        void accept(T result) throws IOException;
    }

    /** Hands each result to {@code sink} as soon as all those before it have gone, so that only a few are ever held. */
    public static <T> void inOrder(int count, Progress progress, IntFunction<T> work, Sink<T> sink) throws IOException {
        Map<Integer, T> waiting = new HashMap<>();
        AtomicInteger due = new AtomicInteger();
        try {
            each(count, progress, index -> {
                T result = work.apply(index);
                synchronized (waiting) {
                    waiting.put(index, result);
                    try {
                        for (T next = waiting.remove(due.get());
                                next != null;
                                next = waiting.remove(due.incrementAndGet())) {
                            sink.accept(next);
                        }
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                }
            });
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** Starts work whose result is needed later. {@link #join} gets it. */
    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, HELPERS);
    }

    /** Starts work that only warms a cache. Its failure is dropped, since whoever needs the result meets it again. */
    public static void prefetch(Runnable work) {
        HELPERS.execute(() -> CompletableFuture.runAsync(work, Runnable::run)
                .exceptionally(failure -> null)
                .join());
    }

    /** For native work that cannot be stopped: on a cancel it is left to finish alone, and its result discarded. */
    public static <T> T abandonable(Progress progress, Supplier<T> work, Consumer<T> discard) {
        CompletableFuture<T> result = start(work);
        while (!result.handle((value, failure) -> true)
                .completeOnTimeout(false, 50, TimeUnit.MILLISECONDS)
                .join()) {
            if (progress.cancelled()) {
                HELPERS.execute(() -> result.thenAccept(discard)
                        .exceptionally(failure -> null)
                        .join());
                throw new CancellationException();
            }
        }
        return join(result);
    }

    /** Waits for a result, and throws a failure as the work threw it. */
    public static <T> T join(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (wrapper.getCause() instanceof Error failure) {
                throw failure;
            }
            throw wrapper;
        }
    }
}
