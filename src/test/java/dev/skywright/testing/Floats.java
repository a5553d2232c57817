package dev.skywright.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;

/** HDR pictures for tests: written as flat Radiance by the format's definition, and read by OpenImageIO. */
public final class Floats {
    private Floats() {}

    public static Path writeHdr(Path file, int width, int height, BiFunction<Integer, Integer, double[]> rgb) {
        byte[] header = ("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + height + " +X " + width + "\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes =
                ByteBuffer.allocate(header.length + 4 * width * height).put(header);
        for (int pixel = 0; pixel < width * height; pixel++) {
            double[] light = rgb.apply(pixel % width, pixel / width);
            int exponent =
                    Math.max(-100, Math.getExponent(Arrays.stream(light).max().orElseThrow()) + 1);
            Arrays.stream(light)
                    .forEach(value -> bytes.put((byte) Math.min(255, Math.round(Math.scalb(value, 8 - exponent)))));
            bytes.put((byte) (exponent + 128));
        }
        try {
            return Files.write(file, bytes.array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Path constantPanorama(Path file, double value) {
        return writeHdr(file, 64, 32, (x, y) -> new double[] {value, value, value});
    }

    /** Each pixel's channels, row by row. */
    public static double[][] read(Path file) {
        return Run.tool("oiiotool", "--dumpdata", file)
                .out()
                .lines()
                .filter(line -> line.stripLeading().startsWith("Pixel ("))
                .map(Floats::channels)
                .toArray(double[][]::new);
    }

    /** From "Pixel (x, y): 1 2 3", which for whole numbers goes on with the same as fractions in brackets. */
    private static double[] channels(String line) {
        int start = line.indexOf(": ") + 2;
        int bracket = line.indexOf('(', start);
        return Arrays.stream(line.substring(start, bracket < 0 ? line.length() : bracket)
                        .strip()
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
