package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Curves;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Ray;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.ClockTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The sun or the moon as two squares of a key: the colour that it lays over the sky, and how densely. They come from the
 * difference that it makes to the clear sky, so every kind of disc, glare and halo works alike. The distance from a square's
 * middle is the root of that from the body, which spends most texels on the disc.
 */
record BodySprite(LiveLayers layers, Luminary.Kind kind) {
    /** The chord from the rim within which glare and halos are kept, and the most for a whole sprite. */
    private static final double HALO_REACH = 0.6;

    private static final double LONGEST_REACH = 1.5;
    /** Degrees. A body that is lower than this does not rise before the next key. */
    private static final double LOWEST = -32;

    private static final double SEARCH_STEP = 1.0 / 30;
    private static final int SEARCH_STEPS = 90;
    /** The density that the code 1 stands for. live-sky.glsl has the same curve. */
    private static final double DENSEST = 200;

    private static final int LARGEST_BAKE = 1024;

    /** Where a body is shown. {@code up} is square to {@code direction}. */
    record Place(Vector3dc direction, Vector3dc up, double radius) {
        double elevation() {
            return Bearing.of(direction).elevation();
        }
    }

    private List<Layer> body() {
        return layers.body(kind);
    }

    Optional<Place> place(ResolvedSky sky) {
        return body().stream()
                .findFirst()
                .flatMap(layer -> sky.layer(layer.id()))
                .map(layer -> {
                    Luminary source = (Luminary) layer.source();
                    SkyRotation frame = source instanceof LayerSource.Facing facing
                            ? facing.frame()
                            : SkyRotation.of(source.azimuth(), source.elevation(), 0);
                    SkyRotation shown = frame.then(sky.rotationOf(layer));
                    return new Place(
                            shown.fromSource(new Vector3d(0, 0, 1)), shown.fromSource(new Vector3d(0, 1, 0)), radius());
                });
    }

    /** Degrees. */
    private double radius() {
        return body().stream()
                .mapToDouble(layer -> ((Luminary) layer.source()).discSize() / 2)
                .max()
                .orElse(0);
    }

    /** The chord from the body's middle to the middle of the square's side. */
    double reach() {
        return Math.min(LONGEST_REACH, HALO_REACH + 3 * Math.toRadians(radius()));
    }

    /** Fades a halo out as its body sets. The disc is dense enough to stay until the horizon hides it. */
    double risen(Place place) {
        double dip = layers.sky().atmosphere().map(Atmosphere::dip).orElse(0.0);
        return Curves.smoothstep(-radius() - dip - 1, radius() - dip + 0.5, place.elevation());
    }

    /** Both squares, black if the body is far below the horizon. */
    List<Image> squares(double hour, LivePictures pictures, Progress progress) {
        int side = Atlas.cellSize(pictures.size()) / 2;
        List<Image> squares = Stream.generate(() -> Image.filled(side, side, PixelFormat.SRGB8, 0, 0, 0, 1))
                .limit(2)
                .toList();
        if (place(layers.at(hour))
                .filter(now -> now.elevation() + radius() > LOWEST)
                .isEmpty()) {
            return squares;
        }
        ResolvedSky whole = layers.at(wholeHour(hour));
        Place place = place(whole).orElseThrow();
        Difference difference = difference(whole.sky(), hour, place, pictures, progress);
        Vector3d right = place.up.cross(place.direction, new Vector3d());
        Parallel.each(side, progress.silent(), y -> {
            for (int x = 0; x < side; x++) {
                double across = Face.coordinate(x, side);
                double up = -Face.coordinate(y, side);
                double out = Math.max(1e-6, Math.hypot(across, up));
                double chord = Math.min(2, reach() * out * out);
                double sine = chord * Math.sqrt(1 - chord * chord / 4);
                Vector3d direction = place.direction
                        .mul(1 - chord * chord / 2, new Vector3d())
                        .fma(sine * across / out, right)
                        .fma(sine * up / out, place.up);
                double[] over = difference.at(direction);
                double density = over[3] * Curves.smoothstep(0.98, 0.8, out);
                double code = Math.sqrt(density * (1 + 2 / DENSEST) / (density + 2));
                squares.get(0).row(y)[x] = Atlas.packed(over[0], over[1], over[2], 1);
                squares.get(1).row(y)[x] = Atlas.packed(code, code, code, 1);
            }
        });
        return squares;
    }

