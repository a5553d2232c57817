package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.CubeSampler;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Projection;
import dev.skywright.cube.Reprojector;
import dev.skywright.cube.SkyTurn;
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

    /** {@code yaw} turns it further to the right. */
    Image project(Projection projection, double yaw, Progress progress) {
        if (!capture) {
            return tools.baker().project(scene.sky().withYaw(scene.sky().yaw() + yaw), projection, settings, progress);
        }
        return new Reprojector(new CubeSampler(cube(progress.between(0, 0.7))), SkyTurn.yaw(yaw), false)
                .draw(projection, settings.size(), progress.between(0.7, 1));
    }
}
