package dev.skywright.scene.sky;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A sky at its time of day: the layers that a clock rules, moved and lit. The exposure's adaptation goes into the
 * layers' own brightness, so the sky's exposure stays the user's, and the scene's lamps keep their strength at night.
 */
public final class DayCycle {
    private static final double EARTH_RADIUS_KM = 6360;

    /** A sky without a sun is shown as its author made it, which for stars and a moon is as at night. */
    private static final double SUN_OF_SUNLESS_SKY = -90;

    private static final double BLUE_HOUR_WARMTH = -0.55;
    private static final double BLUE_HOUR_TINT = -0.85;
    private static final double MOST_OZONE = 2;

    /** Keeps the moon white under that white balance. */
    private static final Vector3dc MOON_IN_BLUE_HOUR = new Vector3d(1, 0.58, 0.56);

    /** The air yellows the moon, and would make what it lights brown, where the eye sees blue. */
    private static final Vector3dc MOON_AT_NIGHT = new Vector3d(0.62, 0.76, 1);

    private static final Mask ABOVE_HORIZON = new Mask(0, 90, 1);

    private final Sky sky;
    private final TimeOfDay time;
    private final Almanac almanac;
    private final Bearing sun;
    private final Bearing moon;
    private final @Nullable Layer air;
    private final Adaptation adaptation;

    public DayCycle(Sky sky, TimeOfDay time) {
        this.sky = sky;
        this.time = time;
        almanac = new Almanac(time);
        sun = almanac.sun();
        moon = almanac.moon();
        air = sky.firstOf(Atmosphere.class).orElse(null);
        adaptation = new Adaptation(
                hasSun(sky) ? elevationAsFromTheGround(sky, sun.elevation()) : SUN_OF_SUNLESS_SKY,
                moon.elevation(),
                sky.firstOf(Moon.class).isPresent() ? almanac.moonLit() : 0);
    }

    public static boolean hasSun(Sky sky) {
        return sky.firstOf(Atmosphere.class).isPresent()
                || sky.firstOf(SunDisc.class).isPresent();
    }

    /** Whether the clock changes anything that is shown. */
    public static boolean movesAnything(Sky sky) {
        return hasSun(sky)
                || sky.visibleLayers().stream()
                        .map(Layer::source)
                        .anyMatch(source -> isBeyondTheAir(source) || source instanceof LayerSource.Windblown);
    }

    /** From high up the horizon dips, and dusk comes that much later. */
    static double elevationAsFromTheGround(Sky sky, double elevation) {
        double altitude = sky.firstOf(Atmosphere.class)
                .map(layer -> ((Atmosphere) layer.source()).altitude())
                .orElse(0.0);
        return elevation + Math.max(0, dip(altitude) - dip(Atmosphere.DEFAULT.altitude()));
    }

    private static double dip(double altitude) {
        return Math.toDegrees(StrictMath.acos(EARTH_RADIUS_KM / (EARTH_RADIUS_KM + altitude)));
    }

    private static boolean isBeyondTheAir(LayerSource source) {
        return source instanceof Stars
                || source instanceof Galaxy
                || source instanceof Nebula
                || source instanceof Moon;
    }

    public Almanac almanac() {
        return almanac;
    }

    public Adaptation adaptation() {
        return adaptation;
    }

    /** The stops by which sunlight is raised. Only an atmosphere grows dark, so only it needs any. */
    public double exposure() {
        return air == null ? 0 : adaptation.stops();
    }

    /** The same picture as a sky without a clock. */
    Sky resolved() {
        List<Layer> layers = new ArrayList<>();
        int airAt = air == null ? -1 : sky.layers().indexOf(air);
        for (Layer layer : sky.layers()) {
            Layer moved = moved(layer);
            if (air == null) {
                layers.add(moved);
            } else if (isBeyondTheAir(layer.source()) && airAt < layers.size()) {
                // The air dims and reddens it, the ground hides it, and the day's blue lies over it.
                layers.add(airAt++, moved);
            } else {
                layers.addAll(new NightLight(air, moon, adaptation).with(moved));
            }
        }
        Grading own = sky.grading();
        return sky.withTimeOfDay(null)
                .withLayers(layers)
                .withGrading(own.withWarmth(own.warmth() + BLUE_HOUR_WARMTH * blueHour())
                        .withTint(own.tint() + BLUE_HOUR_TINT * blueHour()));
    }

