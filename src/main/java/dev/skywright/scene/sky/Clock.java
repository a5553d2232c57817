package dev.skywright.scene.sky;

import dev.skywright.cube.Bearing;
import dev.skywright.json.JsonPrinter;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.TimeOfDay;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Gives a sky a time of day, and takes it away again. */
public final class Clock {
    public static final String NOTHING_TO_MOVE =
            "the sky has nothing that a time of day moves. Add an atmosphere, a sun, a moon, stars or clouds.";
    public static final String NO_SUN = "The sky has no sun, so it has no day or night. Add an atmosphere to get them.";

    private static final double MOST_STOPS = 24;
    private static final int NOON = 12;
    private static final int LATE_EVENING = 22;

    /** What a day needs at night. They have fixed ids, so that stopping the clock finds them again. */
    private static final List<Layer> NIGHT_LAYERS = List.of(
            Layer.of(new Galaxy(0.3, 18, 1, Galaxy.DEFAULT.color(), Galaxy.DEFAULT.secondColor(), 1))
                    .withId("night-galaxy")
                    .withName("Milky Way"),
            Layer.of(Stars.DEFAULT.withCount(9000).withBrightness(0.7)).withId("night-stars"),
            Layer.of(Moon.DEFAULT.withSize(3).withBrightness(2.2)).withId("night-moon"));

    private Clock() {}

    /** Tells which day a scene without a time of day was given. */
    public static String assumed(TimeOfDay time) {
        return "The scene has no time of day, so this is %s on %s (%s), with north %s."
                .formatted(
                        time.placeName(),
                        time.date(),
                        time.clockName(),
                        time.north() == 0
                                ? "at the front"
                                : JsonPrinter.number(time.north()) + " degrees to the right");
    }

    /** The default place and date, with the afternoon's hour and the north that leave the sky's sun where it is. */
    public static TimeOfDay matching(Sky sky) {
        TimeOfDay day = TimeOfDay.DEFAULT;
        Bearing own = sky.unrotated().sun().orElse(null);
        if (own == null) {
            return day.withHour(LATE_EVENING);
        }
        DayPath path = DayCycle.hasSun(sky) ? DayPath.ofSun(day) : DayPath.ofMoon(day);
        double hour = path.bestHour(NOON, at -> Math.abs(at.elevation() - own.elevation()));
        double north = Math.IEEEremainder(own.azimuth() - path.at(hour).azimuth(), 360);
        return day.withHour(hour).withNorth(Math.rint(north) + 0.0);
    }

    /**
     * An atmosphere gets the stars and the moon that it lacks. The exposure loses what its author had added for a low
     * sun, since the clock now adds that.
     */
    public static Sky started(Sky sky, TimeOfDay time) {
        Layer air = sky.firstOf(Atmosphere.class).orElse(null);
        TimeOfDay running = sky.timeOfDay();
        if (running != null || air == null) {
            return sky.withTimeOfDay(time.withExposureTaken(running == null ? 0 : running.exposureTaken()));
        }
        Sky shown = withNightLayersShown(sky, true);
        List<Layer> layers = new ArrayList<>(shown.layers());
        layers.addAll(
                layers.indexOf(air),
                NIGHT_LAYERS.stream()
                        .filter(night -> sky.layers().stream()
                                .noneMatch(layer -> layer.kind().equals(night.kind())))
                        .limit(Math.max(0, Sky.MAX_LAYERS - layers.size()))
                        .toList());
        double taken = Math.min(stopsForOwnSun(sky), sum(sky.exposure(), MOST_STOPS));
        return shown.withLayers(layers)
                .withExposure(sum(sky.exposure(), -taken))
                .withTimeOfDay(time.withExposureTaken(taken));
    }

    /** The layers have their own values again. Those that {@link #started} added would show by day, and are hidden. */
    public static Sky stopped(Sky sky) {
        TimeOfDay time = sky.timeOfDay();
        return time == null
                ? sky
                : withNightLayersShown(sky.withTimeOfDay(null), false)
                        .withExposure(Math.min(MOST_STOPS, sum(sky.exposure(), time.exposureTaken())));
    }

    /** The stops that a clock adds when its sun is as high as the atmosphere's own. */
    public static double stopsForOwnSun(Sky sky) {
        return sky.atmosphere()
                .map(air -> new Adaptation(air.asFromTheGround(air.elevation()), 0, 0).stops())
                .map(stops -> Math.rint(10 * stops) / 10)
                .orElse(0.0);
    }

    /** Adds in decimal, so that taking stops and giving them back restores the number that was typed. */
    private static double sum(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    }

    private static Sky withNightLayersShown(Sky sky, boolean visible) {
        return sky.withLayers(sky.layers().stream()
                .map(layer -> NIGHT_LAYERS.stream().anyMatch(night -> night.id().equals(layer.id()))
                        ? layer.withVisible(visible)
                        : layer)
                .toList());
    }
}
