package dev.skywright.bake.layer.sun;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Noise;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.Spot;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.SunDisc;
import java.util.OptionalDouble;
import org.joml.Vector3d;

/**
 * The uniforms of shaders/layers/sun/sun.frag.
 *
 * @param displayGain present if the sun is painted to keep its colour under a tone curve, and not for its light
 */
public record SunProgram(SunDisc disc, OptionalDouble displayGain) implements LayerProgram {
    /** Enough for the clouds or the land that hide a part of a large sun. */
    private static final int TEXELS_PER_RADIUS = 8;

    /** The shares of the sun's light that leave its disc for each unit of these settings. */
    private static final double GLARE_SHARE = 0.01;

    private static final double CORONA_SHARE = 0.008;
    private static final double SPIKE_SHARE = 0.001;

    /** The exposed radiance at which a tone curve still shows a pure colour, and that at which white is dazzling. */
    private static final double SHOWN_PURE = 1.1;

    private static final double SHOWN_WHITE = 20;

    /** About the size at which a sun is shown twice as bright as a giant is. */
    private static final double SMALL_DEGREES = 3;

    /** The radius in radians up to which the slant of the light from the disc's edge is ignored. */
    private static final double SMALL_RADIUS = Math.toRadians(10);

    public static SunProgram of(SunDisc disc, Surroundings around) {
        return new SunProgram(disc, disc.keepsColor() ? around.sunlight().displayGain() : OptionalDouble.empty());
    }

    @Override
    public LayerShader shader(Progress progress) {
        double radius = Math.max(SMALL_RADIUS, Math.toRadians(disc.size() / 2));
        // The mean cosine over a disc of radius r is 1 - r^2 / 4.
        double slant = (4 - SMALL_RADIUS * SMALL_RADIUS) / (4 - radius * radius);
        LayerShader shader = addDisc(Noise.addTo(LayerShader.ofLayer("sun")), disc.bearing(), disc.size(), disc.glare())
                .with("irradiance", disc.irradiance().mul(slant))
                .with("limb", disc.limb())
                .with("granules", disc.granules())
                .with("coronaShare", CORONA_SHARE * disc.corona())
                .with("spikeShare", SPIKE_SHARE * disc.spikes())
                .with("pattern", Noise.shift(disc.seed(), 21));
        return displayGain.isEmpty()
                ? shader
                : shader.defining("SHOWN").with("shownRadiance", shownRadiance() / displayGain.getAsDouble());
    }

    /** Tone curves take all bright light to white, so the paler a sun is, the brighter it can be shown. */
    private double shownRadiance() {
        Vector3d color = disc.color().toLinear();
        double paleness = color.get(color.minComponent()) / Math.max(color.get(color.maxComponent()), 1e-6);
        // A small disc has no surface to show, and is allowed a hotter core inside its coloured glare.
        double small = 1 + SMALL_DEGREES / (disc.size() + 1);
        return small * SHOWN_PURE * StrictMath.pow(SHOWN_WHITE / SHOWN_PURE, paleness);
    }

    /** Adds the uniforms of sun-disc.glsl. The disc keeps its light at any size, but what dims it must be resolved. */
    public static LayerShader addDisc(LayerShader shader, Bearing sun, double degreesAcross, double glare) {
        double radius = Math.toRadians(degreesAcross / 2);
        return shader.with("sun", sun.direction())
                .with("sunRadius", radius)
                .with("glareShare", GLARE_SHARE * glare)
                .withSpot(new Spot(
                        sun.direction(), radius, Math.max(Spot.NATURAL_TEXEL_ANGLE, radius / TEXELS_PER_RADIUS)));
    }
}
