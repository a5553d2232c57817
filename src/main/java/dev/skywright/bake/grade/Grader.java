package dev.skywright.bake.grade;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RowSource;
import dev.skywright.image.Srgb;
import dev.skywright.image.TabulatedFunction;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.value.CurvePoint;
import dev.skywright.scene.value.Grading;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Grading} that is ready to run, but for its blur, which is a pass of its own. shaders/passes/grading.glsl does
 * the same on the GPU.
 *
 * <p>Contrast, the curve and the table scale light above white as they scale white. Otherwise a sun's light would depend
 * on how many texels share it.
 *
 * @param look what the result will be shown through. The table acts on the colours as they are shown
 */
public record Grader(Grading grading, @Nullable ColorLut lut, DisplayTransform look) {
    public static final Grader NONE = new Grader(Grading.DEFAULT, null, DisplayTransform.NONE);

    private static final double MIDDLE_GREY = 0.18;

    private static final int CURVE_TEXELS = 1024;

    public boolean isNeutral() {
        return !grading.changesColor();
    }

    public Cubemap apply(Cubemap sky, Progress progress) {
        if (isNeutral()) {
            return sky;
        }
        PixelFormat format = PixelFormat.floats(sky.isOpaque());
        Cubemap.requireMemory(sky.size(), sky.format(), format);
        Rows rows = rows(false);
        return Cubemap.compute(sky.size(), format, progress, face -> rows.of(sky.face(face)));
    }

    public Image apply(Image picture, Progress progress) {
        return isNeutral()
                ? picture
                : Image.compute(
                        picture.width(),
                        picture.height(),
                        PixelFormat.floats(picture.isOpaque()),
                        progress,
                        rows(false).of(picture));
    }

    /** An {@code emissive} layer's colours are not premultiplied, as its alpha says nothing of them. */
    public Rows rows(boolean emissive) {
        return new Rows(this, emissive);
    }

    /** A shader that includes grading.glsl, with this grading's uniforms. */
    public LayerShader addTo(LayerShader shader, boolean emissive) {
        if (isNeutral()) {
            return shader;
        }
        LayerShader graded = shader.defining("GRADED")
                .with("gradeMatrix", grading.matrix())
                .with("gradeContrast", grading.contrast())
                .with("gradeLeastCoverage", emissive ? 1 : 0);
        if (grading.hasCurve()) {
            DoubleUnaryOperator spline = CurvePoint.spline(grading.curve());
            float[] curve = new float[CURVE_TEXELS];
            for (int texel = 0; texel < curve.length; texel++) {
                curve[texel] = (float) Srgb.toLinear(spline.applyAsDouble(texel / (CURVE_TEXELS - 1.0)));
            }
            graded = graded.defining("GRADE_CURVE").with("gradeCurve", new DataTexture(CURVE_TEXELS, 1, curve));
        }
        return lut == null
                ? graded
                : graded.defining("GRADE_LUT")
                        .with("gradeShaper", lut.shaper)
                        .with("gradeLattice", lut.lattice)
                        .with("gradeLutAmount", grading.lutAmount())
                        .with("gradeGain", look.gain());
    }

    /** The grading as the last pass of a tile or a live sky. */
    public Optional<LayerShader> lastPass(boolean opaque) {
        LayerShader pass = LayerShader.ofPass("grade").with("leastAlpha", opaque ? 1 : 0);
        return isNeutral()
                ? Optional.empty()
                : Optional.of(addTo(
                        look.toneCurve() == ToneCurve.NONE
                                ? pass
                                : pass.defining(
                                        "GRADE_AS_SHOWN",
                                        "CURVE_" + look.toneCurve().name()),
                        false));
    }

    /** Grades rows of texels in Java. Thread-safe. */
    public static final class Rows {
        private final boolean emissive;
        private final float[] matrix;
        private final @Nullable TabulatedFunction contrast;
        private final @Nullable TabulatedFunction curve;
        private final @Nullable ColorLut lut;
        private final float lutAmount;
        private final float gain;
        private final ToneCurve toneCurve;

        /** What black becomes. Where a layer covers nothing, a lifted black must not add a veil. */
        private final float[] black = new float[3];

