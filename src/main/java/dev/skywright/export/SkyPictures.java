package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.CubeSampler;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Projection;
import dev.skywright.cube.Reprojector;
import dev.skywright.cube.SkyTurn;
import dev.skywright.image.Image;
import dev.skywright.scene.Scene;
import java.util.Optional;

/** The light that an export writes: the baked sky or, if there is a capturer, the whole scene. */
record SkyPictures(SkyBaker baker, Optional<Capturer> capturer, Scene scene, BakeSettings settings) {
    Cubemap cube(Progress progress) {
        return capturer.isPresent()
                ? capturer.get().capture(scene, settings.size(), progress)
                : baker.cube(scene.sky(), settings, progress);
    }

    Image project(Projection projection, Progress progress) {
        if (capturer.isEmpty()) {
            return baker.project(scene.sky(), projection, settings, progress);
        }
        return new Reprojector(new CubeSampler(cube(progress.between(0, 0.7))), SkyTurn.NONE, false)
                .draw(projection, settings.size(), progress.between(0.7, 1));
    }
}
