package dev.skywright.selftest;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.Frame;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Antialiasing;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the rendering checks are built from: a camera at the origin that sees one face, skies, and cards. */
final class Props {
    static final int SIZE = 64;
    static final Scene EMPTY = Scene.DEFAULT
            .withCamera(Camera.DEFAULT.withPosition(Vec3.ZERO).withFov(90))
            .withRendering(Rendering.DEFAULT.withAntialiasing(Antialiasing.OFF));
    static final Material WHITE = Material.DEFAULT.withColor(Rgb.WHITE);

    /** Light as a function of a face's texel. */
    interface Paint {
        double light(Face face, int x, int y, int channel);
    }

    private Props() {}

    static Image picture(int size, PixelFormat format, Deviation.Known paint) {
        return Image.compute(size, size, format, Progress.NONE, (y, rgba) -> {
            for (int at = 0; at < rgba.length; at++) {
                rgba[at] = at % 4 == 3 ? 1 : (float) paint.light(at / 4, y, at % 4);
            }
        });
    }

    static Cubemap sky(int size, PixelFormat format, Paint paint) {
        return Cubemap.of(face -> picture(size, format, (x, y, channel) -> paint.light(face, x, y, channel)));
    }

    static Cubemap uniform(float light, float alpha) {
        return Cubemap.of(face -> Image.filled(2, 2, PixelFormat.RGBA_FLOAT, light, light, light, alpha));
    }

    /** A sky whose colour is its direction. */
    static Cubemap directions() {
        return sky(SIZE, PixelFormat.RGB_FLOAT, (face, x, y, channel) -> colourOf(direction(face, x, y), channel));
    }

    static Vector3d direction(Face face, int x, int y) {
        return face.direction(Face.coordinate(x, SIZE), Face.coordinate(y, SIZE), new Vector3d());
    }

    static double colourOf(Vector3dc direction, int channel) {
        return 0.5 + 0.4 * direction.get(channel) / direction.length();
    }

    static Frame frame(Scene scene, Cubemap... layers) {
        return frame(scene, Assets.NONE, SIZE, layers);
    }

    static Frame frame(Scene scene, Assets assets, int size, Cubemap... layers) {
        List<ParallaxLayer> sky = Stream.of(layers)
                .map(cube -> new ParallaxLayer(cube, 0, 0, SkyRotation.NONE))
                .toList();
        return new Frame(scene, sky, Optional.empty(), assets, size, size, 0);
    }

    /** A square that faces the camera, and covers the middle half of the picture each way. */
    static SceneObject card(Material material) {
        return SceneObject.of(Shape.PLANE)
                .withRotation(new Vec3(90, 0, 0))
                .withPosition(new Vec3(0, 0, -4))
                .withScale(new Vec3(4, 1, 4))
                .withMaterial(material);
    }

    static boolean onCard(int x, int y) {
        return Math.abs(Face.coordinate(x, SIZE)) < 0.5 && Math.abs(Face.coordinate(y, SIZE)) < 0.5;
    }

    static Scene with(SceneObject... objects) {
        return EMPTY.withObjects(List.of(objects));
    }
}
