package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.image.Image;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** Prefilters a sky for image-based lighting, for the viewport and export alike. Parallax and spin are ignored. */
public record IblBaker(SkyBaker baker, boolean preview) {
    /** {@link RadianceTree} treats texels as points, which needs faces of at least this size. */
    public static final int MIN_SOURCE_SIZE = 256;

    /** A sun of half a degree still covers several texels, so its place and size can be measured. */
    private static final int PAINTED_SOURCE_SIZE = 512;

    private static final int DRAFT_SIZE = 64;
    private static final List<Double> ROUGHNESSES =
            PrefilteredEnvironment.roughnesses(PrefilteredEnvironment.DEFAULT_SIZE, DoubleUnaryOperator.identity());

    /** The sky's radiance, at the source's own detail. */
    public RadianceTree radianceTree(Sky sky, Progress progress) {
        boolean readable = baker.load(sky, progress.silent()).isEmpty();
        Image panorama = readable ? baker.soleEquirect(sky, progress.silent()) : null;
        if (panorama != null && panorama.width() >= 4 * MIN_SOURCE_SIZE) {
            return RadianceTree.of(panorama, sky.rotation(), progress);
        }
        // A painted sky has the same light at every size, and no detail of its own that a smaller cube would lose.
        int size = sky.visibleLayers().stream().anyMatch(layer -> layer.source() instanceof ImageSource)
                ? baker.naturalSize(sky)
                : Math.min(PAINTED_SOURCE_SIZE, baker.naturalSize(sky));
        Cubemap cube = cube(sky, Math.max(MIN_SOURCE_SIZE, size), progress.between(0, 0.7));
        return RadianceTree.of(cube, progress.between(0.7, 1));
    }

    /** What a scene needs of its sky's light: the specular chain, the sun apart from the rest, both or neither. */
    public record Needs(boolean chain, boolean split) {
        public static Needs of(Scene scene) {
            return new Needs(scene.needsIbl(), scene.splitsSun());
        }

        public boolean any() {
            return chain || split;
        }
    }

    /** The chain that an export writes by default and the sun, as far as the scene shows them. */
    public Optional<PrefilteredEnvironment> prefilterIfNeeded(Scene scene, Progress progress) {
        Needs needs = Needs.of(scene);
        return needs.any() ? Optional.of(prefilter(scene.sky(), needs, progress)) : Optional.empty();
    }

    public PrefilteredEnvironment prefilter(Sky sky, Needs needs, Progress progress) {
        return of(
                () -> cube(sky, PrefilteredEnvironment.DEFAULT_SIZE, progress.silent()),
                radianceTree(sky, progress.between(0, 0.5)),
                sky,
                needs,
                progress.between(0.5, 1));
    }

    /** The same from a cube that is baked already, which must be at least as large as the first level. */
    public static PrefilteredEnvironment prefilter(Sky sky, Cubemap cube, Needs needs, Progress progress) {
        int size = PrefilteredEnvironment.DEFAULT_SIZE;
        return of(
                () -> cube.map(face -> CubeShrink.face(face, size, progress.silent())),
                RadianceTree.of(cube, progress.silent()),
                sky,
                needs,
                progress);
    }

    /** The same, small and quick. */
    public PrefilteredEnvironment draft(Sky sky, Needs needs, Progress progress) {
        Cubemap draftCube = baker.cube(
                sky.withoutDisplayTransform(), new BakeSettings(DRAFT_SIZE, true, preview), progress.between(0, 0.5));
        return of(() -> draftCube, RadianceTree.of(draftCube, progress.silent()), sky, needs, progress.between(0.5, 1));
    }

    private static PrefilteredEnvironment of(
            Supplier<Cubemap> mirrorLevel, RadianceTree tree, Sky sky, Needs needs, Progress progress) {
        SunSplit parts = needs.split ? SunSplit.of(tree, sky.resolved().placedLights()) : SunSplit.none(tree);
        List<Cubemap> levels = needs.chain
                ? PrefilteredEnvironment.of(
                                parts.filled(mirrorLevel.get(), progress.silent()), parts.rest(), ROUGHNESSES, progress)
                        .levels()
                : List.of();
        Optional<PrefilteredEnvironment.Split> split = needs.split
                ? Optional.of(new PrefilteredEnvironment.Split(
                        parts.sun(), parts.rest().harmonics()))
                : Optional.empty();
        return new PrefilteredEnvironment(levels, split, SkyRotation.NONE);
    }

    private Cubemap cube(Sky sky, int size, Progress progress) {
        return baker.cube(sky.withoutDisplayTransform(), new BakeSettings(size, false, preview), progress);
    }
}
