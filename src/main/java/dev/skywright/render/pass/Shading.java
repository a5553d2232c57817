package dev.skywright.render.pass;

import dev.skywright.render.gl.Program;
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
        SkyBoxes sky,
        Optional<SpecularIbl> gloss,
        List<LightUniforms> lamps,
        double skyLight,
        double farDepth,
        Output output) {
    // GLSL 3.30 cannot index samplers in a loop, so the lists of boxes and lamps are written out as macros.
    Program.Source source(List<String> features) {
        String boxes = IntStream.range(0, sky.shells().size())
                .mapToObj(box -> " X(" + box + ")")
                .collect(Collectors.joining());
        String lights = lamps.stream().map(LightUniforms::declaration).collect(Collectors.joining());
        List<String> defines = new ArrayList<>(List.of("EACH_BOX(X)" + boxes, "EACH_LAMP(X)" + lights));
        defines.addAll(features);
        return Program.Source.of("piece.vert", "object.frag").defining(defines);
    }

    /** Runs {@code draws} with the sky and the lamps bound. */
    void during(Gpu gpu, Program program, Runnable draws) {
        program.set("viewProjection", eye.viewProjection());
        program.setVectors("skyLight", sky.diffuseFactors(gpu, skyLight));
        program.set("toSkyLight", sky.toCubeAtRest(0));
        output.set(program);
        gloss.ifPresent(maps -> maps.bind(gpu, program));
        IntStream.range(0, sky.shells().size()).forEach(box -> sky.bind(gpu, program, box, box));
        lamps.forEach(lamp -> lamp.bind(gpu, program, eye.position()));
        draws.run();
        gloss.ifPresent(maps -> maps.unbind(gpu));
        lamps.forEach(lamp -> lamp.unbind(gpu));
        IntStream.range(0, sky.shells().size()).forEach(box -> sky.unbind(gpu, box, box));
    }
}
