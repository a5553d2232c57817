package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.LiveData;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.image.Srgb;
import dev.skywright.scene.KeyLights;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.time.ClockTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One state's frames: all that the runtime interpolates between hours, but for the pictures. */
final class Timeline {
    /** The values of a frame, in order. Colours are in sRGB, and directions in the cube's space. */
    static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            "sun",
                            "sunUp",
                            "sunSprite",
                            "moon",
                            "moonUp",
                            "moonSprite",
                            "light",
                            "lightColor",
                            "strengths",
                            "fog",
                            "sunward",
                            "ambientSky",
                            "ambientEquator",
                            "ambientGround",
                            "fogRight",
                            "fogFront"),
                    IntStream.range(0, Sheet.MAX_COUNT)
                            .boxed()
                            .flatMap(sheet -> Stream.of("axis" + sheet, "turn" + sheet, "gain" + sheet)))
            .toList();

    private static final int FRAMES_AN_HOUR = 6;
    private static final double DIGITS = 1e4;
    /** A light that follows the sky, and shows a white matte surface as white. */
    private static final Light KEY_LIGHT =
            Light.DEFAULT.withIntensity(1).withSource(new LightSource.Sun(0, 90, true, false));

    private final LiveLayers layers;
    private final List<Optional<Sheet.Baked>> sheets;
    private final double clearness;
    private final double flowCycles;
    private final NavigableMap<Double, Map<String, Vector3dc>> measured = new TreeMap<>();

    Timeline(LiveLayers layers, List<Optional<Sheet.Baked>> sheets, StateMaps maps) {
        this.layers = layers;
        this.sheets = sheets;
        clearness = maps.clearness();
        flowCycles = maps.fastestWind() / StateMaps.FLOW_REACH;
    }

    /** Takes the colours of fog and ambient light from a key, and measures the sheets' light at its hour. */
    void measure(double hour, Cubemap shownKey, LivePictures pictures) {
        // Spinning layers may be much of the sky, and are not in the key.
        Cubemap shown = layers.turning().keySet().stream().noneMatch(Double::isFinite)
                ? shownKey
                : pictures.shown(
                        layers.betweenFlashes(hour), BakeSettings.draft(LivePictures.PROBE_SIZE), Progress.NONE);
        FogAndAmbient air = FogAndAmbient.of(shown, layers.at(hour).placedLights());
        Map<String, Vector3dc> values = new HashMap<>(Map.of(
                "fog", encoded(air.fog()),
                "sunward", encoded(air.sunward()),
                "ambientSky", encoded(air.sky()),
                "ambientEquator", encoded(air.equator()),
                "ambientGround", encoded(air.ground())));
        values.put("fogRight", fogChangeAlong(new Vector3d(1, 0, 0), shown));
        values.put("fogFront", fogChangeAlong(new Vector3d(0, 0, 1), shown));
        forEachSheet((baked, index) -> values.put("gain" + index, baked.sheet().gain(layers, hour, pictures)));
        measured.put(hour, values);
    }

    /** The horizon's first harmonic. With it the fog follows the camera's heading, and is orange only toward a sunset. */
    private static Vector3d fogChangeAlong(Vector3dc axis, Cubemap shown) {
        Vector3d change = new Vector3d();
        for (int azimuth = 0; azimuth < 360; azimuth++) {
            Vector3d direction = new Bearing(azimuth, 1).direction();
            float[] rgb = Atlas.nearest(shown, direction);
            change.fma(direction.dot(axis) / 180, encoded(new Vector3d(rgb[0], rgb[1], rgb[2])));
        }
        return change;
    }

    private void forEachSheet(ObjIntConsumer<Sheet.Baked> action) {
        IntStream.range(0, sheets.size())
                .forEach(index -> sheets.get(index).ifPresent(baked -> action.accept(baked, index)));
    }

    /** From hour 0 to hour 24, once every key is measured. */
    List<LiveData.Frame> frames() {
        double end = ClockTime.HOURS_A_DAY;
        NavigableSet<Double> hours = new TreeSet<>(measured.keySet());
        for (int frame = 0; layers.isClocked() && frame < KeyHours.LAST * FRAMES_AN_HOUR; frame++) {
            hours.add(Math.rint(DIGITS * frame / FRAMES_AN_HOUR) / DIGITS);
        }
        hours.add(end);
        measured.put(end, measured.firstEntry().getValue());
        List<Map<String, Vector3dc>> frames = hours.stream().map(this::valuesAt).toList();
        putOutAtHandOvers(frames);
        Iterator<Double> hour = hours.iterator();
        return frames.stream()
                .map(values -> new LiveData.Frame(hour.next(), flattened(values)))
                .toList();
    }

    /** Between the sun's last frame and the moon's first, the light swings across the sky, so both must be dark. */
    private static void putOutAtHandOvers(List<Map<String, Vector3dc>> frames) {
        for (int index = 1; index < frames.size() - 1; index++) {
            List<Map<String, Vector3dc>> pair = frames.subList(index - 1, index + 1);
            if (value(pair.get(0), "light").dot(value(pair.get(1), "light")) < 0.99) {
                pair.forEach(frame ->
                        frame.put("strengths", value(frame, "strengths").mul(0, 1, 1, new Vector3d())));
            }
        }
    }

    private Map<String, Vector3dc> valuesAt(double hour) {
        Map<String, Vector3dc> values = new HashMap<>();
        Map.Entry<Double, Map<String, Vector3dc>> earlier = Objects.requireNonNull(measured.floorEntry(hour));
        Map.Entry<Double, Map<String, Vector3dc>> later = Objects.requireNonNull(measured.ceilingEntry(hour));
        double blend = (hour - earlier.getKey()) / Math.max(1e-9, later.getKey() - earlier.getKey());
        earlier.getValue()
                .forEach((name, value) ->
                        values.put(name, value.lerp(value(later.getValue(), name), blend, new Vector3d())));

        double inDay = hour % ClockTime.HOURS_A_DAY;
        ResolvedSky sky = layers.at(inDay);
        addBody(values, "sun", new BodySprite(layers, Luminary.Kind.SUN), sky);
        addBody(values, "moon", new BodySprite(layers, Luminary.Kind.MOON), sky);
        addLight(values, inDay, sky);
        forEachSheet((baked, index) -> {
            double[] radians = baked.sheet().radians(hour);
            values.put("axis" + index, baked.sheet().axis());
            values.put(
                    "turn" + index,
                    new Vector3d(radians[0], radians[1], baked.sheet().flashes() ? -1 : baked.covers() ? 1 : 0));
        });
        return values;
    }

    private static void addBody(Map<String, Vector3dc> values, String name, BodySprite body, ResolvedSky sky) {
        body.place(sky).ifPresent(place -> {
            values.put(name, place.direction());
            values.put(name + "Up", place.up());
            values.put(
                    name + "Sprite",
                    new Vector3d(
                            body.reach(),
                            body.risen(place),
                            Curves.square(Math.toRadians(1.1 * place.radius()) / body.reach())));
        });
    }

    /** The light is the one that the viewport's would be, dimmed by the weather. */
    private void addLight(Map<String, Vector3dc> values, double hour, ResolvedSky sky) {
        Sky then = layers.sky()
                .withTimeOfDay(layers.day(hour).map(day -> day.almanac().time()).orElse(null));
        Light light = Scene.DEFAULT
                .withSky(then)
                .withLights(List.of(KEY_LIGHT))
                .resolved()
                .lights()
                .get(0);
        LightSource.Sun source = (LightSource.Sun) light.source();
        Vector3d color = light.color().toLinear();
        double strength = sky.keyLight().isEmpty() ? 0 : light.intensity();
        if (!layers.isClocked() && then.atmosphere().isPresent()) {
            Adaptation low = new Adaptation(source.elevation(), 0, 0);
            color = low.sunColor();
            strength = low.directSunlight();
        } else if (!DayCycle.hasSun(then)) {
            strength *= KeyLights.FULL_MOON_INTENSITY;
        }
        double steepness = then.firstOf(Water.class)
                .map(layer -> ((Water) layer.source()).steepness())
                .orElse(0.0);
        double disc = sky.placedLights().discs().stream()
                .mapToDouble(each -> Math.toRadians(each.diameter() / 8))
                .max()
                .orElse(0);
        values.put("light", new Bearing(source.azimuth(), source.elevation()).direction());
        values.put("lightColor", encoded(color));
        values.put("strengths", new Vector3d(strength * clearness, flowCycles, Math.hypot(steepness, disc) + 0.002));
    }

    private static Vector3dc value(Map<String, Vector3dc> values, String name) {
        return values.getOrDefault(name, new Vector3d());
    }

    private static List<Double> flattened(Map<String, Vector3dc> values) {
        return NAMES.stream()
                .map(name -> value(values, name))
                .flatMap(value -> Stream.of(value.x(), value.y(), value.z()))
                .map(number -> Math.rint(DIGITS * number) / DIGITS + 0.0)
                .toList();
    }

    private static Vector3d encoded(Vector3dc linear) {
        return new Vector3d(Srgb.fromLinear(linear.x()), Srgb.fromLinear(linear.y()), Srgb.fromLinear(linear.z()));
    }
}
