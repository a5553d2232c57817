package dev.skywright.bake.pass;

import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * Passes that the viewport runs for its own pixels: to show an edit before its cube is baked, or layers that move.
 *
 * @param askedSize the face size that the frames have time for
 * @param faceSize the size of the cube whose detail the passes give, which a fine pattern may raise
 * @param pendingRotation a rotation of the sky since the passes were planned
 * @param displaced what to run instead while parallax or spin displaces a layer, if these passes cannot show that
 */
public record LiveSky(
        Sky sky,
        List<ShaderPass> passes,
        int askedSize,
        int faceSize,
        SkyRotation pendingRotation,
        Optional<LiveSky> displaced) {
    public LiveSky rotated(SkyRotation rotation) {
        return new LiveSky(
                sky,
                passes,
                askedSize,
                faceSize,
                pendingRotation.then(rotation),
                displaced.map(other -> other.rotated(rotation)));
    }

    public LiveSky shownAt(Vec3 camera, double time) {
        return displaced.filter(other -> other.isDisplaced(camera, time)).orElse(this);
    }

    /** Whether parallax or spin shows any layer away from where an export has it. */
    public boolean isDisplaced(Vec3 camera, double time) {
        return passes.stream()
                .anyMatch(pass -> (pass.parallax() != 0 && !camera.equals(Vec3.ZERO)) || pass.spin() * time != 0);
    }
}