    /** More ozone gives more magenta to take out. */
    private double blueHour() {
        return air == null
                ? 0
                : adaptation.blueHour() * (1 + Math.min(MOST_OZONE, ((Atmosphere) air.source()).ozone())) / 2;
    }

    /** A layer of the sky with the values that the clock gives it. */
    public Layer moved(Layer layer) {
        LayerSource source = layer.source();
        if (source instanceof Atmosphere atmosphere) {
            Bearing at = inLayer(layer, sun);
            return layer.withSource(atmosphere
                    .withAzimuth(at.azimuth())
                    .withElevation(at.elevation())
                    .withBrightness(atmosphere.brightness() * StrictMath.pow(2, exposure())));
        }
        if (source instanceof SunDisc disc) {
            Bearing at = inLayer(layer, sun);
            double brightness = disc.brightness() * adaptation.directSunlight();
            return layer.withSource(new SunDisc(at.azimuth(), at.elevation(), disc.size(), disc.color(), brightness));
        }
        if (source instanceof Moon ball && isTheMoon(layer)) {
            return movedMoon(layer, ball);
        }
        if (source instanceof Galaxy) {
            return faded(layer.withRotation(Rotation.of(almanac.milkyWay())), adaptation.milkyWay());
        }
        if (isBeyondTheAir(source)) {
            Rotation turned = Rotation.of(layer.rotation().toSkyRotation().then(almanac.stars()));
            double share = source instanceof Stars ? adaptation.stars() : adaptation.milkyWay();
            return faded(layer.withRotation(turned), source instanceof Moon ? 1 : share);
        }
        if (source instanceof LayerSource.Windblown clouds) {
            return layer.withSource(clouds.blownFor(time.hour()));
        }
        return air == null ? layer : layer.withSource(dimmed(source, adaptation.ambient()));
    }

    /** The Earth has one moon. Any further ones turn with the stars. */
    public boolean isTheMoon(Layer layer) {
        return sky.firstOf(Moon.class)
                .filter(first -> first.id().equals(layer.id()))
                .isPresent();
    }

    static Bearing inLayer(Layer layer, Bearing inSky) {
        SkyRotation turn = layer.rotation().toSkyRotation();
        return turn.isNone() ? inSky : Bearing.of(turn.toSource().transform(inSky.direction()));
    }

    private Layer movedMoon(Layer layer, Moon ball) {
        Almanac.MoonFace face = almanac.moonFace();
        Moon moved = ball.withAzimuth(moon.azimuth())
                .withElevation(moon.elevation())
                .withPhase(face.phase())
                .withTurn(face.turn())
                .withBrightness(ball.brightness() * adaptation.moonDisc())
                .withColor(air == null ? ball.color() : balanced(ball.color()))
                .withGlow(ball.glow() * adaptation.moonHalo());
        // Without an atmosphere there is no ground for it to set behind.
        Mask mask = air == null && layer.mask().hidesNothing() ? ABOVE_HORIZON : layer.mask();
        return layer.withSource(moved).withRotation(Rotation.DEFAULT).withMask(mask);
    }

    private Rgb balanced(Rgb moonColor) {
        return Rgb.ofLinear(moonColor
                .toLinear()
                .mul(new Vector3d(1).lerp(MOON_IN_BLUE_HOUR, blueHour()))
                .mul(new Vector3d(1).lerp(MOON_AT_NIGHT, adaptation.night())));
    }

    /** By its opacity, so that its painter's tables stay the same. A hidden solo layer would show all the others. */
    private Layer faded(Layer layer, double share) {
        return hasSun(sky)
                ? layer.withOpacity(layer.opacity() * share).withVisible(layer.visible() && (share > 0 || layer.solo()))
                : layer;
    }

    /** These have one colour, where other layers are lit by the atmosphere. */
    private static LayerSource dimmed(LayerSource source, double share) {
        if (source instanceof Ground ground) {
            return new Ground(ground.color(), share * ground.brightness(), ground.softness());
        }
        if (source instanceof Haze haze) {
            return new Haze(haze.color(), share * haze.brightness(), haze.height());
        }
        return source instanceof Gradient gradient
                ? new Gradient(gradient.stops(), share * gradient.brightness())
                : source;
    }
}
