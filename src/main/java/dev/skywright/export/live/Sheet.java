package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.SphericalHarmonics;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.Srgb;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.time.ClockTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.AxisAngle4d;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Layers that the engine moves as one picture: the stars, those with one spin, or lightning. The picture is baked once, at
 * the hour at which they are brightest, and a gain follows the day.
 *
 * @param motion degrees a second, {@link LiveLayers#WITH_THE_STARS} or {@link LiveLayers#FLASHING}
 * @param state the state that it is baked from
 * @param light its mean radiance at {@code hour}
 */
record Sheet(double motion, LiveLayers state, double hour, Vector3dc light) {
    /** One for each of the masks' channels but the first. */
    static final int MAX_COUNT = 3;

    /** What the runtime needs to know of a sheet's picture. */
    record Baked(Sheet sheet, String path, boolean covers) {}

    /**
     * The sheets of some states, from the back to the front. The runtime draws the first behind the sun and the moon, so
     * under a clock that place is the stars', and may be empty.
     */
    static List<Optional<Sheet>> of(List<LiveLayers> states, LivePictures pictures) {
        Map<Double, Optional<Sheet>> sheets = new LinkedHashMap<>();
        if (states.get(0).isClocked()) {
            sheets.put(LiveLayers.WITH_THE_STARS, Optional.empty());
        }
        for (LiveLayers state : states) {
            state.turning()
                    .keySet()
                    .forEach(motion -> sheets.put(
                            motion,
                            sheets.getOrDefault(motion, Optional.empty())
                                    .or(() -> Optional.of(brightest(motion, state, pictures)))));
        }
        if (sheets.size() > MAX_COUNT) {
            throw new SkywrightException(
                    "A live sky can have at most %s different motions. The stars under a clock count as one, and so does lightning. Give more layers the same spin."
                            .formatted(MAX_COUNT));
        }
        return List.copyOf(sheets.values());
    }

    private static Sheet brightest(double motion, LiveLayers state, LivePictures pictures) {
        if (motion == LiveLayers.FLASHING) {
            return new Sheet(motion, state, ClockTime.HOURS_A_DAY / 2.0, new Vector3d(1));
        }
        return IntStream.range(0, state.isClocked() ? ClockTime.HOURS_A_DAY : 1)
                .mapToObj(hour -> new Sheet(motion, state, hour, lightOf(motion, state, hour, pictures)))
                .max(Comparator.comparingDouble(sheet -> sheet.light.length()))
                .orElseThrow();
    }

    private static List<Layer> layersOf(double motion, LiveLayers state) {
        return state.turning().getOrDefault(motion, List.of());
    }

    boolean flashes() {
        return motion == LiveLayers.FLASHING;
    }

    List<Layer> layersIn(LiveLayers other) {
        return layersOf(motion, other);
    }

    /** The stars' band stays level while they turn, so it goes into the mask. Their turn is no change of their light. */
    private static ResolvedSky unmasked(double motion, LiveLayers state, double hour, double turnedAsAt) {
        ResolvedSky turned = state.at(turnedAsAt);
        return LiveLayers.changed(
                        state.at(hour).sky(),
                        layer -> motion == LiveLayers.WITH_THE_STARS && state.turns(layer)
                                ? layer.withMask(layer.mask().painted())
                                        .withRotation(turned.layer(layer.id())
                                                .orElse(layer)
                                                .rotation())
                                : layer)
                .resolved();
    }

    private static Vector3d lightOf(double motion, LiveLayers state, double hour, LivePictures pictures) {
        ResolvedSky sky = unmasked(motion, state, hour, 0);
        return meanRadiance(sky, LiveLayers.among(sky, layersOf(motion, state)), pictures)
                .mul(sky.sky().displayTransform().gain());
    }

    private static Vector3d meanRadiance(ResolvedSky sky, List<Layer> layers, LivePictures pictures) {
        if (layers.isEmpty()) {
            return new Vector3d();
        }
        float[] factors = SphericalHarmonics.of(pictures.baker()
                        .layers(sky, layers, BakeSettings.draft(LivePictures.PROBE_SIZE), Progress.NONE))
                .diffuseFactors();
        return new Vector3d(factors[0], factors[1], factors[2]);
    }

    /** What multiplies the picture's light in a state at an hour. */
    Vector3d gain(LiveLayers other, double at, LivePictures pictures) {
        if (flashes()) {
            return new Vector3d(layersIn(other).isEmpty() ? 0 : 1);
        }
        return lightOf(motion, other, at, pictures).div(light.add(1e-12, 1e-12, 1e-12, new Vector3d()));
    }

    /** The axis about which a direction is turned to find it in the picture, by {@link #radians}. */
    Vector3d axis() {
        if (motion != LiveLayers.WITH_THE_STARS) {
            return new Vector3d(0, -1, 0);
        }
        Layer layer = layersIn(state).get(0);
        Matrix3dc earlier = state.at(0).rotationOf(layer).toSource();
        AxisAngle4d turn = new AxisAngle4d()
                .set(earlier.transpose(new Matrix3d())
                        .mul(state.at(1).rotationOf(layer).toSource()));
        // A mirrored sky's matrices are both mirrored, so their quotient is still a rotation.
        return new Vector3d(turn.x, turn.y, turn.z).normalize();
    }

    /** The angle at an hour, and how much it grows in a second. The stars go round once a day, so that the day loops. */
    double[] radians(double at) {
        return motion == LiveLayers.WITH_THE_STARS
                ? new double[] {2 * Math.PI * (at - hour) / ClockTime.HOURS_A_DAY, 0}
                : new double[] {0, flashes() ? 0 : Math.toRadians(motion)};
    }

    /**
     * The runtime adds squares of sRGB values, which are close to linear light. The picture holds the root of what the
     * layers add to the mean sky behind them, since a tone curve shows faint light differently over black.
     */
    Baked bake(String stem, LivePictures pictures, Progress progress) {
        if (flashes()) {
            return new Baked(this, pictures.store(stem, flash(pictures, progress)), false);
        }
        ResolvedSky sky = unmasked(motion, state, hour, hour);
        List<Layer> own = LiveLayers.among(sky, layersIn(state));
        ResolvedSky key = state.key(hour).resolved();
        List<Layer> front = state.inFrontOf(key, layersIn(state));
        List<Layer> behind = key.sky().visibleLayers().stream()
                .filter(layer -> state.isInKeys(layer) && !layer.source().isLandscape())
                .filter(layer -> !front.contains(layer) || layer.isEmissive())
                .toList();
        Vector3dc backdrop = meanRadiance(key, behind, pictures);
        Cubemap cube =
                pictures.baker().layers(sky, own, BakeSettings.export(pictures.size()), progress.between(0, 0.8));
        boolean covers = !behind.isEmpty() && own.stream().anyMatch(layer -> !layer.isEmissive());
        DisplayTransform look = sky.sky().displayTransform();
        double[] bare = squared(new float[4], backdrop, look);
        Image atlas = Atlas.of(
                pictures.size(),
                direction -> {
                    float[] rgba = Atlas.nearest(cube, direction);
                    double[] sum = squared(rgba, backdrop, look);
                    Arrays.setAll(sum, channel -> Math.sqrt(Math.max(0, sum[channel] - (1 - rgba[3]) * bare[channel])));
                    return Atlas.packed(sum[0], sum[1], sum[2], covers ? rgba[3] : 1);
                },
                progress.between(0.8, 1));
        return new Baked(
                this, covers ? pictures.store(stem, FileFormat.PNG, atlas) : pictures.store(stem, atlas), covers);
    }

    /** All that lightning adds: the bolt, and its light in the clouds and on the water. */
    private Image flash(LivePictures pictures, Progress progress) {
        BakeSettings settings = BakeSettings.export(pictures.size());
        Cubemap lit = pictures.shown(state.at(hour).sky(), settings, progress.between(0, 0.45));
        Cubemap dark = pictures.shown(state.betweenFlashes(hour), settings, progress.between(0.45, 0.9));
        return Atlas.of(
                pictures.size(),
                direction -> {
                    float[] during = Atlas.nearest(lit, direction);
                    float[] before = Atlas.nearest(dark, direction);
                    double[] added = new double[3];
                    Arrays.setAll(
                            added,
                            channel -> Math.sqrt(
                                    Math.max(0, squaredSrgb(during[channel]) - squaredSrgb(before[channel]))));
                    return Atlas.packed(added[0], added[1], added[2], 1);
                },
                progress.between(0.9, 1));
    }

    private static double squaredSrgb(float linear) {
        return Curves.square(Srgb.encode8(linear) / 255.0);
    }

    private static double[] squared(float[] rgba, Vector3dc backdrop, DisplayTransform look) {
        float[] rgb = new float[3];
        for (int channel = 0; channel < 3; channel++) {
            rgb[channel] = (float) (rgba[channel] + (1 - rgba[3]) * backdrop.get(channel));
        }
        look.show(rgb, 1);
        double[] squares = new double[3];
        Arrays.setAll(squares, channel -> squaredSrgb(rgb[channel]));
        return squares;
    }
}
