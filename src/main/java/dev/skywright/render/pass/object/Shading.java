package dev.skywright.render.pass.object;

import dev.skywright.render.gl.Program;
import dev.skywright.render.pass.ColorOutput;
import dev.skywright.render.pass.Eye;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.light.LightUniforms;
import dev.skywright.render.pass.light.SpecularIbl;
import dev.skywright.render.pass.light.SplitSky;
import dev.skywright.render.pass.sky.ParallaxSky;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All that objects are drawn with.
 *
 * @param farDepth the end of their depth range
 */
public record Shading(
        Eye eye,
        ParallaxSky sky,
        Optional<SpecularIbl> specularIbl,
        Optional<SplitSky> splitSky,
        List<LightUniforms> lights,
        double skyIntensity,
        double fogDistance,
        double farDepth,
        ColorOutput output) {
    // GLSL 3.30 cannot index samplers in a loop, so the lists of layers and lights are written out as macros.
    Program.Source source(List<String> features) {
        String layerList = IntStream.range(0, sky.layers().size())
                .mapToObj(layer -> " X(" + layer + ")")
                .collect(Collectors.joining());
        String lightList = lights.stream().map(LightUniforms::declaration).collect(Collectors.joining());
        List<String> defines = new ArrayList<>(List.of("EACH_LAYER(X)" + layerList, "EACH_LIGHT(X)" + lightList));
        defines.addAll(sky.defines());
        defines.addAll(features);
        // A projected floor is the sky's own picture, which has its fog already.
        if (fogDistance > 0 && !features.contains("FLOOR")) {
            defines.add("FOGGED");
        }
        return Program.Source.of("object.vert", "object.frag").defining(defines);
    }

    /** Runs {@code draws} with the sky and the lights bound. */
    void whileBound(Gpu gpu, Program program, Runnable draws) {
        program.set("viewProjection", eye.viewProjection());
        if (splitSky.isPresent()) {
            splitSky.get().setIrradiance(program, skyIntensity);
        } else {
            program.setVectors("irradianceSh", sky.diffuseFactors(gpu, skyIntensity));
            program.set("toIrradianceSh", sky.toCubeAtRest(0));
        }
        if (fogDistance > 0) {
            program.set("fogColor", sky.fogColor(gpu));
            program.set("fogDistance", fogDistance);
        }
        output.set(program);
        specularIbl.ifPresent(ibl -> ibl.bind(gpu, program));
        IntStream.range(0, sky.layers().size()).forEach(layer -> sky.bind(gpu, program, layer, layer));
        lights.forEach(light -> light.bind(gpu, program, eye.position()));
        draws.run();
        specularIbl.ifPresent(ibl -> ibl.unbind(gpu));
        lights.forEach(light -> light.unbind(gpu));
        IntStream.range(0, sky.layers().size()).forEach(layer -> sky.unbind(gpu, layer, layer));
    }
}
