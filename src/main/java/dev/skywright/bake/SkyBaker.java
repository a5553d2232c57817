package dev.skywright.bake;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Grading;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Bakes a sky's light. Exposure and the tone curve come later, in the viewport or the exporter. Thread-safe. */
public final class SkyBaker {
    private final SourceFiles sources;
    private final ImageLayerBaker images;
    private final PaintedLayerBaker painted;
    private final DynamicRange dynamicRange;

    public SkyBaker(SourceFiles sources) {
        this.sources = sources;
        images = new ImageLayerBaker(sources, 0.15);
        painted = new PaintedLayerBaker(sources, 0.15);
        dynamicRange = new DynamicRange(this, sources);
    }

    /** Decodes the files of the visible layers, and returns an error message for each that cannot be read. */
    public List<String> load(Sky sky, Progress progress) {
        List<Path> files = sky.withLayers(sky.visibleLayers()).files();
        return Parallel.map(files, progress, this::problemWith).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> problemWith(Path file) {
        try {
            sources.read(file);
            return Optional.empty();
        } catch (SkywrightException unreadable) {
            return Optional.of(unreadable.text());
        }
    }

    /** The face size that holds all of the sky's detail. */
    public int naturalSize(Sky sky) {
        int size = sky.visibleLayers().stream()
                .mapToInt(layer -> layer.source() instanceof ImageSource source
                        ? images.naturalSize(source)
                        : PaintedLayerBaker.NATURAL_SIZE)
                .max()
                .orElse(0);
        return size == 0 ? Placeholders.SIZE : Math.min(size, Cubemap.MAX_SIZE);
    }

    /** Whether the sky's radiance can exceed 1. Its files must be readable, and it may be baked to find out. */
    public boolean isHdr(Sky sky) {
        return dynamicRange.isHdr(sky);
    }

    /** Whether a bake at the natural size only moves texels, so that a draft would be no quicker. */
    public static boolean onlyMovesTexels(Sky sky) {
        return loneImages(sky)
                        .filter(source -> source.panorama() == null && source.heal() == 0)
                        .isPresent()
                && sky.rotation().keepsTexels();
    }

    /** The sky's images, if it is nothing but one layer of them, unchanged. */
    private static Optional<ImageSource> loneImages(Sky sky) {
        List<Layer> layers = sky.visibleLayers();
        return layers.size() == 1
                        && layers.get(0).isPlain()
                        && layers.get(0).rotation().toSkyRotation().isNone()
                        && sky.grading().equals(Grading.DEFAULT)
                        && layers.get(0).source() instanceof ImageSource source
                ? Optional.of(source)
                : Optional.empty();
    }

    /** The sky as the viewport draws it: neighbouring layers that move alike share one box. */
    public List<ParallaxLayer> parallaxLayers(Sky sky, BakeSettings settings, Progress progress) {
        List<Layer> layers = sky.visibleLayers();
        List<ParallaxLayer> shells = new ArrayList<>();
        int from = 0;
        do {
            Layer first = layers.isEmpty() ? Layer.DEFAULT : layers.get(from);
            boolean lastBox = shells.size() == ParallaxLayer.MOST - 1;
            List<Layer> alike = layers.stream()
                    .skip(from)
                    .takeWhile(layer -> lastBox
                            || layer.blend().readsBehind()
                            || (layer.parallax() == first.parallax() && layer.spin() == first.spin()))
                    .toList();
            double count = Math.max(1, layers.size());
            Progress part = progress.between(from / count, (from + alike.size()) / count);
            shells.add(new ParallaxLayer(
                    flatten(sky, alike, from == 0, settings, part), first.parallax(), first.spin(), SkyRotation.NONE));
            from += alike.size();
        } while (from < layers.size());
        return shells;
    }

    /** All layers at rest, in one cube. */
    public Cubemap cube(Sky sky, BakeSettings settings, Progress progress) {
        return flatten(sky, sky.visibleLayers(), true, settings, progress);
    }

    private Cubemap flatten(Sky sky, List<Layer> layers, boolean farthest, BakeSettings settings, Progress whole) {
        requireMemory(sky, layers, settings.size());
        double graded = sky.grading().equals(Grading.DEFAULT) ? 1 : 0.7;
        Progress progress = whole.between(0, graded);
        // Painted layers too large for the cache are painted while they are laid together.
        boolean streamed = settings.size() > PaintedLayerBaker.NATURAL_SIZE && sky.hasPaintedLayers();
        double baked = streamed ? 0.1 : layers.size() == 1 ? 1 : 0.85;
        List<Compositor.Sheet> sheets = new ArrayList<>();
        for (Layer layer : layers) {
            Progress step = progress.between(0, baked).step(sheets.size(), layers.size());
            boolean base = farthest && sheets.isEmpty();
            sheets.add(
                    layer.source() instanceof ImageSource source
                            ? Compositor.Sheet.of(
                                    layer, images.bake(source, sky.rotationOf(layer), base, settings, step))
                            : painted.bake(layer, sky, settings, step));
        }
        Cubemap flat =
                new Compositor(settings.size(), sky.rotation(), farthest).flatten(sheets, progress.between(baked, 1));
        return Grader.apply(sky.grading(), flat, settings.draft(), whole.between(graded, 1));
    }

    /** Refuses early what the layers alone show to be too large. Each later step checks again with its true format. */
    private static void requireMemory(Sky sky, List<Layer> layers, int size) {
        boolean floats =
                layers.stream().anyMatch(layer -> layer.isEmissive() || !(layer.source() instanceof ImageSource));
        PixelFormat composite = floats ? PixelFormat.RGB_FLOAT : PixelFormat.SRGB8;
        if (sky.grading().equals(Grading.DEFAULT)) {
            Cubemap.requireMemory(size, composite);
        } else {
            Cubemap.requireMemory(size, composite, PixelFormat.RGB_FLOAT);
        }
    }

    /** The sky as one picture. A lone panorama gets there without passing through a cube. */
    public Image project(Sky sky, Projection projection, BakeSettings settings, Progress progress) {
        int size = settings.size();
        Environment lone = lonePanorama(sky).map(images::environment).orElse(null);
        if (lone == null) {
            BakeSettings whole = new BakeSettings(
                    settings.draft() ? size : Math.max(sky.hasPaintedLayers() ? size : 0, naturalSize(sky)),
                    settings.draft(),
                    settings.placeholders());
            Cubemap cube = cube(sky, whole, progress.between(0, 0.3));
            return new Reprojector(new CubeSampler(cube), SkyRotation.NONE, settings.draft())
                    .draw(projection, size, progress.between(0.3, 1));
        }
        return wholePanorama(sky)
                .filter(picture -> projection.equals(Equirect.PROJECTION)
                        && picture.width() / 4 == size
                        && picture.width() == 2 * picture.height())
                .flatMap(picture -> rolled(picture, sky.rotation()))
                .orElseGet(
                        () -> new Reprojector(lone, sky.rotation(), settings.draft()).draw(projection, size, progress));
    }

    /** The turned panorama, if the turn only moves its pixels sideways. */
    private static Optional<Image> rolled(Image panorama, SkyRotation turn) {
        return turn.asYaw()
                .map(degrees -> degrees / 360 * panorama.width())
                .filter(shift -> Math.abs(shift - Math.rint(shift)) < 1e-6)
                .map(shift -> panorama.roll((int) Math.rint(shift)));
    }

    /** The unturned picture of a sky that is one equirectangular panorama and nothing else. */
    Optional<Image> wholePanorama(Sky sky) {
        return lonePanorama(sky)
                .map(images::environment)
                .map(light -> light instanceof Equirect panorama ? panorama.image() : null);
    }

    private static Optional<Panorama> lonePanorama(Sky sky) {
        return loneImages(sky).filter(source -> source.faces().isEmpty()).map(ImageSource::panorama);
    }
}
