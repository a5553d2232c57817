package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.LiveForm;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.ibl.PlacedLights;
import dev.skywright.cube.projection.Angles;
import dev.skywright.image.Image;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.value.Blend;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The two pictures that all keys of one state share, since its clouds and its land keep their shape all day. */
final class StateMaps {
    /** Radians that the fastest cloud moves in one cycle of the flow. live-sky.glsl has the same. */
    static final double FLOW_REACH = 0.03;

    private static final int FLOW_REDUCTION = 4;
    /** The cosines of a ring's points. Their sines are two places on. */
    private static final double[] RING = {1, 0.7071, 0, -0.7071, -1, -0.7071, 0, 0.7071};

    private static final int RING_POINTS = RING.length;
    private static final int RINGS = 3;
    private static final int SKY_POINTS = 500;
    private static final double GOLDEN_ANGLE = 2.39996;
    /** The code of no flow. 127 steps lie on each side of it. */
    private static final double NO_FLOW = 128;

    private final LiveLayers layers;
    private final ResolvedSky sky;
    private final LivePictures pictures;
    private final Progress progress;
    private final Map<String, Coverage> coverages = new HashMap<>();

    /** One layer's alpha. A whole cube of each layer would take sixteen times the memory. */
    private record Coverage(int size, byte[][] faces) {
        static Coverage of(Cubemap cube) {
            byte[][] faces = new byte[Face.ALL.size()][cube.size() * cube.size()];
            float[] rgba = new float[4 * cube.size()];
            for (int row = 0; row < faces.length * cube.size(); row++) {
                cube.faces().get(row / cube.size()).readRow(row % cube.size(), rgba);
                for (int x = 0; x < cube.size(); x++) {
                    faces[row / cube.size()][row % cube.size() * cube.size() + x] =
                            (byte) Math.round(255 * Math.min(1, rgba[4 * x + 3]));
                }
            }
            return new Coverage(cube.size(), faces);
        }

        double at(Vector3dc direction) {
            Face face = Face.of(direction);
            int texel = Atlas.index(face.v(direction), size) * size + Atlas.index(face.u(direction), size);
            return (faces[face.ordinal()][texel] & 0xFF) / 255.0;
        }
    }

    StateMaps(LiveLayers layers, LivePictures pictures, Progress progress) {
        this.layers = layers;
        this.pictures = pictures;
        this.progress = progress.silent();
        // At noon the clock has added no copies of layers.
        sky = layers.at(ClockTime.HOURS_A_DAY / 2.0);
    }

    private Coverage coverage(Layer layer) {
        return coverages.computeIfAbsent(
                layer.id(),
                id -> Coverage.of(
                        pictures.baker().layers(sky, List.of(layer), BakeSettings.export(pictures.size()), progress)));
    }

    /** How much shows through some layers. */
    private ToDoubleFunction<Vector3dc> through(Stream<Layer> front) {
        Coverage[] each = front.filter(layer -> layer.blend() == Blend.NORMAL)
                .map(this::coverage)
                .toArray(Coverage[]::new);
        return direction -> {
            double shown = 1;
            for (Coverage coverage : each) {
                shown *= 1 - coverage.at(direction);
            }
            return shown;
        };
    }

    private List<Layer> inKeys(Predicate<Layer> wanted) {
        return sky.sky().visibleLayers().stream()
                .filter(layers::isInKeys)
                .filter(wanted)
                .toList();
    }

    /** A sprite has the air's dimming already, so an atmosphere only gives it a horizon. */
    private Stream<Layer> beforeBodies() {
        return layers.inFrontOf(sky, layers.bodies()).stream().filter(layer -> !(layer.source() instanceof Atmosphere));
    }

