package dev.skywright.render.pass.light;

import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.ShadowMap;
import dev.skywright.render.pass.DrawItem;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import dev.skywright.render.pass.TextureUnits;
import dev.skywright.scene.settings.CubeShadows;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Shadow;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A light at one moment: the Java side of shaders/lights.glsl.
 *
 * @param color linear, times the intensity
 * @param positionOrDirection a point light's position, or the direction toward a sun
 * @param range where a point light ends; 0 for a sun
 * @param casters the items that cast its shadows; empty if it has none
 */
public record LightUniforms(
        int index,
        Vector3dc color,
        Vector3dc positionOrDirection,
        double range,
        Shadow shadow,
        List<DrawItem> casters) {
    public static LightUniforms of(Light light, int index, List<DrawItem> allCasters, double time) {
        Vector3d color = light.color().toLinear().mul(light.intensity());
        List<DrawItem> casters = light.shadow().enabled() ? allCasters : List.of();
        if (light.source() instanceof LightSource.Campfire fire) {
            Flicker flicker = new Flicker(fire, time);
            return new LightUniforms(
                    index, color.mul(flicker.intensity()), flicker.position(), fire.range(), light.shadow(), casters);
        }
        if (light.source() instanceof LightSource.Point point) {
            return new LightUniforms(index, color, point.position().toVector(), point.range(), light.shadow(), casters);
        }
        return new LightUniforms(
                index, color, ((LightSource.Sun) light.source()).direction(), 0, light.shadow(), casters);
    }

    public Optional<Pass> shadowPass(CubeShadows method) {
        if (casters.isEmpty()) {
            return Optional.empty();
        }
        Pass fill = isSun() ? new SunShadowPass(this) : new CubeShadowPass(this, method);
        // The light's colour and the camera are not among them, so neither draws the map again.
        List<Object> contents = List.of(positionOrDirection, range, method, casters);
        return Optional.of(gpu -> gpu.shadowMap(shadowMap()).keepFilled(contents, () -> fill.draw(gpu)));
    }

    ShadowMap.Spec shadowMap() {
        return new ShadowMap.Spec(index, casters.get(0).object().backdrop(), !isSun(), shadow.resolution());
    }

    /** Its entry in the shader's EACH_LIGHT. The type of its map picks the shader's shadow function. */
    public String declaration() {
        String mapType = isSun() ? "sampler2DShadow" : "samplerCubeShadow";
        return " X(" + index + ", " + (casters.isEmpty() ? "int" : mapType) + ")";
    }

    public void bind(Gpu gpu, Program program, Vector3dc eye) {
        String name = "light" + index;
        program.set(name + ".color", color);
        program.set(name + ".position", isSun() ? positionOrDirection : positionOrDirection.sub(eye, new Vector3d()));
        program.set(name + ".range", range);
        if (casters.isEmpty()) {
            return;
        }
        gpu.shadowMap(shadowMap()).texture().bind(TextureUnits.FIRST_SHADOW_MAP + index);
        program.set("shadowMap" + index, TextureUnits.FIRST_SHADOW_MAP + index);
        program.set(name + ".bias", shadow.bias());
        program.set(name + ".softness", shadow.softness());
        program.set(name + ".texelSize", 2.0 / shadow.resolution());
        if (isSun()) {
            program.set(name + ".toShadowMap", new SunShadowPass(this).projection(eye));
        } else {
            program.set(name + ".near", CubeShadowPass.nearPlane(range));
        }
    }

    public void unbind(Gpu gpu) {
        if (!casters.isEmpty()) {
            gpu.shadowMap(shadowMap()).texture().unbind(TextureUnits.FIRST_SHADOW_MAP + index);
        }
    }

    private boolean isSun() {
        return range == 0;
    }
}
