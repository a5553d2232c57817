package dev.skywright.bake.layer.fog;

import dev.skywright.bake.layer.shared.FogBank;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import org.jspecify.annotations.Nullable;

/** The uniforms of shaders/layers/fog/fog.frag. */
public record FogProgram(@Nullable FogBank bank) implements LayerProgram {
    @Override
    public LayerShader shader(Progress progress) {
        return FogBank.addTo(LayerShader.ofLayer("fog").defining(LayerShader.RAY_MARCHED), bank);
    }
}