    private ToDoubleFunction<Vector3dc> banded(ToDoubleFunction<Vector3dc> shown, Mask band) {
        double halfEdge = band.halfEdge(pictures.size());
        Vector3dc up = sky.sky().rotation().fromSource(new Vector3d(0, 1, 0));
        return !band.hasBand()
                ? shown
                : to -> shown.applyAsDouble(to)
                        * band.bandCoverage(Angles.elevation(Math.max(-1, Math.min(1, to.dot(up)))), halfEdge);
    }

    private Mask bandOf(List<Layer> moving) {
        return moving.stream()
                .flatMap(layer -> sky.layer(layer.id()).stream())
                .map(Layer::mask)
                .filter(Mask::hasBand)
                .findFirst()
                .orElse(Mask.DEFAULT);
    }

    /** Red is how much shows of the sun and the moon. Green, blue and alpha are the same for the sheets. */
    Image masks(List<Optional<Sheet>> sheets) {
        Mask horizon =
                sky.sky().atmosphere().map(air -> new Mask(-air.dip(), 90, 0)).orElse(bandOf(layers.bodies()));
        List<ToDoubleFunction<Vector3dc>> channels = new ArrayList<>();
        channels.add(layers.bodies().isEmpty() ? to -> 0 : banded(through(beforeBodies()), horizon));
        for (int index = 0; index < Sheet.MAX_COUNT; index++) {
            Optional<Sheet> sheet = index < sheets.size() ? sheets.get(index) : Optional.empty();
            List<Layer> own = sheet.filter(one -> !one.flashes())
                    .map(one -> one.layersIn(layers))
                    .orElse(List.of());
            boolean stars = sheet.filter(one -> one.motion() == LiveLayers.WITH_THE_STARS)
                    .isPresent();
            channels.add(
                    own.isEmpty()
                            ? to -> 1
                            : banded(through(layers.inFrontOf(sky, own).stream()), stars ? bandOf(own) : Mask.DEFAULT));
        }
        return Atlas.of(
                pictures.size(),
                to -> Atlas.packed(
                        channels.get(0).applyAsDouble(to),
                        channels.get(1).applyAsDouble(to),
                        channels.get(2).applyAsDouble(to),
                        channels.get(3).applyAsDouble(to)),
                progress);
    }

    /** The share of the sun's light that the weather lets through, on average over the upper sky. */
    double clearness() {
        ToDoubleFunction<Vector3dc> shown = through(
                inKeys(layer -> layer.source() instanceof LayerSource.Drifting || layer.source() instanceof Fog)
                        .stream());
        return IntStream.range(0, SKY_POINTS)
                .mapToDouble(index -> shown.applyAsDouble(new Bearing(
                                Math.toDegrees(index * GOLDEN_ANGLE),
                                Angles.elevation(0.3 + 0.7 * (index + 0.5) / SKY_POINTS))
                        .direction()))
                .average()
                .orElseThrow();
    }

    private List<Layer> clouds() {
        return inKeys(layer -> layer.source() instanceof LayerSource.Drifting clouds && clouds.windSpeed() > 0);
    }

    private Vector3d windOf(Layer clouds) {
        return sky.rotationOf(clouds).fromSource(((LayerSource.Drifting) clouds.source()).angularWind());
    }

    /** Radians a second, at the zenith. */
    double fastestWind() {
        return clouds().stream()
                .mapToDouble(layer -> windOf(layer).length())
                .max()
                .orElse(0);
    }

