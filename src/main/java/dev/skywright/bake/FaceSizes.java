package dev.skywright.bake;

import dev.skywright.bake.layer.LayerType;
import dev.skywright.bake.pass.Spot;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import java.util.List;
import java.util.function.Predicate;

/** Chooses the face sizes at which a sky keeps its detail and its light. */
public final class FaceSizes {
    /** Horizons, masks and ridges are antialiased over a texel, which moves too much light on smaller faces. */
    private static final int SIZE_FOR_EDGES = 256;

    /** Degrees. Such a blur spreads a star over several texels of the least size before contrast meets it. */
    private static final double BLUR_THAT_SPREADS_POINTS = 1.5;

    private final ImageLayerBaker images;

    FaceSizes(ImageLayerBaker images) {
        this.images = images;
    }

    /** The face size that holds all of the sky's detail. */
    int natural(Sky sky) {
        int size = sky.visibleLayers().stream().mapToInt(this::natural).max().orElse(0);
        // A pixelated sky's edges are sharp at any size, however small its pictures are.
        int least = sky.pixelArt().pixelSize() > 0 ? Spot.NATURAL_SIZE : 1;
        return size == 0 ? Placeholders.SIZE : Math.max(least, Math.min(size, Cubemap.MAX_SIZE));
    }

    private int natural(Layer layer) {
        if (!(layer.source() instanceof ImageSource source)) {
            return Spot.NATURAL_SIZE;
        }
        int size = images.naturalSize(source);
        // An engine interpolates, so pixel art stays crisp only if each of its pixels is many texels.
        while (source.enlarge() == Magnification.NEAREST && size > 0 && size < Spot.NATURAL_SIZE) {
            size *= 2;
        }
        return size;
    }

    /**
     * The size at which a cube is evaluated before it is shrunk, so that it has the same light at every size. Drafts are
     * evaluated as they are.
     */
    int evaluated(Sky sky, BakeSettings settings) {
        int size = settings.size();
        List<Layer> layers = sky.visibleLayers();
        boolean onlyResampled = sky.visibleGradings().stream().allMatch(Grading::isProportional)
                && !sky.pixelArt().isPosterised()
                && !sky.hasPaintedLayers()
                && layers.size() == 1
                && layers.get(0).mask().hidesNothing();
        if (settings.draft() || onlyResampled) {
            return size;
        }
        int least = least(sky);
        // Shrinking by less than half would blur, so such a cube is painted at twice its size where that costs little.
        return size >= least ? size : Math.max(least, Math.min(2 * size, Spot.NATURAL_SIZE));
    }

    /** The face size below which the sky's light would change, were it evaluated once for each texel. */
    public int least(Sky sky) {
        return sky.visibleLayers().stream()
                .filter(layer -> !(layer.source() instanceof CustomShader))
                .mapToInt(layer -> Math.min(natural(layer), SIZE_FOR_EDGES))
                .reduce(Math.max(1, leastDetail(sky)), Math::max);
    }

    /** The part of {@link #least} that even a live view must meet: below it, whole regions change. It may be 0. */
    public int leastDetail(Sky sky) {
        // Posterising acts on texels as contrast does, unless it has the pixels of a pixelated sky to act on.
        boolean posterisesTexels =
                sky.pixelArt().isPosterised() && Pixelator.pixelsAlongFace(sky.pixelArt()) > Spot.NATURAL_SIZE;
        boolean whole = (!sky.grading().isProportional() || posterisesTexels)
                && sky.grading().blur() < BLUR_THAT_SPREADS_POINTS;
        Predicate<Layer> contrasted = layer ->
                (whole || !layer.grading().isProportional()) && layer.grading().blur() < BLUR_THAT_SPREADS_POINTS;
        return sky.visibleLayers().stream()
                .mapToInt(layer ->
                        Math.min(natural(layer), LayerType.leastDetail(layer.source(), contrasted.test(layer))))
                .reduce(0, Math::max);
    }
}
