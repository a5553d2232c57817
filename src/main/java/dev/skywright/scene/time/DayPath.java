package dev.skywright.scene.time;

import dev.skywright.cube.Bearing;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The way of the sun or the moon across the sky, from one midnight to the next. */
public record DayPath(TimeOfDay day, Function<Almanac, Bearing> body) {
    /** The apparent elevation of its centre when its upper edge is on the horizon. */
    private static final double RISING = -0.25;

    private static final int MINUTES_A_DAY = ClockTime.HOURS_A_DAY * ClockTime.MINUTES_AN_HOUR;
    private static final int COARSE_MINUTES = 10;

    /** The hour at which it rises or sets. */
    public record Crossing(double hour, boolean rises) {}

    public static DayPath ofSun(TimeOfDay day) {
        return new DayPath(day, Almanac::sun);
    }

    public static DayPath ofMoon(TimeOfDay day) {
        return new DayPath(day, Almanac::moon);
    }

    public Bearing at(double hour) {
        return body.apply(new Almanac(day.withHour(hour)));
    }

    private Bearing atMinute(int minute) {
        return at((double) minute / ClockTime.MINUTES_AN_HOUR);
    }

    public boolean isUp(double hour) {
        return at(hour).elevation() > RISING;
    }

    /** In order. There are none in a polar day or night. */
    public List<Crossing> crossings() {
        return IntStream.iterate(0, minute -> minute < MINUTES_A_DAY, minute -> minute + COARSE_MINUTES)
                .boxed()
                .flatMap(minute -> {
                    double before = atMinute(minute).elevation() - RISING;
                    double after = atMinute(minute + COARSE_MINUTES).elevation() - RISING;
                    double crossed = (minute + COARSE_MINUTES * before / (before - after)) / ClockTime.MINUTES_AN_HOUR;
                    return (before > 0) == (after > 0)
                            ? Stream.<Crossing>empty()
                            : Stream.of(new Crossing(ClockTime.toTheMinute(crossed), after > 0));
                })
                .toList();
    }

    /** The hour, to the minute and not before {@code firstHour}, at which {@code misfit} is least. */
    public double bestHour(int firstHour, ToDoubleFunction<Bearing> misfit) {
        int first = firstHour * ClockTime.MINUTES_AN_HOUR;
        int coarse = bestMinute(first, MINUTES_A_DAY, COARSE_MINUTES, misfit);
        int fine = bestMinute(
                Math.max(first, coarse - COARSE_MINUTES), Math.min(MINUTES_A_DAY, coarse + COARSE_MINUTES), 1, misfit);
        return ClockTime.tidy((double) fine / ClockTime.MINUTES_AN_HOUR);
    }

    private int bestMinute(int first, int last, int step, ToDoubleFunction<Bearing> misfit) {
        return IntStream.iterate(first, minute -> minute <= last, minute -> minute + step)
                .mapToObj(minute -> Map.entry(minute, misfit.applyAsDouble(atMinute(minute))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
