package dev.skywright.editor.viewport.overlay;

import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.render.mesh.Model;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** The overlays that belong to the scene's objects. */
public record ObjectGuides(Pen pen) {
    private static final double BRACKET = 0.2;

    private static final double LIGHT_RADIUS = 9;

    /** A point light has nothing to see, so it gets a marker; other lights get one while selected. */
    public void lights(List<Light> lights, Selection selection) {
        for (Light light : lights) {
            if (light.source() instanceof LightSource.Point
                    || selection.idsIn(SceneList.LIGHTS).contains(light.id())) {
                locate(light).ifPresent(at -> {
                    pen.disc(at.x, at.y, LIGHT_RADIUS, Color.gray(0, 0.45));
                    pen.disc(
                            at.x,
                            at.y,
                            LIGHT_RADIUS - 3,
                            Color.web(light.color().hex()));
                });
            }
        }
    }

    /** A light that follows the sky lies exactly on the sky's sun, and leaves the click to that. */
    public Optional<Selection> lightAt(List<Light> lights, double x, double y) {
        return lights.stream()
                .filter(light -> !(light.source() instanceof LightSource.Sun sun && sun.followsSky()))
                .filter(light -> locate(light)
                        .filter(at -> at.distance(x, y) < 1.5 * LIGHT_RADIUS)
                        .isPresent())
                .<Selection>map(light -> SceneList.LIGHTS.select(light.id()))
                .findFirst();
    }

    private Optional<Vector2d> locate(Light light) {
        Vector3d toward = light.source() instanceof LightSource.Placed placed
                ? pen.lens().toward(placed.position().toVector())
                : ((LightSource.Sun) light.source()).direction();
        return pen.locate(toward).filter(at -> light.visible());
    }

    /** Brackets at the corners of the object's box. */
    public void selected(SceneObject object, Model model) {
        Matrix4d toWorld = object.toWorld(new Matrix4d());
        for (int corner = 0; corner < 8; corner++) {
            Vector3d from =
                    pen.lens().toward(toWorld.transformPosition(model.bounds().corner(corner)));
            for (int axis = 1; axis < 8; axis <<= 1) {
                Vector3d to = pen.lens()
                        .toward(toWorld.transformPosition(model.bounds().corner(corner ^ axis)));
                pen.line(from, from.lerp(to, BRACKET, new Vector3d()), Pen.SELECTED, 1.5);
            }
        }
    }
}
