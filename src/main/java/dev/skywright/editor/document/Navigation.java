package dev.skywright.editor.document;

import dev.skywright.cube.Face;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Vec3;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Camera moves. Angles are in degrees and distances in metres. */
public final class Navigation {
    private static final double NARROWEST = 5;
    private static final double WIDEST = 140;

    private Navigation() {}

    /** The point that orbiting turns about. */
    public static Vector3d pivot(Camera camera) {
        return camera.toWorld(0, 0, -camera.orbit()).add(camera.position().toVector());
    }

    public static Camera look(Camera camera, double right, double up) {
        return camera.withYaw(Vec3.tidy(Math.IEEEremainder(camera.yaw() + right, 360)))
                .withPitch(Vec3.tidy(Math.max(-90, Math.min(90, camera.pitch() + up))));
    }

    public static Camera orbit(Camera camera, double right, double up) {
        return around(look(camera, right, up), pivot(camera), camera.orbit());
    }

    public static Camera dolly(Camera camera, double factor) {
        return around(camera, pivot(camera), camera.orbit() * factor);
    }

    /** The camera placed so that it looks at {@code pivot} from {@code distance} without turning. */
    public static Camera around(Camera camera, Vector3dc pivot, double distance) {
        double orbit = Vec3.tidy(Math.max(0.01, Math.min(Camera.REACH, distance)));
        return camera.withOrbit(orbit)
                .withPosition(withinReach(camera.toWorld(0, 0, orbit).add(pivot)));
    }

    public static Camera zoom(Camera camera, double factor) {
        return camera.withFov(Vec3.tidy(Math.max(NARROWEST, Math.min(WIDEST, camera.fov() * factor))));
    }

    /** Moves along the camera's own axes. */
    public static Camera fly(Camera camera, double right, double up, double ahead) {
        return camera.withPosition(withinReach(
                camera.toWorld(right, up, -ahead).add(camera.position().toVector())));
    }

    /** Looks squarely at a face, upright as in its file and filling the view's height. */
    public static Camera snap(Camera camera, Face face) {
        return camera.lookingAlong(face.centre()).withFov(90);
    }

    public static Vec3 withinReach(Vector3d position) {
        return Vec3.of(position.min(new Vector3d(Camera.REACH)).max(new Vector3d(-Camera.REACH)));
    }
}
