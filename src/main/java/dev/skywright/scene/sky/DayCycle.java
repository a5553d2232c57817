package dev.skywright.scene.sky;

import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Moment;
import dev.skywright.scene.layer.Stratum;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Rgb;
import java.util.ArrayList;
import java.util.List;

/**
 * Applies a time of day to a sky. Each layer says what the {@link Moment} does to it. The exposure's adaptation goes
 * into the layers' own brightness, so the sky's exposure stays the user's, and lamps keep their strength at night.
 */
public final class DayCycle {
    /** A sky without a sun is shown as its author made it, which for stars and a moon is as at night. */
    private static final double SUN_OF_SUNLESS_SKY = -90;

    /** The sun's elevations between which colours fade from day through dusk to night. */
    private static final double LOWEST_DAY_SUN = 16;

    private static final double HIGHEST_NIGHT_SUN = -12;

    private final Sky sky;
    private final Moment moment;

    public DayCycle(Sky sky, TimeOfDay time) {
        this(sky, time, time.hour());
    }

    DayCycle(Sky sky, TimeOfDay time, double weatherHour) {
        this.sky = sky;
        Almanac almanac = new Almanac(time);
        Layer moon = sky.luminary(Luminary.Kind.MOON).orElse(null);
        double sun = almanac.sun().elevation();
        Adaptation adaptation = new Adaptation(
                hasSun(sky)
                        ? sky.atmosphere().map(air -> air.asFromTheGround(sun)).orElse(sun)
                        : SUN_OF_SUNLESS_SKY,
                almanac.moon().elevation(),
                moon == null ? 0 : almanac.moonLit());
        moment = new Moment(
                almanac,
                adaptation,
                hasSun(sky),
                sky.luminary(Luminary.Kind.SUN_IN_AIR).orElse(null),
                moon,
                time.exposureTaken(),
                weatherHour);
    }

    public static boolean hasSun(Sky sky) {
        return sky.luminary(Luminary.Kind.SUN_IN_AIR).isPresent()
                || sky.luminary(Luminary.Kind.SUN).isPresent();
    }

    /** Whether the clock changes anything that is shown. */
    public static boolean movesAnything(Sky sky) {
        return hasSun(sky)
                || sky.visibleLayers().stream()
                        .anyMatch(layer -> layer.source().movesWithTime() || layer.hasTimedColors());
    }

    public Moment moment() {
        return moment;
    }

    public Almanac almanac() {
        return moment.almanac();
    }

    public Adaptation adaptation() {
        return moment.adaptation();
    }

    /** The stops by which sunlight is raised. */
    public double exposure() {
        return moment.exposure();
    }

    /** The same picture as a sky without a clock. */
    Sky resolved() {
        List<Layer> layers = new ArrayList<>();
        Layer air = moment.air();
        int airAt = air == null ? -1 : sky.layers().indexOf(air);
        for (Layer layer : sky.layers()) {
            Layer moved = moved(layer);
            if (air == null) {
                layers.add(moved);
            } else if (layer.source().stratum() == Stratum.SPACE && airAt < layers.size()) {
                // The air dims and reddens what is in space, the ground hides it, and the day's blue lies over it.
                layers.add(airAt++, moved);
            } else if (adaptation().night() == 0) {
                layers.add(moved);
            } else {
                layers.addAll(layer.source().withNightLight(moment, moved));
            }
        }
        return sky.with().timeOfDay(null).layers(layers).build();
    }

    /** A layer of the sky with the values that the clock gives it. */
    public Layer moved(Layer layer) {
        Layer tinted = layer.tint().isTimed() ? layer.withTint(colorNow(layer.tint())) : layer;
        // A timed tint stands in for the dimming. Other layers need it settled, since they multiply it.
        return layer.source()
                .at(moment, layer.source().isUnlit() ? layer : tinted)
                .withColors(this::colorNow);
    }

    /** A colour at this time of day. Dusk is when the sun is at the horizon, whether or not the sky shows one. */
    public Rgb colorNow(Rgb color) {
        if (!color.isTimed()) {
            return color;
        }
        double sun = almanac().sun().elevation();
        return color.at(Curves.smoothstep(LOWEST_DAY_SUN, 0, sun) + Curves.smoothstep(0, HIGHEST_NIGHT_SUN, sun));
    }
}
