package dev.skywright.bake.layer.shared;

import dev.skywright.bake.air.AerialPerspective;
import dev.skywright.bake.air.Air;
import dev.skywright.bake.air.Lut;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Atmosphere;
import java.util.Arrays;

/** The uniforms of shaders/layers/shared/light.glsl. */
public final class LightingTables {
    /** Kilometres: the highest that the key light's table goes. */
    private static final double TOP = 20;

    /** How far the cosine of the light's zenith angle can change within sight, since the Earth is round. */
    private static final double COSINE_REACH = 0.07;

    private static final int COSINES = 96;
    private static final int HEIGHTS = 32;

    private LightingTables() {}

    public static LayerShader addTo(LayerShader shader, Lighting lighting) {
        Atmosphere atmosphere = lighting.atmosphere();
        AerialPerspective air = atmosphere == null
                ? AerialPerspective.fadingInto(lighting.ambient().horizon())
                : AerialPerspective.of(atmosphere, lighting.sun().y(), lighting.nightGlow());
        return shader.with("airDiffuse", air.diffuse())
                .with("airMie", air.mie())
                .with("airTransmittance", air.transmittance())
                .with("sun", lighting.sun())
                .with("light", lighting.key().direction())
                .with("lightIrradiance", irradiance(lighting))
                .with("ambientPositive", lighting.ambient().positive())
                .with("ambientNegative", lighting.ambient().negative())
                .with("altitude", lighting.altitude());
    }

    private static DataTexture irradiance(Lighting lighting) {
        return new Lut(COSINES, HEIGHTS, 3, (u, v, out) -> {
                    double cosine = lighting.key().direction().y() + (2 * u - 1) * COSINE_REACH;
                    keyIrradiance(lighting, TOP * v * v, Curves.clamp(cosine, -1, 1), out);
                })
                .toTable(0);
    }

    /** The key light's irradiance at a height in kilometres, where its zenith angle has this cosine. */
    static void keyIrradiance(Lighting lighting, double height, double cosine, double[] out) {
        Atmosphere atmosphere = lighting.atmosphere();
        double radius = Air.GROUND_RADIUS + height;
        if (atmosphere == null) {
            Arrays.fill(out, Curves.smoothstep(-0.01, 0.01, cosine - Air.horizonCosine(radius)));
        } else {
            Air.of(atmosphere).sunTransmittance(radius, cosine, out);
        }
        Arrays.setAll(out, channel -> out[channel] * lighting.key().irradiance().get(channel));
    }
}
