package dev.skywright.render.pass;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.SkyTexture;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The sky's boxes as a camera sees them at one time: the Java side of shaders/sky-box-lookup.glsl. */
public record SkyBoxes(List<ParallaxLayer> shells, Vector3dc camera, double time) {
    // The camera stays this far inside a box's radius, so that no box is ever left.
    private static final double DEEPEST = 0.9;

    /** Binds box {@code index} to a texture unit, and sets the uniforms {@code box<unit>} and {@code sky<unit>}. */
    void bind(Gpu gpu, Program program, int index, int unit) {
        ParallaxLayer shell = shells.get(index);
        SkyTexture sky = gpu.sky(shell.cube());
        Vector3d offset = camera.mul(shell.parallax(), new Vector3d());
        offset.mul(DEEPEST / Math.max(DEEPEST, offset.length()));
        sky.texture().bind(unit);
        program.set("sky" + unit, unit);
        program.set("box" + unit + ".offset", offset);
        program.set("box" + unit + ".scale", sky.scale());
        program.set("box" + unit + ".toCube", toCube(index));
    }

    /** From a world direction to one in a box's cube, which is left-handed. */
    Matrix3d toCubeAtRest(int index) {
        return new Matrix3d(shells.get(index).pendingRotation().toSource()).scale(1, 1, -1);
    }

    Matrix3d toCube(int index) {
        return toCubeAtRest(index).rotateY(Math.toRadians(shells.get(index).spin() * time % 360));
    }

    void unbind(Gpu gpu, int index, int unit) {
        gpu.sky(shells.get(index).cube()).texture().unbind(unit);
    }

    /** The diffuse light of all boxes at rest. Each dims those behind it by its mean cover. */
    float[] diffuseFactors(Gpu gpu, double strength) {
        float[] total = new float[27];
        for (ParallaxLayer shell : shells) {
            SkyTexture.Lighting lighting = gpu.sky(shell.cube()).lighting();
            for (int index = 0; index < total.length; index++) {
                total[index] =
                        total[index] * (1 - lighting.cover()) + (float) strength * lighting.diffuseFactors()[index];
            }
        }
        return total;
    }
}
