package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.CodeTable;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.Srgb;
import dev.skywright.image.codec.xmp.XmpPacket;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes HDR light as Ultra HDR 1.0: an ordinary JPEG, and after it a second that holds a gain for each channel of
 * each pixel. The base is the light itself up to a knee, and nears white above it. A tone curve would look better in
 * a plain viewer, but three.js applies the gain to sRGB codes, which is close to right only for a base near white.
 */
public final class UltraHdrEncoder {
    private static final float KNEE = 0.7f;
    /** Below 1, so that the base has room to make up for a gain that was stored too low. */
    private static final float CEILING = 0.92f;
    /** Around a sun the map's codes are coarse and its JPEG rings, so the base leaves this much more room there. */
    private static final float SUN_MARGIN = 0.25f;

    private static final float SUN_RADIANCE = 100;
    /** Spends more codes on small gains, which cover wide smooth areas. */
    private static final double GAMMA = 0.5;
    /** One code of the map is up to 9% of the light, so it bears less loss than the base. */
    private static final int LEAST_MAP_QUALITY = 98;

    private static final int STEPS_PER_STOP = 16;
    private static final int OPAQUE = 0xFF << 24;

    // The Multi-Picture Format's index (CIPA DC-007), which is a TIFF directory.
    private static final String MPF = "MPF\0";
    private static final String BIG_ENDIAN_TIFF = "MM\0*";
    private static final int TIFF_HEADER_BYTES = 8;
    private static final int INDEX_BYTES = 86;
    private static final int ENTRIES_AT = 50;
    private static final int ENTRIES_BYTES = 32;
    private static final short VERSION_TAG = (short) 0xB000;
    private static final short COUNT_TAG = (short) 0xB001;
    private static final short ENTRIES_TAG = (short) 0xB002;
    private static final short LONG = 4;
    private static final short UNDEFINED = 7;
    private static final int PRIMARY_IMAGE = 0x030000;

    private final Image light;
    private final double maxStops;
    private final CodeTable gains;

    private UltraHdrEncoder(Image light) {
        this.light = light;
        double stops = StrictMath.log(gainFor(RadianceRange.of(List.of(light)).max())) / StrictMath.log(2);
        maxStops = Math.max(1, Math.ceil(stops * STEPS_PER_STOP) / STEPS_PER_STOP);
        gains = new CodeTable(code -> StrictMath.pow(2, maxStops * StrictMath.pow(code, 1 / GAMMA)));
    }

    /** {@code tags} go into the base picture. */
    public static void write(Image light, int quality, XmpPacket tags, OutputStream out, Progress progress)
            throws IOException {
        UltraHdrEncoder encoder = new UltraHdrEncoder(light);
        TaggedJpeg map = new TaggedJpeg(
                        encoder.map(progress.between(0, 0.4)), Math.max(quality, LEAST_MAP_QUALITY), Progress.NONE)
                .add(encoder.mapTags());
        // The base is divided by the gain that a reader will see, so the map's losses cancel.
        Image seen = new ImageIoDecoder("JPEG")
                .readPixels(InputFile.held(Path.of("gain map"), map.untagged()), note -> {})
                .convert(PixelFormat.SRGB8);
        TaggedJpeg base = new TaggedJpeg(encoder.base(seen, progress.between(0.5, 1)), quality, Progress.NONE)
                .add(directory(tags, map.length()));
        int indexAt = base.nextContentAt();
        int baseBytes = indexAt + INDEX_BYTES + base.tailBytes();
        base.add(JpegSegments.APP2, index(baseBytes, map.length(), indexAt + MPF.length()))
                .writeTo(out);
        map.writeTo(out);
    }

    private static float gainFor(float radiance) {
        float over = Math.min(radiance, Half.MAX) - KNEE;
        float room = CEILING - KNEE;
        if (!(over > 0)) {
            return 1;
        }
        float margin = 1 + SUN_MARGIN * over / (over + SUN_RADIANCE);
        return margin * (KNEE + over) / (KNEE + room * over / (room + over));
    }