    /** Red and green are the clouds' drift along X and Z. Blue is how much shows of any water. */
    Image flow() {
        int size = LiveForm.MARGIN_PARTS * Math.max(1, pictures.size() / FLOW_REDUCTION / LiveForm.MARGIN_PARTS);
        List<Layer> clouds = clouds();
        List<Coverage> covers = clouds.stream().map(this::coverage).toList();
        List<Vector3d> winds =
                clouds.stream().map(layer -> windOf(layer).div(fastestWind())).toList();
        ToDoubleFunction<Vector3dc> free = clouds.isEmpty() ? to -> 0 : freeToDrift(clouds);
        ToDoubleFunction<Vector3dc> water = water();
        return Atlas.of(
                size,
                to -> {
                    // A drifting texel reads others as far away as this, and bilinear filtering spreads the flow a
                    // texel further.
                    double radius = 1.5 * FLOW_REACH * Math.abs(to.y()) + 4.0 / size;
                    Vector3d drift = new Vector3d();
                    for (int index = 0; index < covers.size(); index++) {
                        Coverage cover = covers.get(index);
                        drift.lerp(
                                winds.get(index),
                                Curves.smoothstep(0, 0.08, 1 - around(to, 2 * radius, at -> 1 - cover.at(at), false)));
                    }
                    drift.mul(Math.abs(to.y()) * around(to, radius, free, true));
                    return Atlas.packed(
                            (NO_FLOW + 127 * drift.x) / 255,
                            (NO_FLOW + 127 * drift.z) / 255,
                            layers.bodies().isEmpty() ? 0 : water.applyAsDouble(to),
                            1);
                },
                progress);
    }

    /** 0 on whatever must stand still: land, water, planets, pictures before the clouds, and a sun that is in the key. */
    private ToDoubleFunction<Vector3dc> freeToDrift(List<Layer> clouds) {
        List<Layer> front = layers.inFrontOf(sky, clouds);
        ToDoubleFunction<Vector3dc> open = through(inKeys(layer -> layer.source() instanceof Planet
                        || layer.source() instanceof PlacedImage
                        || (front.contains(layer)
                                && !(layer.source() instanceof Fog
                                        || layer.source() instanceof Haze
                                        || layer.source() instanceof Atmosphere)))
                .stream());
        List<PlacedLights.Disc> discs =
                layers.isClocked() ? List.of() : sky.placedLights().discs();
        return to ->
                discs.stream().anyMatch(disc -> to.distance(disc.direction()) < Math.toRadians(disc.diameter() / 2 + 2))
                        ? 0
                        : Curves.smoothstep(0.6, 0.95, open.applyAsDouble(to));
    }

    private ToDoubleFunction<Vector3dc> water() {
        List<Layer> water = inKeys(layer -> layer.source() instanceof Water);
        if (water.isEmpty() || layers.bodies().isEmpty()) {
            return to -> 0;
        }
        ToDoubleFunction<Vector3dc> dry = through(water.stream());
        ToDoubleFunction<Vector3dc> shown = through(Stream.concat(
                        layers.inFrontOf(sky, water).stream(), inKeys(layer -> layer.source() instanceof Fog).stream())
                .distinct());
        return to -> (1 - dry.applyAsDouble(to)) * shown.applyAsDouble(to);
    }

    /**
     * A function over rings around a direction.
     *
     * @param eroding whether the result is 0 wherever the function is 0 within the radius, and rises from there; or else its mean
     */
    private static double around(
            Vector3dc middle, double radius, ToDoubleFunction<Vector3dc> function, boolean eroding) {
        Vector3d first = middle.cross(
                        Math.abs(middle.y()) < 0.9 ? new Vector3d(0, 1, 0) : new Vector3d(1, 0, 0), new Vector3d())
                .normalize();
        Vector3d second = middle.cross(first, new Vector3d());
        Vector3d at = new Vector3d();
        double least = function.applyAsDouble(middle);
        double result = 0;
        for (int ring = 1; ring <= RINGS; ring++) {
            double distance = radius * ring / (eroding ? 2 : RINGS);
            for (int point = 0; point < RING_POINTS; point++) {
                double value = function.applyAsDouble(at.set(middle)
                        .fma(distance * RING[point], first)
                        .fma(distance * RING[(point + 2) % RING_POINTS], second)
                        .normalize());
                least = Math.min(least, value);
                result += eroding ? 0 : value / (RINGS * RING_POINTS);
            }
            result += eroding && ring > 1 ? least / (RINGS - 1) : 0;
        }
        return result;
    }
}
