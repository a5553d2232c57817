package dev.skywright.image.decode;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;

/** Converts AWT's images to ours. */
public final class AwtImages {
    private AwtImages() {}

    public static Image toImage(BufferedImage source) {
        ColorModel model = source.getColorModel();
        if (model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE) {
            return fromFloats(source.getRaster(), model);
        }
        boolean samples = holdsPlainSamples(model);
        boolean deep = samples && model.getComponentSize(0) > 8;
        Image image = new Image(source.getWidth(), source.getHeight(), deep ? PixelFormat.SRGB16 : PixelFormat.SRGB8);
        Parallel.rows(image.height(), Progress.NONE, (from, to) -> {
            for (int y = from; y < to; y++) {
                if (samples && holdsByteTriples(source)) {
                    copyTriples(source.getRaster(), y, image.row(y));
                } else if (samples) {
                    copySamples(source.getRaster(), model, y, image);
                } else if (source.getType() == BufferedImage.TYPE_INT_ARGB
                        || source.getType() == BufferedImage.TYPE_INT_RGB) {
                    copyWords(source.getRaster(), y, model.hasAlpha() ? 0 : 0xFF000000, image.row(y));
                } else {
                    source.getRGB(0, y, image.width(), 1, image.row(y), 0, image.width());
                }
            }
        });
        return samples ? ColorTags.fromSpace(image, model.getColorSpace()) : image;
    }

    private static boolean holdsPlainSamples(ColorModel model) {
        int space = model.getColorSpace().getType();
        return model instanceof ComponentColorModel
                && (space == ColorSpace.TYPE_RGB || space == ColorSpace.TYPE_GRAY)
                && !model.isAlphaPremultiplied()
                && model.getComponentSize(0) <= 16;
    }

    /** Puts a row of 8-bit pixels into {@code rgb} as red, green and blue bytes. */
    public static void toTriples(int[] row, byte[] rgb, int start) {
        for (int x = 0; x < row.length; x++) {
            rgb[start + 3 * x] = (byte) (row[x] >> 16);
            rgb[start + 3 * x + 1] = (byte) (row[x] >> 8);
            rgb[start + 3 * x + 2] = (byte) row[x];
        }
    }

    /** Floats are linear light. */
    private static Image fromFloats(Raster raster, ColorModel model) {
        int bands = raster.getNumBands();
        int colours = model.getNumColorComponents();
        return Image.compute(
                raster.getWidth(),
                raster.getHeight(),
                PixelFormat.floats(!model.hasAlpha()),
                Progress.NONE,
                (y, rgba) -> {
                    float[] samples = raster.getPixels(0, y, raster.getWidth(), 1, (float[]) null);
                    for (int at = 0; at < rgba.length; at++) {
                        float alpha = model.hasAlpha() ? samples[at / 4 * bands + colours] : 1;
                        rgba[at] = at % 4 == 3
                                ? alpha
                                : samples[at / 4 * bands + at % 4 % colours]
                                        * (model.isAlphaPremultiplied() ? 1 : alpha);
                    }
                });
    }

    private static void copyWords(Raster raster, int y, int alpha, int[] row) {
        raster.getDataElements(0, y, row.length, 1, row);
        for (int x = 0; x < row.length; x++) {
            row[x] |= alpha;
        }
    }

    private static boolean holdsByteTriples(BufferedImage source) {
        Raster raster = source.getRaster();
        return source.getColorModel().getPixelSize() == 24
                && raster.getNumBands() == 3
                && raster.getParent() == null
                && raster.getSampleModel() instanceof PixelInterleavedSampleModel
                && raster.getDataBuffer() instanceof DataBufferByte;
    }

    private static void copyTriples(Raster raster, int y, int[] row) {
        byte[] bytes = ((DataBufferByte) raster.getDataBuffer()).getData();
        PixelInterleavedSampleModel layout = (PixelInterleavedSampleModel) raster.getSampleModel();
        int red = layout.getOffset(0, y, 0);
        int green = layout.getOffset(0, y, 1);
        int blue = layout.getOffset(0, y, 2);
        int stride = layout.getPixelStride();
        for (int x = 0, at = 0; x < row.length; x++, at += stride) {
            row[x] = 0xFF000000
                    | (bytes[red + at] & 0xFF) << 16
                    | (bytes[green + at] & 0xFF) << 8
                    | (bytes[blue + at] & 0xFF);
        }
    }

    // Samples are taken as stored: getRGB would treat grey as linear light and brighten it.
    private static void copySamples(Raster raster, ColorModel model, int y, Image image) {
        int bands = raster.getNumBands();
        int[] samples = raster.getPixels(0, y, image.width(), 1, (int[]) null);
        int max = (1 << model.getComponentSize(0)) - 1;
        boolean deep = image.format() == PixelFormat.SRGB16;
        int full = deep ? 0xFFFF : 0xFF;
        if (max != full) {
            for (int index = 0; index < samples.length; index++) {
                samples[index] = (int) (((long) samples[index] * full + max / 2) / max);
            }
        }
        int step = model.getNumColorComponents() == 1 ? 0 : 1;
        int[] row = image.row(y);
        for (int x = 0, at = 0; x < image.width(); x++, at += bands) {
            int alpha = model.hasAlpha() ? samples[at + model.getNumColorComponents()] : full;
            if (deep) {
                row[2 * x] = samples[at] << 16 | samples[at + step];
                row[2 * x + 1] = samples[at + 2 * step] << 16 | alpha;
            } else {
                row[x] = alpha << 24 | samples[at] << 16 | samples[at + step] << 8 | samples[at + 2 * step];
            }
        }
    }
}
