package dev.skywright.image;

import dev.skywright.core.Keyed;
import org.joml.Matrix3d;

/** Maps unbounded linear light onto a display's range. shaders/tone-curves.glsl holds the same curves for the GPU. */
public enum ToneCurve implements Keyed {
    /** Light above 1 is clipped. */
    NONE("None") {
        @Override
        public void apply(float[] rgb, int at) {}

        @Override
        public void invert(float[] rgb, int at) {}
    },
    /** Stephen Hill's fit of the ACES reference and output transforms, with the usual 1/0.6 of extra exposure. */
    ACES("ACES") {
        private static final float[] INPUT_MATRIX = {
            0.59719f, 0.35458f, 0.04823f, 0.07600f, 0.90834f, 0.01566f, 0.02840f, 0.13383f, 0.83777f
        };
        private static final float[] OUTPUT_MATRIX = {
            1.60475f, -0.53108f, -0.07367f, -0.10208f, 1.10813f, -0.00605f, -0.00327f, -0.07276f, 1.07602f
        };

        @Override
        public void apply(float[] rgb, int at) {
            transform(INPUT_MATRIX, rgb, at);
            for (int channel = at; channel < at + 3; channel++) {
                float value = Math.min(rgb[channel], 1e6f) / 0.6f;
                rgb[channel] = (value * (value + 0.0245786f) - 0.000090537f)
                        / (value * (0.983729f * value + 0.4329510f) + 0.238081f);
            }
            transform(OUTPUT_MATRIX, rgb, at);
        }

        private static final float[] INPUT_INVERSE = inverse(INPUT_MATRIX);
        private static final float[] OUTPUT_INVERSE = inverse(OUTPUT_MATRIX);

        @Override
        public void invert(float[] rgb, int at) {
            transform(OUTPUT_INVERSE, rgb, at);
            for (int channel = at; channel < at + 3; channel++) {
                double quadratic = 1 - 0.983729 * rgb[channel];
                double linear = 0.0245786 - 0.4329510 * rgb[channel];
                double root = Math.sqrt(linear * linear + 4 * quadratic * (0.000090537 + 0.238081 * rgb[channel]));
                rgb[channel] = (float) (0.6 * (root - linear) / (2 * quadratic));
            }
            transform(INPUT_INVERSE, rgb, at);
        }
    },
    /** Troy Sobotka's AgX, by Benjamin Wrensch's polynomial fit. */
    AGX("AgX") {
        private static final double MIN_EV = -12.47393;
        private static final double EV_RANGE = 16.5;
        private static final float[] INPUT_MATRIX = {
            0.8424791f,
            0.0784336f,
            0.07922375f,
            0.04232824f,
            0.8784686f,
            0.07916613f,
            0.04237565f,
            0.0784336f,
            0.879143f
        };
        private static final float[] OUTPUT_MATRIX = {
            1.196879f,
            -0.09802088f,
            -0.09902974f,
            -0.05289685f,
            1.151903f,
            -0.09896118f,
            -0.05297164f,
            -0.09804345f,
            1.1510737f
        };

        @Override
        public void apply(float[] rgb, int at) {
            transform(INPUT_MATRIX, rgb, at);
            for (int channel = at; channel < at + 3; channel++) {
                rgb[channel] = Tables.CONTRAST.at(rgb[channel]);
            }
            transform(OUTPUT_MATRIX, rgb, at);
            for (int channel = at; channel < at + 3; channel++) {
                rgb[channel] = Tables.TO_LINEAR.at(rgb[channel]);
            }
        }

        /** A class of their own, so that only a job that uses this curve builds them. */
        private static final class Tables {
            static final TabulatedFunction CONTRAST = new TabulatedFunction(
                    light -> {
                        double stops = StrictMath.log(light) / StrictMath.log(2);
                        return sigmoid(Math.max(0, Math.min(1, (stops - MIN_EV) / EV_RANGE)));
                    },
                    32);
            static final TabulatedFunction TO_LINEAR = new TabulatedFunction(value -> StrictMath.pow(value, 2.2), 2);
        }

        private static double sigmoid(double x) {
            return (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
        }

        private static final float[] INPUT_INVERSE = inverse(INPUT_MATRIX);
        private static final float[] OUTPUT_INVERSE = inverse(OUTPUT_MATRIX);

        @Override
        public void invert(float[] rgb, int at) {
            for (int channel = at; channel < at + 3; channel++) {
                rgb[channel] = (float) StrictMath.pow(rgb[channel], 1 / 2.2);
            }
            transform(OUTPUT_INVERSE, rgb, at);
            for (int channel = at; channel < at + 3; channel++) {
                // The sigmoid has no closed inverse, so it is bisected.
                double x = 0.5;
                for (double step = 0.25; step > 2e-5; step /= 2) {
                    x += step * Math.signum(rgb[channel] - sigmoid(x));
                }
                rgb[channel] = (float) StrictMath.pow(2, EV_RANGE * x + MIN_EV);
            }
            transform(INPUT_INVERSE, rgb, at);
        }
    },
    /** Khronos PBR Neutral. */
    NEUTRAL("Khronos neutral") {
        private static final float COMPRESSION_START = 0.76f;
        private static final float DESATURATION = 0.15f;
        private static final float BRIGHTEST_SHOWN = 0.996f;

        @Override
        public void apply(float[] rgb, int at) {
            float minChannel = Math.min(rgb[at], Math.min(rgb[at + 1], rgb[at + 2]));
            float toe = minChannel < 0.08f ? minChannel - 6.25f * minChannel * minChannel : 0.04f;
            float peak = Math.max(rgb[at], Math.max(rgb[at + 1], rgb[at + 2])) - toe;
            float shoulder = peak < COMPRESSION_START ? peak : 1 - 0.24f * 0.24f / (peak - 0.52f);
            float colourKept = 1 / (DESATURATION * (peak - shoulder) + 1);
            float scale = peak < COMPRESSION_START ? 1 : shoulder / peak;
            for (int channel = at; channel < at + 3; channel++) {
                rgb[channel] = (rgb[channel] - toe) * scale * colourKept + shoulder * (1 - colourKept);
            }
        }

        /** This curve whitens all bright light, so a colour that is bright and saturated gets the nearest that it can show. */
        @Override
        public void invert(float[] rgb, int at) {
            float shoulder = Math.min(BRIGHTEST_SHOWN, Math.max(rgb[at], Math.max(rgb[at + 1], rgb[at + 2])));
            if (shoulder > COMPRESSION_START) {
                float peak = 0.52f + 0.24f * 0.24f / (1 - shoulder);
                float colourGain = DESATURATION * (peak - shoulder) + 1;
                for (int channel = at; channel < at + 3; channel++) {
                    float below = Math.min(0, rgb[channel] - shoulder);
                    rgb[channel] = Math.max(0, shoulder + below * colourGain) * peak / shoulder;
                }
            }
            float minChannel = Math.min(rgb[at], Math.min(rgb[at + 1], rgb[at + 2]));
            float toe = minChannel < 0.04f ? (float) Math.sqrt(minChannel / 6.25f) - minChannel : 0.04f;
            for (int channel = at; channel < at + 3; channel++) {
                rgb[channel] += toe;
            }
        }
    };

    private final String label;

    ToneCurve(String label) {
        this.label = label;
    }

    /** Maps {@code rgb[at..at+2]} in place. The result is still linear, and may lie a little outside 0 to 1. */
    public abstract void apply(float[] rgb, int at);

    /** Finds the radiance that is shown as a colour from 0 to 1, in place. A saturated colour needs a negative channel. */
    public abstract void invert(float[] rgb, int at);

    private static float[] inverse(float[] matrix) {
        // JOML's float matrices and indexed setters first set up their access to memory, which would delay every job.
        Matrix3d square = new Matrix3d(
                matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5], matrix[6], matrix[7], matrix[8]);
        return square.invert().get(new float[matrix.length]);
    }

    @Override
    public String label() {
        return label;
    }

    private static void transform(float[] matrix, float[] rgb, int at) {
        float red = rgb[at];
        float green = rgb[at + 1];
        float blue = rgb[at + 2];
        for (int row = 0; row < 3; row++) {
            rgb[at + row] = matrix[3 * row] * red + matrix[3 * row + 1] * green + matrix[3 * row + 2] * blue;
        }
    }
}
