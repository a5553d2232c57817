package dev.skywright.image.container;

import dev.skywright.image.Image;
import dev.skywright.image.Srgb;
import java.util.List;
import java.util.stream.IntStream;

/** Writers disagree on what storing the bottom row first does to a cube. The edges of its top and bottom tell. */
final class CapSeams {
    /** How many times better the faces must meet in an unusual way, to be taken so. */
    private static final double CLEARLY_BETTER = 3;
    /** A mean difference in sRGB, from 0 to 1, too small to count as evidence. */
    private static final double NOISE = 0.002;

    private CapSeams() {}

    static boolean clearlyBeats(List<Image> unusual, List<Image> usual) {
        return CLEARLY_BETTER * mismatch(unusual) + NOISE < mismatch(usual);
    }

    /** The mean difference across the eight edges of the top and bottom faces. */
    private static double mismatch(List<Image> faces) {
        int last = faces.get(0).width() - 1;
        Image px = faces.get(0);
        Image nx = faces.get(1);
        Image py = faces.get(2);
        Image ny = faces.get(3);
        Image pz = faces.get(4);
        Image nz = faces.get(5);
        double sum = 0;
        for (int at = 0; at <= last; at++) {
            sum += difference(py.pixel(at, last), pz.pixel(at, 0))
                    + difference(py.pixel(at, 0), nz.pixel(last - at, 0))
                    + difference(py.pixel(0, at), nx.pixel(at, 0))
                    + difference(py.pixel(last, at), px.pixel(last - at, 0))
                    + difference(ny.pixel(at, 0), pz.pixel(at, last))
                    + difference(ny.pixel(at, last), nz.pixel(last - at, last))
                    + difference(ny.pixel(0, at), nx.pixel(last - at, last))
                    + difference(ny.pixel(last, at), px.pixel(at, last));
        }
        return sum / (8 * (last + 1));
    }

    private static double difference(float[] one, float[] other) {
        return IntStream.range(0, 3)
                        .map(channel -> Math.abs(Srgb.encode8(one[channel]) - Srgb.encode8(other[channel])))
                        .sum()
                / (3 * 255.0);
    }
}
