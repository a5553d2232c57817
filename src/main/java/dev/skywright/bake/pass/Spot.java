package dev.skywright.bake.pass;

import dev.skywright.core.Curves;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A small, bright part of a layer, such as a sun or a moon. Texels that are too coarse for it would change its light,
 * so those around it are supersampled.
 *
 * @param direction its centre, in the layer's own space
 * @param radius in radians, of a cone that holds it
 * @param texelAngle the detail at which its light is right
 */
public record Spot(Vector3dc direction, double radius, double texelAngle) {
    /** Painted layers have detail at every size. Faces of this size fill a screen, and set the light of all others. */
    public static final int NATURAL_SIZE = 1024;

    public static final double NATURAL_TEXEL_ANGLE = 2.0 / NATURAL_SIZE;

    /** Texels along a ball's radius: the fewest for a small one, and as many as a large one needs. */
    private static final int MIN_TEXELS_PER_RADIUS = 32;

    private static final int MAX_TEXELS_PER_RADIUS = 128;

    /** Texels around a spot that its antialiased edge may reach. */
    private static final int MARGIN = 3;
    /** llvmpipe ends a pixel's loops after 65,535 turns in all, and each sample has loops of its own. */
    private static final int MAX_SAMPLES_PER_SIDE = 16;

    /** A spot for a shaded ball, whose limb and markings are filtered to the texels, and so need fine ones. */
    public static Spot ofBall(Vector3dc direction, double radius, double ballRadius) {
        return new Spot(
                direction,
                radius,
                Curves.clamp(
                        NATURAL_TEXEL_ANGLE, ballRadius / MAX_TEXELS_PER_RADIUS, ballRadius / MIN_TEXELS_PER_RADIUS));
    }

    /** How many samples along a texel's side give the spot its detail. */
    int samplesPerSide(double coarseTexelAngle) {
        return (int) Math.max(1, Math.round(coarseTexelAngle / texelAngle));
    }

    /** The part of a window that the spot touches. {@code toLayer} takes the cube's directions to the spot's space. */
    FaceWindow partOf(FaceWindow window, Matrix3dc toLayer) {
        return window.around(toLayer.transformTranspose(direction, new Vector3d()), reach(window.texelAngle()));
    }

    private double reach(double coarseTexelAngle) {
        return radius + MARGIN * coarseTexelAngle;
    }

    /** Makes a shader supersample this spot by itself, for the screen, where {@link Supersampler} has no tiles. */
    public LayerShader supersampledIn(LayerShader shader, double coarseTexelAngle) {
        return shader.defining("SPOT")
                .with("spotSamples", Math.min(samplesPerSide(coarseTexelAngle), MAX_SAMPLES_PER_SIDE))
                .with("spotDirection", direction)
                .with("spotCosine", StrictMath.cos(Math.min(Math.PI, reach(coarseTexelAngle))));
    }
}
