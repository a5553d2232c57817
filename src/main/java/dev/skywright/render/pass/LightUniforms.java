package dev.skywright.render.pass;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.ShadowMap;
import dev.skywright.scene.settings.CubeShadows;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Shadow;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A light at one moment: the Java side of shaders/lamps.glsl.
 *
 * @param place a point light's position, or the direction toward a sun
 * @param range where a point light ends; 0 for a sun
 * @param casters what throws its shadows; empty if it has none
 */
public record LightUniforms(
        int index, Vector3dc light, Vector3dc place, double range, Shadow shadow, List<DrawItem> casters) {
    public static LightUniforms of(Light light, int index, List<DrawItem> allCasters, double time) {
        Vector3d color = light.color().toLinear().mul(light.intensity());
        List<DrawItem> casters = light.shadow().enabled() ? allCasters : List.of();
        if (light.source() instanceof LightSource.Campfire fire) {
            Flicker flicker = new Flicker(fire, time);
            return new LightUniforms(
                    index, color.mul(flicker.strength()), flicker.position(), fire.range(), light.shadow(), casters);
        }
        if (light.source() instanceof LightSource.Point point) {
            return new LightUniforms(index, color, point.position().toVector(), point.range(), light.shadow(), casters);
        }
        return new LightUniforms(
                index, color, ((LightSource.Sun) light.source()).direction(), 0, light.shadow(), casters);
    }

    public Optional<Pass> shadowPass(CubeShadows way) {
        return casters.isEmpty()
                ? Optional.empty()
                : Optional.of(isSun() ? new SunShadowPass(this) : new CubeShadowPass(this, way));
    }

    ShadowMap.Spec map() {
        return new ShadowMap.Spec(index, !isSun(), shadow.resolution());
    }

    /** Its entry in the shader's EACH_LAMP. The type of its map picks the shader's shadow function. */
    String declaration() {
        String mapType = isSun() ? "sampler2DShadow" : "samplerCubeShadow";
        return " X(" + index + ", " + (casters.isEmpty() ? "int" : mapType) + ")";
    }

    void bind(Gpu gpu, Program program, Vector3dc eye) {
        String name = "lamp" + index;
        program.set(name + ".light", light);
        program.set(name + ".place", isSun() ? place : place.sub(eye, new Vector3d()));
        program.set(name + ".range", range);
        if (casters.isEmpty()) {
            return;
        }
        gpu.shadowMap(map()).texture().bind(ParallaxLayer.MOST + index);
        program.set("map" + index, ParallaxLayer.MOST + index);
        program.set(name + ".bias", shadow.bias());
        program.set(name + ".softness", shadow.softness());
        program.set(name + ".texel", 2.0 / shadow.resolution());
        if (isSun()) {
            program.set(name + ".toMap", new SunShadowPass(this).projection(eye));
        } else {
            program.set(name + ".near", CubeShadowPass.nearPlane(range));
        }
    }

    void unbind(Gpu gpu) {
        if (!casters.isEmpty()) {
            gpu.shadowMap(map()).texture().unbind(ParallaxLayer.MOST + index);
        }
    }

    private boolean isSun() {
        return range == 0;
    }
}
