package dev.skywright.image.codec.psd;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.xmp.Xmp;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a PSD or PSB file says before its merged picture.
 *
 * @param large whether it is a PSB, whose lengths are twice as wide
 * @param channels how many planes the file has: its colours, then alpha channels and spot colours
 * @param transparent whether the plane after the colours is the picture's opacity, and not a saved selection
 * @param resources the image resources that we use, by their ID
 * @param dataAt the offset of the merged picture
 */
record PsdHeader(
        boolean large,
        int channels,
        int width,
        int height,
        int depth,
        int mode,
        boolean transparent,
        Map<Integer, byte[]> resources,
        long dataAt) {
    static final int GREY = 1;
    static final int RGB = 3;
    static final int ICC_PROFILE = 1039;
    static final int VERSION_INFO = 1057;
    static final int XMP = 1060;

    private static final int ALPHA_IDENTIFIERS = 1053;
    private static final Set<Integer> USED = Set.of(ICC_PROFILE, ALPHA_IDENTIFIERS, VERSION_INFO, XMP);
    private static final int FIXED_BYTES = 26;
    private static final int LEAST_BLOCK_BYTES = 12;

    /** The tagged blocks in which 16-bit and 32-bit files keep their layers. */
    private static final Set<String> LAYER_KEYS = Set.of("Layr", "Lr16", "Lr32");

    private static final Set<String> TRANSPARENCY_KEYS = Set.of("Mtrn", "Mt16", "Mt32");

    static PsdHeader read(InputFile file) throws IOException {
        try (DataInputStream in = new DataInputStream(file.open())) {
            in.skipNBytes(PsdDecoder.MAGIC.length());
            int version = in.readUnsignedShort();
            if (version != 1 && version != 2) {
                throw new IOException("its version is given as " + version);
            }
            boolean large = version == 2;
            in.skipNBytes(6);
            int channels = in.readUnsignedShort();
            int height = in.readInt();
            int width = in.readInt();
            int depth = in.readUnsignedShort();
            int mode = in.readUnsignedShort();
            long palette = length(in, false);
            in.skipNBytes(palette);
            long resourceBytes = length(in, false);
            Map<Integer, byte[]> resources = resources(in, resourceBytes);
            long layerBytes = length(in, large);
            long layersAt = FIXED_BYTES + palette + resourceBytes + 2 * Integer.BYTES + lengthBytes(large);
            file.requireInside(layersAt, layerBytes);
            int layers = channels > colours(mode) ? layerCount(in, layerBytes, large) : 1;
            boolean transparent = layers < 0 || (layers == 0 && isUnnumbered(resources.get(ALPHA_IDENTIFIERS)));
            return new PsdHeader(
                    large, channels, width, height, depth, mode, transparent, resources, layersAt + layerBytes);
        }
    }

    private static int colours(int mode) {
        return mode == RGB ? 3 : 1;
    }

    int colours() {
        return colours(mode);
    }

    /** How many planes make the picture. */
    int planes() {
        return colours() + (transparent ? 1 : 0);
    }

    int rowBytes() {
        return width * depth / Byte.SIZE;
    }

    private static int lengthBytes(boolean large) {
        return large ? Long.BYTES : Integer.BYTES;
    }

    private static long length(DataInputStream in, boolean large) throws IOException {
        return large ? in.readLong() : Integer.toUnsignedLong(in.readInt());
    }

    private static Map<Integer, byte[]> resources(DataInputStream in, long length) throws IOException {
        Map<Integer, byte[]> found = new HashMap<>();
        long left = length;
        while (left >= LEAST_BLOCK_BYTES) {
            in.skipNBytes(Integer.BYTES);
            int id = in.readUnsignedShort();
            // The name with its length byte, and the data, are each padded to an even length.
            int name = in.readUnsignedByte() | 1;
            in.skipNBytes(name);
            long size = length(in, false);
            left -= LEAST_BLOCK_BYTES - 1 + name + size;
            if (left < 0) {
                throw new IOException("an image resource is longer than its section");
            }
            byte[] kept = in.readNBytes(USED.contains(id) ? (int) Math.min(size, Xmp.LONGEST_PACKET + 1) : 0);
            if (kept.length > 0) {
                found.put(id, kept);
            }
            long padding = Math.min(left, size % 2);
            in.skipNBytes(size - kept.length + padding);
            left -= padding;
        }
        in.skipNBytes(left);
        return found;
    }

    /** Negative if the file declares that its merged picture has transparency. */
    private static int layerCount(DataInputStream in, long length, boolean large) throws IOException {
        if (length < lengthBytes(large) + Integer.BYTES) {
            return 0;
        }
        if (length(in, large) != 0) {
            return in.readShort();
        }
        long globalMask = length(in, false);
        in.skipNBytes(globalMask);
        long left = length - lengthBytes(large) - Integer.BYTES - globalMask;
        // Photoshop writes these blocks before any other.
        if (left < LEAST_BLOCK_BYTES) {
            return 0;
        }
        in.skipNBytes(Integer.BYTES);
        String key = new String(in.readNBytes(Integer.BYTES), StandardCharsets.ISO_8859_1);
        if (TRANSPARENCY_KEYS.contains(key)) {
            return -1;
        }
        return LAYER_KEYS.contains(key) && length(in, large) != 0 ? in.readShort() : 0;
    }

    /** Photoshop numbers its saved selections from 1. Other programs write opacity with no number, or with 0. */
    private static boolean isUnnumbered(byte @Nullable [] identifiers) {
        return identifiers == null
                || identifiers.length < Integer.BYTES
                || ByteBuffer.wrap(identifiers).getInt() == 0;
    }
}
