package dev.skywright.editor.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** Stands in for the workers and the JavaFX thread. Nothing runs until the test says so. */
final class HeldJobs {
    private final List<Runnable> work = new ArrayList<>();
    private final Queue<Runnable> events = new ArrayDeque<>();

    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();

    final Executor ui = posted::add;

    /** All that a job posts becomes one event, since how often it reports progress depends on its threads. */
    final Executor workers = job -> work.add(() -> {
        job.run();
        List<Runnable> batch = List.copyOf(posted);
        posted.clear();
        events.add(() -> batch.forEach(Runnable::run));
    });

    boolean isIdle() {
        return work.isEmpty() && events.isEmpty();
    }

    /** Runs any one job, or the oldest event: JavaFX keeps those in order. */
    void step(Random random) {
        if (!work.isEmpty() && (events.isEmpty() || random.nextBoolean())) {
            work.remove(random.nextInt(work.size())).run();
        } else if (!events.isEmpty()) {
            events.remove().run();
        }
    }

    /** Does the work that is waiting, but delivers none of its results. */
    void workOnly() {
        while (!work.isEmpty()) {
            work.remove(0).run();
        }
    }

    /** Runs everything, the newest job first. */
    void finishBackwards() {
        while (!isIdle()) {
            (events.isEmpty() ? work.remove(work.size() - 1) : events.remove()).run();
        }
    }
}
