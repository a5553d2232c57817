package dev.skywright.scene.value;

import dev.skywright.cube.Rotations;
import dev.skywright.image.Srgb;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Changes to the linear light of a layer or of the whole sky, in the order in which they act. HDR exports get them too. */
@RecordBuilder
public record Grading(
        @Doc("The standard deviation of a Gaussian blur, in degrees.") @Range(min = 0, max = 30) double blur,
        @Doc("White balance: below 0 is bluer, above 0 more amber.") @Range(min = -1, max = 1) double warmth,
        @Doc("White balance: below 0 is greener, above 0 more magenta.") @Range(min = -1, max = 1) double tint,
        @Doc("Degrees around the colour wheel, from red toward yellow. Luminance stays the same.")
                @Range(min = -180, max = 180)
                double hue,
        @Doc("0 is grey and 1 unchanged.") @Range(min = 0, max = 3) double saturation,
        @Doc("Multiplies the stops between a luminance and middle grey.") @Range(min = 0.1, max = 3) double contrast,
        @Doc(
                        "Points [input, output] in sRGB values from 0 to 1, for red, green and blue alike. Without a point at 0 or 1, black or white stays.")
                @Range(min = 0, max = Grading.MAX_CURVE_POINTS)
                List<CurvePoint> curve,
        @Doc("A .cube look-up table for sRGB pictures. That of the whole sky follows the exposure and the tone curve.")
                @Nullable
                Path lut,
        @Doc("The share of the look-up table's change that is applied.") @Range(min = 0, max = 1) double lutAmount)
        implements GradingBuilder.With {
    public static final int MAX_CURVE_POINTS = 16;
    public static final Grading DEFAULT = new Grading(0, 0, 0, 0, 1, 1, List.of(), null, 1);

    /** Full warmth raises red, and lowers blue, by this many stops. */
    private static final double WARMTH_STOPS = 0.75;

    /** Full tint lowers green by this many stops. */
    private static final double TINT_STOPS = 0.5;

    public Grading {
        curve = CurvePoint.sorted(curve);
    }

    public boolean hasCurve() {
        return curve.stream().anyMatch(point -> point.input() != point.output());
    }

    public boolean hasLut() {
        return lut != null && lutAmount > 0;
    }

    /** Whether twice the light gives twice the result. If not, the result depends on how fine the texels are. */
    public boolean isProportional() {
        return contrast == 1 && !hasCurve() && !hasLut();
    }

    /** Whether it changes a texel's colour, which a blur alone does not. */
    public boolean changesColor() {
        return !isProportional() || warmth != 0 || tint != 0 || hue != 0 || saturation != 1;
    }

    /** White balance, hue and saturation. White balance keeps a grey's luminance, and the other two that of any colour. */
    public Matrix3d matrix() {
        double red = StrictMath.pow(2, WARMTH_STOPS * warmth);
        Vector3d gains = new Vector3d(red, StrictMath.pow(2, -TINT_STOPS * tint), 1 / red);
        gains.div(luminance(gains));
        Matrix3d turn = Rotations.about(new Vector3d(1).normalize(), Math.toRadians(hue));
        Matrix3d matrix = new Matrix3d();
        for (int channel = 0; channel < 3; channel++) {
            Vector3d balanced = new Vector3d().setComponent(channel, gains.get(channel));
            Vector3d turned = turn.transform(balanced, new Vector3d());
            Vector3d chroma = turned.sub(new Vector3d(luminance(turned)));
            matrix.setColumn(channel, chroma.mul(saturation).add(new Vector3d(luminance(balanced))));
        }
        return matrix;
    }

    private static double luminance(Vector3dc color) {
        return Srgb.luminance((float) color.x(), (float) color.y(), (float) color.z());
    }

    public boolean isNeutral() {
        return blur == 0 && !changesColor();
    }
}
