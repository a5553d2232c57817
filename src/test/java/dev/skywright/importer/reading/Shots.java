package dev.skywright.importer.reading;

import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;

/** Pictures of one test sky in many projections, each from that projection's definition. */
final class Shots {
    static final int BLACK = 0xFF000000;

    private Shots() {}

    /** Smooth, and without any symmetry: every turn, flip or wrong angle changes it. */
    static int sky(double[] to) {
        double length = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
        int argb = BLACK;
        for (int channel = 0; channel < 3; channel++) {
            double ripple = Math.sin(5 * (to[(channel + 1) % 3] + 0.6 * to[(channel + 2) % 3]) / length + channel);
            argb |= (int) Math.round(255 * (0.52 + 0.3 * to[channel] / length + 0.13 * ripple)) << (16 - 8 * channel);
        }
        return argb;
    }

    static double[] bearing(double azimuth, double elevation) {
        double ring = Math.cos(Math.toRadians(elevation));
        return new double[] {
            ring * Math.sin(Math.toRadians(azimuth)),
            Math.sin(Math.toRadians(elevation)),
            ring * Math.cos(Math.toRadians(azimuth))
        };
    }

    /** {@code view} takes u and v from -1 to 1, rightward and upward. */
    static BufferedImage of(int width, int height, ToIntBiFunction<Double, Double> view) {
        return Skies.picture(
                width, height, (x, y) -> view.applyAsInt((2.0 * x + 1) / width - 1, 1 - (2.0 * y + 1) / height));
    }

    static BufferedImage equirect(int width, int height, double yaw) {
        return of(width, height, (u, v) -> sky(bearing(180 * u + yaw, 90 * v)));
    }

    /** A lens that looks along +Z, whose own directions {@code mount} takes to the sky's. */
    static BufferedImage fisheye(int side, double angle, UnaryOperator<double[]> mount) {
        return of(side, side, (u, v) -> {
            double radius = Math.hypot(u, v);
            double off = radius * Math.toRadians(angle / 2);
            return radius > 1
                    ? BLACK
                    : sky(mount.apply(
                            new double[] {Math.sin(off) * u / radius, Math.sin(off) * v / radius, Math.cos(off)}));
        });
    }

    /** Seen by a camera that looks along -Z, so that the ball's middle shows the front. */
    static BufferedImage ball(int side, ToIntBiFunction<Double, Double> around) {
        return of(side, side, (u, v) -> {
            double depth = Math.sqrt(1 - u * u - v * v);
            return Math.hypot(u, v) > 1
                    ? around.applyAsInt(u, v)
                    : sky(new double[] {-2 * depth * u, 2 * depth * v, 2 * depth * depth - 1});
        });
    }

    static BufferedImage strip(int side) {
        return Skies.picture(
                6 * side, side, (x, y) -> sky(Skies.texelDirection(Skies.FACES.get(x / side), x % side, y, side)));
    }

    static BufferedImage beside(BufferedImage left, BufferedImage right) {
        return Skies.picture(
                2 * left.getWidth(),
                left.getHeight(),
                (x, y) -> x < left.getWidth() ? left.getRGB(x, y) : right.getRGB(x - left.getWidth(), y));
    }

    static BufferedImage above(BufferedImage upper, BufferedImage lower) {
        return Skies.picture(
                upper.getWidth(),
                2 * upper.getHeight(),
                (x, y) -> y < upper.getHeight() ? upper.getRGB(x, y) : lower.getRGB(x, y - upper.getHeight()));
    }

    static BufferedImage inside(
            int width, int height, BufferedImage picture, int left, int top, IntBinaryOperator around) {
        return Skies.picture(
                width,
                height,
                (x, y) -> x >= left && y >= top && x < left + picture.getWidth() && y < top + picture.getHeight()
                        ? picture.getRGB(x - left, y - top)
                        : around.applyAsInt(x, y));
    }

    /** A JPEG with GPano tags, given as names and values in turn. */
    static Path tagged(BufferedImage picture, Path file, Object... tags) throws IOException {
        StringBuilder xmp = new StringBuilder(
                "http://ns.adobe.com/xap/1.0/\0<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description rdf:about='' xmlns:GPano='http://ns.google.com/photos/1.0/panorama/'");
        for (int at = 0; at < tags.length; at += 2) {
            xmp.append(" GPano:")
                    .append(tags[at])
                    .append("='")
                    .append(tags[at + 1])
                    .append("'");
        }
        byte[] packet = xmp.append("/></rdf:RDF></x:xmpmeta>").toString().getBytes(StandardCharsets.UTF_8);
        Path plain = Skies.write(picture, file.resolveSibling("untagged.png"));
        Run.tool("convert", plain, "-quality", "98", "-sampling-factor", "1x1", file);
        byte[] jpeg = Files.readAllBytes(file);
        ByteBuffer whole = ByteBuffer.allocate(jpeg.length + 4 + packet.length);
        whole.put(jpeg, 0, 2)
                .putShort((short) 0xFFE1)
                .putShort((short) (packet.length + 2))
                .put(packet)
                .put(jpeg, 2, jpeg.length - 2);
        return Files.write(file, whole.array());
    }
}
