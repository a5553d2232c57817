package dev.skywright.editor.repair;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.Projection;
import dev.skywright.image.Image;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Vec3;
import java.nio.file.Path;
import org.joml.Matrix3dc;

/** A camera's view of a sky as a flat picture, and the place where that lies back on the sky exactly. */
record FlatView(Sky sky, PlacedImage place, int width, int height) {
    private static final int LONGEST_SIDE = 8192;
    private static final int SHORTEST_SIDE = 16;
    private static final double WIDEST_DEGREES = 150;

    /** A view that is too wide for a flat picture loses its borders, and not its detail. */
    static FlatView of(Sky sky, Camera camera, double aspect, int faceSize) {
        // As many pixels to a radian as the sky's panorama has, which is more than the middle of a face has.
        double focalLength = 2 * faceSize / Math.PI;
        double mostHalf = Math.min(tangentOfHalf(WIDEST_DEGREES), LONGEST_SIDE / focalLength / 2);
        double halfHeight = tangentOfHalf(camera.fov());
        int width = Math.max(SHORTEST_SIDE, (int) (2 * focalLength * Math.min(mostHalf, halfHeight * aspect)));
        int height = Math.max(SHORTEST_SIDE, (int) (2 * focalLength * Math.min(mostHalf, halfHeight)));
        // A placed image cannot be mirrored, so a mirrored sky is written as its files have it.
        Rotation frame = Rotation.of((sky.mirror() ? SkyRotation.MIRROR : SkyRotation.NONE)
                .then(SkyRotation.of(camera.yaw(), camera.pitch(), 0))
                .then(sky.rotation().inverse()));
        double degrees = Math.toDegrees(2 * StrictMath.atan(width / focalLength / 2));
        PlacedImage place = PlacedImage.at(Path.of(""), new Bearing(frame.yaw(), frame.pitch()))
                .withTurn(frame.roll())
                .withSize(Math.min(WIDEST_DEGREES, Vec3.tidy(degrees)));
        return new FlatView(sky, place, width, height);
    }

    private static double tangentOfHalf(double degrees) {
        return StrictMath.tan(Math.toRadians(degrees / 2));
    }

    /** The sky that lies under a placed image: not yet turned or graded. */
    static Sky layersOf(Sky sky) {
        return sky.resolved().sky().forDisplay().unrotated().ungraded().withoutDisplayTransform();
    }

    Image draw(SkyBaker baker, Progress progress) {
        double step = 2 * tangentOfHalf(place.size()) / width;
        Matrix3dc toSky = place.frame().inverse().toSource();
        Projection flat = Projection.fixed(width, height, (x, y, ray) -> {
            toSky.transform(ray.direction.set((x + 0.5 - width / 2.0) * step, (height / 2.0 - y - 0.5) * step, 1));
            toSky.transform(ray.stepRight.set(step, 0, 0));
            toSky.transform(ray.stepDown.set(0, -step, 0));
        });
        return baker.project(layersOf(sky), flat, BakeSettings.export(baker.naturalSize(sky)), progress);
    }
}