    /** The nearest hour at which an atmosphere's ground cuts nothing off the body. The runtime has its own horizon. */
    private double wholeHour(double hour) {
        if (layers.sky().atmosphere().isEmpty() || body().get(0).source().isUnlit()) {
            return hour;
        }
        return IntStream.range(0, 2 * SEARCH_STEPS)
                .mapToDouble(step -> hour + SEARCH_STEP * (step % 2 == 0 ? step / 2 : -(step + 1) / 2))
                .map(near -> (near + ClockTime.HOURS_A_DAY) % ClockTime.HOURS_A_DAY)
                .filter(near -> place(layers.at(near)).orElseThrow().elevation() > radius())
                .findFirst()
                .orElse(hour);
    }

    private Difference difference(Sky sky, double hour, Place place, LivePictures pictures, Progress progress) {
        List<Layer> others = layers.bodies().stream()
                .filter(layer -> !body().contains(layer))
                .toList();
        Sky with = LiveLayers.changed(
                sky,
                layer -> LiveLayers.isAmong(layer, body())
                        ? layer.withMask(layer.mask().painted())
                        : LiveLayers.withoutDisc(layer, others));
        Sky without = LiveLayers.changed(with, layer -> LiveLayers.withoutDisc(layer, body()));
        List<Layer> nearer = layers.inFrontOf(sky.resolved(), layers.bodies());
        Predicate<Layer> clearSky = layer ->
                !layers.turns(layer) && (layer.source() instanceof Atmosphere || !LiveLayers.isAmong(layer, nearer));
        BakeSettings settings = BakeSettings.export(Math.min(LARGEST_BAKE, pictures.size()));
        BiFunction<Sky, Predicate<Layer>, CubeSampler> bake = (of, wanted) -> new CubeSampler(pictures.baker()
                .layers(
                        of.resolved(),
                        of.visibleLayers().stream().filter(wanted).toList(),
                        settings,
                        progress.silent()));
        CubeSampler behind = bake.apply(without, clearSky);
        boolean unlit = body().get(0).source().isUnlit();
        return new Difference(
                bake.apply(with, clearSky),
                behind,
                body().get(0).source() instanceof Atmosphere
                        ? Optional.empty()
                        : Optional.of(bake.apply(with, layer -> LiveLayers.isAmong(layer, body()))),
                unlit ? 1 : layers.day(hour).orElseThrow().adaptation().night(),
                Difference.sample(behind, place.direction),
                sky.displayTransform());
    }

    /**
     * The clear sky with and without a body.
     *
     * @param solidity how far the body's own alpha hides the stars. By day, the sky's blue lies over a moon's dark side
     * @param around the sky's radiance at the body. Taking it for the whole square keeps the horizon out of the halo
     */
    private record Difference(
            CubeSampler with,
            CubeSampler without,
            Optional<CubeSampler> alone,
            double solidity,
            float[] around,
            DisplayTransform look) {
        /** Above this alpha the screen is saturated, and the radiance tells how much cloud the light still shines through. */
        private static final double SATURATED = 0.97;

        static float[] sample(CubeSampler cube, Vector3dc direction) {
            Ray ray = new Ray();
            ray.direction.set(direction);
            float[] rgba = new float[4];
            cube.add(ray, rgba, 0);
            return rgba;
        }

        /** The sRGB colour and the density with which it covers the sky, by the least alpha that gives the right result. */
        double[] at(Vector3dc direction) {
            float cover = alone.map(cube -> sample(cube, direction)[3]).orElse(0f);
            float[] lit = sample(with, direction);
            float[] unlit = sample(without, direction);
            double added = look.gain() * Srgb.luminance(lit[0] - unlit[0], lit[1] - unlit[1], lit[2] - unlit[2]);
            for (int channel = 0; channel < 3; channel++) {
                lit[channel] = Math.max(0, lit[channel] - (1 - cover) * (unlit[channel] - around[channel]));
            }
            double[] shown = encoded(lit);
            double[] sky = encoded(around.clone());
            double alpha = Math.max(1e-4, cover * solidity);
            for (int channel = 0; channel < 3; channel++) {
                double step = shown[channel] - sky[channel];
                alpha = Math.max(
                        alpha,
                        step > 0 ? step / Math.max(0.02, 1 - sky[channel]) : -step / Math.max(0.02, sky[channel]));
            }
            for (int channel = 0; channel < 3; channel++) {
                shown[channel] = alpha < 0.004 ? 1 : sky[channel] + (shown[channel] - sky[channel]) / alpha;
            }
            double density = -StrictMath.log(1 - Math.min(alpha, 0.998));
            shown[3] = Math.min(DENSEST, alpha > SATURATED || added > 10 ? Math.max(density, added) : density);
            return shown;
        }

        private double[] encoded(float[] radiance) {
            look.show(radiance, 1);
            return new double[] {
                Srgb.fromLinear(radiance[0]), Srgb.fromLinear(radiance[1]), Srgb.fromLinear(radiance[2]), 0
            };
        }
    }
}
