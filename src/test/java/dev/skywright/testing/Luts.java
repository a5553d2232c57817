package dev.skywright.testing;

import dev.skywright.core.Curves;
import dev.skywright.core.io.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes .cube look-up tables. */
public final class Luts {
    private Luts() {}

    /** A look with lifted blacks, dull whites, an S curve and crosstalk between the channels. */
    public static double[] film(double[] rgb) {
        double grey = (rgb[0] + rgb[1] + rgb[2]) / 3;
        return new double[] {
            0.04 + 0.94 * Curves.smoothstep(0, 1, 0.8 * rgb[0] + 0.2 * grey),
            0.03 + 0.9 * (0.85 * rgb[1] + 0.15 * rgb[0] * rgb[2]),
            0.1 + 0.75 * Math.pow(0.7 * rgb[2] + 0.3 * rgb[1], 1.2)
        };
    }

    public static String text(int size, UnaryOperator<double[]> look) {
        StringBuilder text = new StringBuilder("TITLE \"Test\"\nLUT_3D_SIZE " + size + "\n");
        for (int index = 0; index < size * size * size; index++) {
            int[] place = {index % size, index / size % size, index / size / size};
            double[] rgb = look.apply(
                    IntStream.of(place).mapToDouble(step -> step / (size - 1.0)).toArray());
            text.append(String.format(Locale.ROOT, "%.6f %.6f %.6f\n", rgb[0], rgb[1], rgb[2]));
        }
        return text.toString();
    }

    public static Path write(Path file, int size, UnaryOperator<double[]> look) {
        AtomicFiles.write(file, out -> out.write(text(size, look).getBytes(StandardCharsets.US_ASCII)));
        return file;
    }
}
