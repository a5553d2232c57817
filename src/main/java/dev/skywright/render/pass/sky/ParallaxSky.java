package dev.skywright.render.pass.sky;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.SphericalHarmonics;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.pass.Gpu;
import dev.skywright.scene.settings.GroundProjection;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The sky's parallax layers as a camera sees them at one time: the Java side of shaders/parallax-layer.glsl. */
public record ParallaxSky(List<ParallaxLayer> layers, Vector3dc camera, double time, GroundProjection ground) {
    // The camera's offset is held to this share of a layer's radius, so that it never leaves the layer.
    private static final double MAX_OFFSET = 0.9;

    /** Binds layer {@code index} to a texture unit, and sets the uniforms {@code layer<unit>} and {@code sky<unit>}. */
    public void bind(Gpu gpu, Program program, int index, int unit) {
        ParallaxLayer layer = layers.get(index);
        SkyTexture sky = gpu.sky(layer.cube());
        Vector3d offset = offset(camera, layer.parallax());
        sky.texture().bind(unit);
        new GroundDome(ground, camera).set(program);
        program.set("sky" + unit, unit);
        program.set("layer" + unit + ".offset", offset);
        program.set("layer" + unit + ".scale", sky.scale());
        program.set("layer" + unit + ".toCube", toCube(index));
    }

    /** What a shader that samples it must define. */
    public List<String> defines() {
        return ground.enabled() ? List.of("GROUNDED") : List.of();
    }

    /** From a world direction to one in a layer's cube, which is left-handed. */
    public Matrix3d toCubeAtRest(int index) {
        return new Matrix3d(layers.get(index).pendingRotation().toSource()).scale(1, 1, -1);
    }

    public Matrix3d toCube(int index) {
        return spun(toCubeAtRest(index), layers.get(index).spin(), time);
    }

    static Matrix3d spun(Matrix3d toCube, double spin, double time) {
        return toCube.rotateY(Math.toRadians(spin * time % 360));
    }

    /** The camera's place inside a layer of radius 1. */
    public static Vector3d offset(Vector3dc camera, double parallax) {
        Vector3d offset = camera.mul(parallax, new Vector3d());
        return offset.mul(MAX_OFFSET / Math.max(MAX_OFFSET, offset.length()));
    }

    public void unbind(Gpu gpu, int index, int unit) {
        gpu.sky(layers.get(index).cube()).texture().unbind(unit);
    }

    /** The fog colour of all layers over one another. */
    public Vector3d fogColor(Gpu gpu) {
        Vector3d color = new Vector3d();
        for (ParallaxLayer layer : layers) {
            SkyTexture.Horizon horizon = gpu.sky(layer.cube()).horizon(layer.cube());
            color.mul(1 - horizon.alpha()).add(horizon.color());
        }
        return color;
    }

    /** The irradiance harmonics of all layers, without spin. Each dims those behind it by its mean alpha. */
    public float[] diffuseFactors(Gpu gpu, double intensity) {
        float[] total = new float[3 * SphericalHarmonics.COUNT];
        for (ParallaxLayer layer : layers) {
            SkyTexture.Irradiance lighting = gpu.sky(layer.cube()).irradiance();
            for (int index = 0; index < total.length; index++) {
                total[index] = total[index] * (1 - lighting.meanAlpha())
                        + (float) intensity * lighting.diffuseFactors()[index];
            }
        }
        return total;
    }
}
