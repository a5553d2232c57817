package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.LightBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.CubeSampler;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Projection;
import dev.skywright.cube.Reprojector;
import dev.skywright.cube.SkyTurn;
import dev.skywright.cube.light.LightTree;
import dev.skywright.image.Image;
import dev.skywright.scene.ExportTarget;
import dev.skywright.scene.Scene;

/** The light that an export writes: the baked sky or, for a capture, the whole scene. */
record SkyPictures(Exporter tools, boolean capture, Scene scene, BakeSettings settings) {

    static SkyPictures of(Exporter tools, Scene scene, ExportTarget target, BakeSettings settings) {
        return new SkyPictures(tools, target.capture(), scene, settings);
    }

    Cubemap cube(Progress progress) {
        return capture
                ? tools.capturer().capture(scene, settings.size(), progress)
                : tools.baker().cube(scene.sky(), settings, progress);
    }

    SkyPictures sized(int size) {
        return new SkyPictures(tools, capture, scene, BakeSettings.export(size));
    }

    /** All of the light, at the source's own detail whatever the size of the export. */
    LightTree tree(Progress progress) {
        if (!capture) {
            return new LightBaker(tools.baker(), false).tree(scene.sky(), progress);
        }
        int size = Math.max(LightBaker.LEAST_SOURCE_SIZE, tools.baker().naturalSize(scene.sky()));
        return LightTree.of(sized(size).cube(progress.between(0, 0.7)), progress.between(0.7, 1));
    }

    /** {@code yaw} turns it further to the right. */
    Image project(Projection projection, double yaw, Progress progress) {
        if (!capture) {
            return tools.baker().project(scene.sky().withYaw(scene.sky().yaw() + yaw), projection, settings, progress);
        }
        return new Reprojector(new CubeSampler(cube(progress.between(0, 0.7))), SkyTurn.yaw(yaw), false)
                .draw(projection, settings.size(), progress.between(0.7, 1));
    }
}
