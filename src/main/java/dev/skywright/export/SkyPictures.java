package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bundle.Bundle;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.PlacedLights;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The radiance that an export writes: the baked sky or, for a capture, the whole scene. */
final class SkyPictures {
    private final Exporter tools;
    private final boolean capture;
    private final Scene scene;
    private final BakeSettings settings;
    // A painted sky is in no cache, and an export may need it twice.
    private final Map<Integer, SkyPictures> bySize = new HashMap<>();
    private @Nullable Cubemap cube;
    private @Nullable Cubemap displayed;
    private @Nullable Image projected;

    private SkyPictures(Exporter tools, boolean capture, Scene scene, BakeSettings settings) {
        this.tools = tools;
        this.capture = capture;
        this.scene = scene;
        this.settings = settings;
    }

    static SkyPictures of(Exporter tools, Scene scene, Bundle bundle, ExportTarget target, BakeSettings settings) {
        return new SkyPictures(
                tools,
                target.capture(),
                scene.withSky(
                        bundle.pixel().isHdr()
                                ? scene.sky().withToneCurve(ToneCurve.NONE)
                                : scene.sky().forDisplay()),
                settings);
    }

    /** The same sky for another bundle of the same size. */
    SkyPictures inScene(Scene other, Bundle bundle, ExportTarget target) {
        return of(tools, other, bundle, target, settings);
    }

    boolean isHdr() {
        return tools.baker().isHdr(scene.sky());
    }

    /** Whether clipping its light at white would be a loss. */
    boolean hasHighlights() {
        return tools.baker().hasHighlights(scene.sky());
    }

    Cubemap cube(Progress progress) {
        if (cube == null) {
            cube = capture
                    ? tools.capturer().capture(scene, settings.size(), progress)
                    : tools.baker().cube(scene.sky(), settings, progress);
        }
        return cube;
    }

    /** The six faces or the one projected picture of the bundle that this was made for. */
    List<Image> pictures(Bundle bundle, Progress progress) {
        Projection projection = bundle.layout().projection().orElse(null);
        if (projection == null) {
            return cube(progress).faces();
        }
        if (projected == null) {
            projected = project(projection, bundle.preset().convention().panoramaYaw(), progress);
        }
        return List.of(projected);
    }

    /** The sky in 8 bits after its display transform, where that is quicker than to bake its radiance. */
    Optional<Cubemap> displayedCube(Progress progress) {
        if (displayed == null && !capture) {
            displayed =
                    tools.baker().displayedCube(scene.sky(), settings, progress).orElse(null);
        }
        return Optional.ofNullable(displayed);
    }

    SkyPictures sized(int size) {
        BakeSettings wanted = BakeSettings.export(size);
        return wanted.equals(settings)
                ? this
                : bySize.computeIfAbsent(size, unseen -> new SkyPictures(tools, capture, scene, wanted));
    }

    /** What the lighting maps are made from: all the radiance, or with {@code splitSun} what its sun leaves. */
    SunSplit light(boolean splitSun, Consumer<String> warnings, Progress progress) {
        RadianceTree tree = radianceTree(progress);
        if (!splitSun) {
            return SunSplit.none(tree);
        }
        SunSplit split = SunSplit.of(tree, placedLights());
        split.warnings().forEach(warnings);
        return split;
    }

    PlacedLights placedLights() {
        PlacedLights lights = scene.sky().resolved().placedLights();
        return capture ? lights.rotated(tools.capturer().turn()) : lights;
    }

    /** The radiance at the source's own detail whatever the size of the export. */
    RadianceTree radianceTree(Progress progress) {
        if (!capture) {
            return new IblBaker(tools.baker(), false).radianceTree(scene.sky(), progress);
        }
        int size = Math.max(IblBaker.MIN_SOURCE_SIZE, tools.baker().naturalSize(scene.sky()));
        return RadianceTree.of(
                tools.capturer().capture(scene, size, progress.between(0, 0.7)), progress.between(0.7, 1));
    }

    /** {@code yaw} turns it further to the right. */
    private Image project(Projection projection, double yaw, Progress progress) {
        if (!capture) {
            return tools.baker().project(scene.sky().withYaw(scene.sky().yaw() + yaw), projection, settings, progress);
        }
        return new Reprojector(new CubeSampler(cube(progress.between(0, 0.7))), SkyRotation.yaw(yaw), false)
                .draw(projection, settings.size(), progress.between(0.7, 1));
    }
}
