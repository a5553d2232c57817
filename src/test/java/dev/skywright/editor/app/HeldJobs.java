package dev.skywright.editor.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Executor;

/** Stands in for the workers and the JavaFX thread. Nothing runs until the test says so. */
final class HeldJobs {
    private final List<Runnable> work = new ArrayList<>();
    private final Queue<Runnable> events = new ArrayDeque<>();

    final Executor workers = work::add;
    final Executor ui = events::add;

    boolean isIdle() {
        return work.isEmpty() && events.isEmpty();
    }

    /** Runs any one job, or the oldest event: JavaFX keeps those in order. */
    void step(Random random) {
        if (!work.isEmpty() && (events.isEmpty() || random.nextInt(4) == 0)) {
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