    /** The 8-bit code of one channel of one pixel in a row. {@code shift} is where that channel lies in a word. */
    private interface ChannelCoder {
        int code(float radiance, int x, int shift);
    }

    private Image map(Progress progress) {
        return codes(progress, y -> (radiance, x, shift) -> radiance > KNEE ? gains.code(gainFor(radiance)) : 0);
    }

    private Image base(Image map, Progress progress) {
        return codes(progress, y -> {
            int[] row = map.row(y);
            return (radiance, x, shift) -> Srgb.encode8(Math.min(radiance, Half.MAX) / gains.value(row[x] >> shift));
        });
    }

    private Image codes(Progress progress, IntFunction<ChannelCoder> coders) {
        Image image = Image.opaqueSrgb8(light.width(), light.height());
        Parallel.rows(light.height(), progress, (from, to) -> {
            float[] rgba = new float[4 * light.width()];
            for (int y = from; y < to; y++) {
                light.readRow(y, rgba);
                ChannelCoder coder = coders.apply(y);
                int[] row = image.row(y);
                for (int x = 0; x < row.length; x++) {
                    row[x] = OPAQUE
                            | coder.code(rgba[4 * x], x, 16) << 16
                            | coder.code(rgba[4 * x + 1], x, 8) << 8
                            | coder.code(rgba[4 * x + 2], x, 0);
                }
            }
        });
        return image;
    }

    private static XmpPacket versioned(XmpPacket tags) {
        return tags.withSchema("hdrgm", GainMapMetadata.HDRGM).with("hdrgm:Version", "1.0");
    }

    private XmpPacket mapTags() {
        String stops = BigDecimal.valueOf(maxStops).toPlainString();
        return versioned(XmpPacket.EMPTY)
                .with("hdrgm:GainMapMin", 0)
                .with("hdrgm:GainMapMax", stops)
                .with("hdrgm:Gamma", GAMMA)
                .with("hdrgm:OffsetSDR", 0)
                .with("hdrgm:OffsetHDR", 0)
                .with("hdrgm:HDRCapacityMin", 0)
                .with("hdrgm:HDRCapacityMax", stops)
                .with("hdrgm:BaseRenditionIsHDR", "False");
    }

    private static XmpPacket directory(XmpPacket tags, int mapBytes) {
        String item = "<rdf:li rdf:parseType=\"Resource\"><Container:Item Item:Mime=\"image/jpeg\" Item:Semantic=";
        return versioned(tags)
                .withSchema("Container", "http://ns.google.com/photos/1.0/container/")
                .withSchema("Item", GainMapFinder.CONTAINER_ITEM)
                .withElement("<Container:Directory><rdf:Seq>\n"
                        + item + "\"Primary\"/></rdf:li>\n"
                        + item + "\"GainMap\" Item:Length=\"" + mapBytes + "\"/></rdf:li>\n"
                        + "</rdf:Seq></Container:Directory>\n");
    }

    /** Offsets count from {@code origin}, where the TIFF header lies in the file. */
    private static byte[] index(int baseBytes, int mapBytes, int origin) {
        ByteBuffer index = ByteBuffer.allocate(INDEX_BYTES);
        index.put(ascii(MPF + BIG_ENDIAN_TIFF)).putInt(TIFF_HEADER_BYTES).putShort((short) 3);
        index.putShort(VERSION_TAG).putShort(UNDEFINED).putInt(4).put(ascii("0100"));
        index.putShort(COUNT_TAG).putShort(LONG).putInt(1).putInt(2);
        index.putShort(ENTRIES_TAG).putShort(UNDEFINED).putInt(ENTRIES_BYTES).putInt(ENTRIES_AT);
        // No directory follows. Then for each picture: its kind, length, offset and dependants.
        index.putInt(0);
        index.putInt(PRIMARY_IMAGE).putInt(baseBytes).putInt(0).putInt(0);
        index.putInt(0).putInt(mapBytes).putInt(baseBytes - origin).putInt(0);
        return index.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
