package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RowSource;
import dev.skywright.image.codec.colour.ColourEncoding;
import dev.skywright.image.codec.colour.GamutConversion;
import dev.skywright.image.codec.colour.Primaries;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** A JPEG whose pixels say how much brighter than the base picture the scene was. */
record GainMap(InputFile file, JpegSegments segments, GainMapMetadata metadata) {
    static final String DAMAGED = "its gain map is missing or damaged, so it is read as a plain photo.";

    /** The full HDR picture in Rec. 709, or empty with a note if the map's pixels cannot be read. */
    Optional<Image> applyTo(InputFile photo, JpegSegments tags, Consumer<String> notes) throws IOException {
        ColourEncoding encoding = tags.encoding(notes).orElse(ColourEncoding.SRGB);
        if (metadata.baseIsHdr()) {
            return Optional.of(encoding.decode(storedPixels(photo, tags, notes)).convert(PixelFormat.RGB_FLOAT));
        }
        Image map;
        try {
            map = storedPixels(file, segments, notes);
        } catch (IOException | SkywrightException damage) {
            notes.accept(DAMAGED);
            return Optional.empty();
        }
        Image base = storedPixels(photo, tags, notes);
        Primaries space = metadata.inBaseSpace()
                ? encoding.primaries()
                : segments.encoding(notes).orElse(encoding).primaries();
        GamutConversion before = new GamutConversion(encoding.primaries(), space);
        GamutConversion after = new GamutConversion(space, Primaries.REC_709);
        RowSource light = encoding.linear(base);
        return Optional.of(
                Image.compute(base.width(), base.height(), PixelFormat.RGB_FLOAT, Progress.NONE, (y, rgba) -> {
                    light.readRow(y, rgba);
                    before.apply(rgba, 4);
                    brighten(rgba, base.width(), map, position(y, base.height(), map.height()));
                    after.apply(rgba, 4);
                }));
    }

    /** The map is filtered bilinearly as it is stored, before its gamma. */
    private void brighten(float[] rgba, int width, Image map, double mapY) {
        int[] upper = map.row((int) mapY);
        int[] lower = map.row((int) Math.ceil(mapY));
        double down = mapY - (int) mapY;
        for (int x = 0; x < width; x++) {
            double mapX = position(x, width, map.width());
            for (int channel = 0; channel < 3; channel++) {
                double value = (1 - down) * sample(upper, mapX, channel) + down * sample(lower, mapX, channel);
                rgba[4 * x + channel] = metadata.curves().get(channel).apply(rgba[4 * x + channel], value);
            }
        }
    }

    /** Where a pixel's centre lies among the centres of the map's pixels. */
    private static double position(int pixel, int size, int mapSize) {
        return Math.max(0, Math.min(mapSize - 1, (pixel + 0.5) * mapSize / size - 0.5));
    }

    private static double sample(int[] row, double x, int channel) {
        int shift = Byte.SIZE * (2 - channel);
        int left = row[(int) x] >> shift & 0xFF;
        int right = row[Math.min(row.length - 1, (int) x + 1)] >> shift & 0xFF;
        return (left + (x - (int) x) * (right - left)) / 255;
    }

    /** ImageIO would convert by the colour profile and clip to sRGB, so the profile's segments lose their name. */
    private static Image storedPixels(InputFile jpeg, JpegSegments tags, Consumer<String> notes) throws IOException {
        byte[] bytes = jpeg.slice(0, jpeg.length()).array();
        for (JpegSegments.Segment part : tags.named(JpegSegments.APP2, JpegSegments.ICC_PROFILE)) {
            bytes[(int) part.offset() - JpegSegments.ICC_PROFILE.length() - 1] = '_';
        }
        return new ImageIoDecoder("JPEG")
                .readPixels(InputFile.held(jpeg.path(), bytes), notes)
                .convert(PixelFormat.SRGB8);
    }
}