        private Rows(Grader grader, boolean emissive) {
            Grading grading = grader.grading;
            this.emissive = emissive;
            matrix = grading.matrix().get(new float[9]);
            contrast = grading.contrast() == 1
                    ? null
                    : new TabulatedFunction(
                            luminance -> StrictMath.pow(luminance / MIDDLE_GREY, grading.contrast() - 1));
            DoubleUnaryOperator spline = CurvePoint.spline(grading.curve());
            curve = grading.hasCurve()
                    ? new TabulatedFunction(value -> Srgb.toLinear(spline.applyAsDouble(Srgb.fromLinear(value))))
                    : null;
            lut = grader.lut;
            lutAmount = (float) grading.lutAmount();
            gain = grader.look.gain();
            toneCurve = grader.look.toneCurve();
            grade(black, 0, new float[3]);
        }

        RowSource of(Image image) {
            return (y, rgba) -> {
                image.readRow(y, rgba);
                apply(rgba);
            };
        }

        /** Grades premultiplied texels in place. */
        public void apply(float[] rgba) {
            float[] scratch = new float[3];
            for (int at = 0; at < rgba.length; at += 4) {
                float alpha = rgba[at + 3];
                float coverage = emissive || alpha < Float.MIN_NORMAL ? 1 : alpha;
                scale(rgba, at, 1 / coverage);
                grade(rgba, at, scratch);
                for (int channel = 0; channel < 3; channel++) {
                    rgba[at + channel] = Math.min(Float.MAX_VALUE, coverage * rgba[at + channel]);
                    if (coverage > alpha) {
                        rgba[at + channel] = Math.max(0, rgba[at + channel] - (coverage - alpha) * black[channel]);
                    }
                }
            }
        }

        private void grade(float[] rgb, int at, float[] scratch) {
            float red = rgb[at];
            float green = rgb[at + 1];
            float blue = rgb[at + 2];
            for (int row = 0; row < 3; row++) {
                scratch[row] = matrix[row] * red + matrix[3 + row] * green + matrix[6 + row] * blue;
            }
            float factor = contrast == null ? 1 : contrast.at(Srgb.luminance(scratch[0], scratch[1], scratch[2]));
            for (int channel = 0; channel < 3; channel++) {
                // Only a colour that undoes the tone curve arrives with a negative channel, and it needs that.
                float least = rgb[at + channel] < 0 ? rgb[at + channel] : 0;
                rgb[at + channel] = factor * (scratch[channel] > least ? scratch[channel] : least);
            }
            if (curve != null) {
                float white = whiteOf(rgb, at);
                for (int channel = at; channel < at + 3; channel++) {
                    rgb[channel] = white * curve.at(rgb[channel] / white);
                }
            }
            if (lut != null) {
                lookUp(lut, rgb, at, scratch);
            }
        }

        private void lookUp(ColorLut table, float[] rgb, int at, float[] mapped) {
            scale(rgb, at, gain);
            toneCurve.apply(rgb, at);
            float white = toneCurve == ToneCurve.NONE ? whiteOf(rgb, at) : 1;
            for (int channel = 0; channel < 3; channel++) {
                rgb[at + channel] = Srgb.fromLinearByTable(rgb[at + channel] / white);
                mapped[channel] = rgb[at + channel];
            }
            table.apply(mapped, 0);
            for (int channel = 0; channel < 3; channel++) {
                rgb[at + channel] = white
                        * Srgb.toLinearByTable(rgb[at + channel] + lutAmount * (mapped[channel] - rgb[at + channel]));
            }
            toneCurve.invert(rgb, at);
            scale(rgb, at, 1 / gain);
        }

        /** 1, or the brightest channel if that is above white. */
        private static float whiteOf(float[] rgb, int at) {
            float brightest = rgb[at] > rgb[at + 1] ? rgb[at] : rgb[at + 1];
            brightest = rgb[at + 2] > brightest ? rgb[at + 2] : brightest;
            return brightest > 1 ? brightest : 1;
        }

        private static void scale(float[] rgb, int at, float factor) {
            rgb[at] *= factor;
            rgb[at + 1] *= factor;
            rgb[at + 2] *= factor;
        }
    }
}
