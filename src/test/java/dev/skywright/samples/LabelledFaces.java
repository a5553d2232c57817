package dev.skywright.samples;

import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.decode.AwtImages;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.function.Consumer;
import org.joml.Vector3d;

/** Draws the calibration sky and the placeholders. */
final class LabelledFaces {
    private static final int SIZE = 1024;

    private LabelledFaces() {}

    /** Its ground colour is its direction and its rings cross every edge, so a wrong face breaks the pattern. */
    static Image calibration(Face face) {
        BufferedImage picture = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < SIZE; y++) {
            for (int x = 0; x < SIZE; x++) {
                Vector3d to = face.direction(Face.coordinate(x, SIZE), Face.coordinate(y, SIZE), new Vector3d());
                picture.setRGB(x, y, ground(to.normalize()).getRGB());
            }
        }
        return paint(picture, pen -> {
            pen.setColor(Color.WHITE);
            write(pen, face.side().toUpperCase(Locale.ROOT), 512, 470, 150);
            write(pen, face.label().split(" ", -1)[1] + "  " + face.key(), 512, 610, 90);
            write(pen, "F", 190, 220, 190);
            pen.fillPolygon(new int[] {512, 452, 572}, new int[] {230, 320, 320}, 3);
            for (int side = 0; side < 4; side++) {
                double angle = side * Math.PI / 2;
                Face beyond = Face.of(face.direction(2 * Math.sin(angle), -2 * Math.cos(angle), new Vector3d()));
                write(
                        pen,
                        beyond.side().toLowerCase(Locale.ROOT),
                        512 + 410 * Math.sin(angle),
                        512 - 450 * Math.cos(angle),
                        40);
            }
        });
    }

    private static Color ground(Vector3d to) {
        double latitude = Math.toDegrees(Math.asin(to.y));
        double longitude = Math.toDegrees(Math.atan2(to.x, to.z));
        double toLine = Math.min(
                Math.abs(Math.IEEEremainder(latitude, 15)),
                Math.abs(latitude) > 75
                        ? 1
                        : Math.abs(Math.IEEEremainder(longitude + 7.5, 15)) * Math.sqrt(1 - to.y * to.y));
        float line = (float) (0.16 * Math.max(0, 1 - toLine / 0.2));
        return new Color(
                (float) (0.38 + 0.33 * to.x) + line,
                (float) (0.38 + 0.28 * to.y) + line,
                (float) (0.42 + 0.36 * to.z) + line);
    }

    static Image placeholder(Face face) {
        return paint(new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB), pen -> {
            pen.setColor(new Color(0x3A4250));
            pen.fillRect(0, 0, SIZE, SIZE);
            pen.setColor(new Color(0x465061));
            pen.setStroke(new BasicStroke(2));
            for (int at = 0; at <= SIZE; at += SIZE / 8) {
                pen.drawLine(at, 0, at, SIZE);
                pen.drawLine(0, at, SIZE, at);
            }
            pen.setColor(new Color(0x8794AB));
            pen.setStroke(new BasicStroke(5));
            pen.drawRect(0, 0, SIZE, SIZE);
            pen.setColor(new Color(0xB7C2D6));
            write(pen, face.label(), 512, 424, 56);
            write(pen, "no image", 512, 476, 28);
        });
    }

    private static Image paint(BufferedImage picture, Consumer<Graphics2D> drawing) {
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        drawing.accept(pen);
        pen.dispose();
        return AwtImages.toImage(picture);
    }

    private static void write(Graphics2D pen, String text, double x, double y, int size) {
        pen.setFont(new Font("DejaVu Sans", Font.BOLD, size));
        pen.drawString(text, (float) (x - pen.getFontMetrics().stringWidth(text) / 2.0), (float) (y + 0.36 * size));
    }
}
