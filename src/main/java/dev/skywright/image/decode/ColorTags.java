package dev.skywright.image.decode;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Converts integer images that are tagged with another colour space to sRGB. */
public final class ColorTags {
    private ColorTags() {}

    /** The result has 16 bits, since 8 would lose shades on the way. */
    public static Image fromGamma(Image stored, double gamma) {
        float[] light = new float[0x10000];
        IntStream.range(0, light.length).forEach(code -> light[code] = (float) StrictMath.pow(code / 65535.0, gamma));
        Image deep = stored.convert(PixelFormat.SRGB16);
        return Image.compute(deep.width(), deep.height(), PixelFormat.SRGB16, Progress.NONE, (y, rgba) -> {
            for (int at = 0; at < rgba.length; at++) {
                float alpha = code(deep.row(y), at | 3) / 65535f;
                rgba[at] = at % 4 == 3 ? alpha : alpha * light[code(deep.row(y), at)];
            }
        });
    }

    public static Image fromProfile(Image stored, byte[] profile, Consumer<String> notes) {
        try {
            return fromSpace(stored, new ICC_ColorSpace(ICC_Profile.getInstance(profile)));
        } catch (IllegalArgumentException | CMMException | ProfileDataException unusable) {
            notes.accept("its colour profile is damaged, so it is read as sRGB.");
            return stored;
        }
    }

    static Image fromSpace(Image stored, ColorSpace space) {
        if (space.isCS_sRGB()
                || space.getType() != ColorSpace.TYPE_RGB
                || stored.format().isHdr()
                || actsLikeSrgb(space)) {
            return stored;
        }
        // A conversion serves one thread at a time, and takes long to make.
        ThreadLocal<ColorConvertOp> conversions = ThreadLocal.withInitial(
                () -> new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null));
        Image converted = new Image(stored.width(), stored.height(), stored.format());
        Parallel.each(stored.height(), Progress.NONE, y -> {
            if (stored.format() == PixelFormat.SRGB8) {
                convertBytes(conversions.get(), stored.row(y), converted.row(y));
            } else {
                convertShorts(conversions.get(), stored.row(y), converted.row(y));
            }
        });
        return converted;
    }

    private static void convertBytes(ColorConvertOp conversion, int[] row, int[] result) {
        WritableRaster line = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, row.length, 1, 3, null);
        byte[] rgb = ((DataBufferByte) line.getDataBuffer()).getData();
        AwtImages.toTriples(row, rgb, 0);
        conversion.filter(line, line);
        for (int x = 0; x < row.length; x++) {
            result[x] = (row[x] & 0xFF000000)
                    | (rgb[3 * x] & 0xFF) << 16
                    | (rgb[3 * x + 1] & 0xFF) << 8
                    | (rgb[3 * x + 2] & 0xFF);
        }
    }

    private static void convertShorts(ColorConvertOp conversion, int[] row, int[] result) {
        WritableRaster line = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, row.length / 2, 1, 3, null);
        short[] rgb = ((DataBufferUShort) line.getDataBuffer()).getData();
        for (int at = 0; at < rgb.length; at++) {
            rgb[at] = (short) code(row, at / 3 * 4 + at % 3);
        }
        conversion.filter(line, line);
        for (int x = 0; x < row.length / 2; x++) {
            result[2 * x] = rgb[3 * x] << 16 | (rgb[3 * x + 1] & 0xFFFF);
            result[2 * x + 1] = rgb[3 * x + 2] << 16 | (row[2 * x + 1] & 0xFFFF);
        }
    }

    // Many profiles are sRGB under another name, and their images must keep their values.
    private static boolean actsLikeSrgb(ColorSpace space) {
        return IntStream.range(0, 27).allMatch(index -> {
            float[] probe = {
                0.2f + 0.3f * (index % 3), 0.2f + 0.3f * (index / 3 % 3), 0.2f + 0.3f * Math.floorDiv(index, 9)
            };
            float[] shown = space.toRGB(probe);
            return IntStream.range(0, 3).allMatch(channel -> Math.abs(shown[channel] - probe[channel]) < 1.5 / 255);
        });
    }

    /** Sample {@code at} of a 16-bit row, counting four to a pixel. */
    private static int code(int[] row, int at) {
        return row[at / 2] >> (at % 2 == 0 ? 16 : 0) & 0xFFFF;
    }
}
