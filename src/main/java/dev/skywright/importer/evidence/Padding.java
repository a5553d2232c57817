package dev.skywright.importer.evidence;

import dev.skywright.image.Image;
import dev.skywright.scene.picture.Region;

/** Finds the bands of one colour with which a picture was brought to a power of two. */
public final class Padding {
    private static final int POINTS = 48;
    private static final double SAME = 5 / 255.0;

    private Padding() {}

    /** The picture without such bands: all of it if it has none, or is nothing else. */
    public static Region content(Image picture) {
        int width = picture.width();
        int height = picture.height();
        int left = band(picture, true, 0, 1);
        int right = band(picture, true, width - 1, -1);
        int top = band(picture, false, 0, 1);
        int bottom = band(picture, false, height - 1, -1);
        if (left + right >= width || top + bottom >= height) {
            return Region.DEFAULT;
        }
        return new Region(
                (double) left / width,
                (double) top / height,
                (double) (width - left - right) / width,
                (double) (height - top - bottom) / height);
    }

    /** How many columns or rows from one border on have that border's colour all along. */
    private static int band(Image picture, boolean columns, int start, int step) {
        PictureProbe probe = new PictureProbe(picture);
        int count = columns ? picture.width() : picture.height();
        int length = columns ? picture.height() : picture.width();
        float[] colour = columns ? probe.at(start, 0) : probe.at(0, start);
        for (int depth = 0; depth < count; depth++) {
            for (int point = 0; point < POINTS; point++) {
                double along = (point + 0.5) * length / POINTS;
                int line = start + step * depth;
                if (PictureProbe.distance(colour, columns ? probe.at(line, along) : probe.at(along, line)) > SAME) {
                    return depth;
                }
            }
        }
        return count;
    }
}
