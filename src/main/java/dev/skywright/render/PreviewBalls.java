package dev.skywright.render;

import dev.skywright.render.mesh.Assets;
import dev.skywright.render.pass.DrawItem;
import dev.skywright.render.pass.Eye;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A row of balls along the foot of the picture: white metal, then grey paint, each from smooth to rough. */
record PreviewBalls(Camera camera, double aspect) {
    private static final int STEPS = 5;
    // So far off that every ball is seen along the view, and they differ in nothing but their material.
    private static final double DISTANCE = 1000;
    private static final double SPACING = 1.12;
    private static final Material METAL = Material.DEFAULT.withColor(Rgb.WHITE).withMetalness(1);
    private static final Material PAINT = Material.DEFAULT.withColor(new Rgb(0x767676));

    /** Half of the picture's height, in balls. */
    private double halfHeight() {
        return Math.max(3, (STEPS + 0.5) * SPACING / aspect);
    }

    Eye eye() {
        return new Eye(
                new Vector3d(),
                camera.rotation(new Matrix4d()),
                new Matrix4d().orthoSymmetric(2 * halfHeight() * aspect, 2 * halfHeight(), DISTANCE - 1, DISTANCE + 1));
    }

    List<DrawItem> drawItems() {
        return IntStream.range(0, 2 * STEPS)
                .boxed()
                .flatMap(index -> DrawItem.of(ball(index), Assets.NONE))
                .toList();
    }

    private SceneObject ball(int index) {
        boolean metal = index < STEPS;
        double right = SPACING * (index - STEPS + (metal ? 0.35 : 0.65));
        return SceneObject.of(Shape.SPHERE)
                .withPosition(Vec3.of(camera.toWorld(right, 0.7 - halfHeight(), -DISTANCE)))
                .withMaterial((metal ? METAL : PAINT).withRoughness(index % STEPS / (STEPS - 1.0)));
    }
}
