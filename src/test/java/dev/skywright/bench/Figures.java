package dev.skywright.bench;

import java.util.List;
import java.util.Locale;

/** What the benchmarks behind scripts/bench share. */
public final class Figures {
    public static final int RUNS = Integer.getInteger("bench.runs", 3);

    private Figures() {}

    public static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    public static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    public static void print(String format, Object... values) {
        System.out.println("bench: " + String.format(Locale.ROOT, format, values));
    }

    public static void compare(List<Double> peer, List<Double> ours, String unit) {
        print(
                "  peer %8.2f  Skywright %8.2f  %-10s %.2fx",
                median(peer), median(ours), unit, median(ours) / median(peer));
    }
}
