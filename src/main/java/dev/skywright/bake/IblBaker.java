package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Makes a sky's lighting maps, for the viewport and for export alike. Every layer is at rest. */
public record IblBaker(SkyBaker baker, boolean placeholders) {
    /** With smaller faces, texels could not count as points of light. */
    public static final int MIN_SOURCE_SIZE = 256;

    private static final int DRAFT_SIZE = 64;
    private static final List<Double> ROUGHNESSES =
            PrefilteredEnvironment.roughnesses(PrefilteredEnvironment.DEFAULT_SIZE, DoubleUnaryOperator.identity());

    /** All of the light, at the source's own detail. */
    public RadianceTree radianceTree(Sky sky, Progress progress) {
        return Optional.of(sky)
                .filter(any -> baker.load(sky, progress.silent()).isEmpty())
                .flatMap(baker::wholePanorama)
                .filter(panorama -> panorama.width() >= 4 * MIN_SOURCE_SIZE)
                .map(panorama -> RadianceTree.of(panorama, sky.rotation(), progress))
                .orElseGet(() -> RadianceTree.of(
                        cube(sky, Math.max(MIN_SOURCE_SIZE, baker.naturalSize(sky)), progress.between(0, 0.7)),
                        progress.between(0.7, 1)));
    }

    /** The chain that an export writes by default, if anything in the scene shows it. */
    public Optional<PrefilteredEnvironment> prefilterIfNeeded(Scene scene, Progress progress) {
        return Optional.of(scene).filter(Scene::needsIbl).map(any -> prefilter(scene.sky(), progress));
    }

    public PrefilteredEnvironment prefilter(Sky sky, Progress progress) {
        return PrefilteredEnvironment.of(
                cube(sky, PrefilteredEnvironment.DEFAULT_SIZE, progress.between(0, 0.2)),
                radianceTree(sky, progress.between(0.2, 0.5)),
                ROUGHNESSES,
                progress.between(0.5, 1));
    }

    /** The same levels, small and quick. */
    public PrefilteredEnvironment draft(Sky sky, Progress progress) {
        Cubemap small = baker.cube(sky, new BakeSettings(DRAFT_SIZE, true, placeholders), progress.between(0, 0.5));
        return PrefilteredEnvironment.of(
                small, RadianceTree.of(small, progress.silent()), ROUGHNESSES, progress.between(0.5, 1));
    }

    private Cubemap cube(Sky sky, int size, Progress progress) {
        return baker.cube(sky, new BakeSettings(size, false, placeholders), progress);
    }
}
