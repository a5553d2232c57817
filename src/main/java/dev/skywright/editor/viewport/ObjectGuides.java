package dev.skywright.editor.viewport;

import dev.skywright.render.mesh.Model;
import dev.skywright.scene.SceneObject;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The overlays that belong to the scene's objects. */
record ObjectGuides(Pen pen) {
    private static final double BRACKET = 0.2;

    /** Brackets at the corners of the object's box. */
    void selected(SceneObject object, Model model) {
        Matrix4d toWorld = object.toWorld(new Matrix4d());
        for (int corner = 0; corner < 8; corner++) {
            Vector3d from = pen.lens().toward(toWorld.transformPosition(model.corner(corner)));
            for (int axis = 1; axis < 8; axis <<= 1) {
                Vector3d to = pen.lens().toward(toWorld.transformPosition(model.corner(corner ^ axis)));
                pen.line(from, from.lerp(to, BRACKET, new Vector3d()), Pen.SELECTED, 1.5);
            }
        }
    }
}
