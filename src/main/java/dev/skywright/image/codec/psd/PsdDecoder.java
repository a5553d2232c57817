package dev.skywright.image.codec.psd;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.colour.GamutConversion;
import dev.skywright.image.codec.colour.IccEncoding;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.ColorTags;
import dev.skywright.image.decode.DeclaredSize;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The merged picture of a Photoshop document, PSD or PSB. Its layers are not read. */
public final class PsdDecoder {
    public static final String MAGIC = "8BPS";

    private static final Map<Integer, String> UNREAD_MODES =
            Map.of(0, "Bitmap", 2, "Indexed Color", 4, "CMYK", 7, "Multichannel", 8, "Duotone", 9, "Lab");

    /** PackBits stores a run of 128 in two bytes. */
    private static final int PIXELS_PER_BYTE = 64;

    private static final int HAS_MERGED_DATA_AT = 4;
    private static final int ALPHA = 3;

    private PsdDecoder() {}

    public static Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        PsdHeader header = PsdHeader.read(file);
        requireReadable(header);
        PixelFormat format =
                switch (header.depth()) {
                    case Byte.SIZE -> PixelFormat.SRGB8;
                    case Short.SIZE -> PixelFormat.SRGB16;
                    case Float.SIZE -> PixelFormat.floats(!header.transparent());
                    default -> throw new IOException("its depth is given as " + header.depth() + " bits");
                };
        DeclaredSize.check(file, header.width(), header.height(), Integer.BYTES * format.words(), PIXELS_PER_BYTE);
        PsdPlanes planes = new PsdPlanes(file, header);
        if (DeclaredSize.needsDryRun(
                (double) Integer.BYTES * format.words() * header.width() * header.height(), file.length())) {
            planes.read((plane, y, samples) -> {});
        }
        Image image = new Image(header.width(), header.height(), format);
        planes.read((plane, y, samples) -> store(header, plane, samples, image.row(y)));
        byte[] profile = header.resources().get(PsdHeader.ICC_PROFILE);
        if (profile != null && format.isHdr()) {
            // Floats are linear, whatever curve the working space has.
            IccEncoding.of(profile).ifPresent(encoding -> GamutConversion.toRec709(image, encoding.primaries()));
        }
        List<byte[]> xmp =
                Stream.ofNullable(header.resources().get(PsdHeader.XMP)).toList();
        return GPano.tagged(
                profile == null ? image : ColorTags.fromProfile(image, profile, notes), Xmp.parse(xmp, notes), notes);
    }

    private static void requireReadable(PsdHeader header) throws IOException {
        if (header.mode() != PsdHeader.RGB && header.mode() != PsdHeader.GREY) {
            throw new SkywrightException(
                    "is a Photoshop document in " + UNREAD_MODES.getOrDefault(header.mode(), "an unknown")
                            + " mode, which Skywright does not read. Choose Image > Mode > RGB Color, and save it again.");
        }
        byte[] version = header.resources().getOrDefault(PsdHeader.VERSION_INFO, new byte[0]);
        if (version.length > HAS_MERGED_DATA_AT && version[HAS_MERGED_DATA_AT] == 0) {
            throw new SkywrightException(
                    "was saved without Maximize Compatibility, so it holds layers but no merged picture. Save it again with that option, or flatten it.");
        }
        if (header.channels() < header.colours()) {
            throw new IOException("it has only " + header.channels() + " channels");
        }
    }

    /** The opacity comes after the colours. Photoshop has blended those over white, which is undone here. */
    private static void store(PsdHeader header, int plane, ByteBuffer samples, int[] row) {
        Samples pixels = new Samples(row, header.depth(), row.length / header.width());
        // One plane of grey fills all three colours.
        int last = header.mode() == PsdHeader.GREY ? 2 : plane;
        for (int x = 0; x < header.width(); x++) {
            int value =
                    switch (header.depth()) {
                        case Byte.SIZE -> Byte.toUnsignedInt(samples.get());
                        case Short.SIZE -> Short.toUnsignedInt(samples.getShort());
                        default -> samples.getInt();
                    };
            if (plane == header.colours()) {
                pixels.unmatte(x, value);
                continue;
            }
            for (int channel = plane; channel <= last; channel++) {
                pixels.set(x, channel, value);
            }
            if (plane == 0 && header.depth() < Float.SIZE) {
                pixels.set(x, ALPHA, pixels.full());
            }
        }
    }

    /** A row of an {@link Image} by its samples: integer codes, or the bits of floats. */
    private record Samples(int[] row, int depth, int words) {
        int full() {
            return (int) ((1L << depth) - 1);
        }

        private int word(int x, int channel) {
            return words * x + channel * depth / Integer.SIZE;
        }

        /** 8-bit words are ARGB, and the others are in the order RGBA. */
        private int shift(int channel) {
            return -depth * (channel + (depth == Byte.SIZE ? 2 : 1)) & (Integer.SIZE - 1);
        }

        int get(int x, int channel) {
            return row[word(x, channel)] >>> shift(channel) & full();
        }

        void set(int x, int channel, int value) {
            row[word(x, channel)] ^= (get(x, channel) ^ value) << shift(channel);
        }

        void unmatte(int x, int alpha) {
            for (int channel = 0; channel < ALPHA; channel++) {
                set(x, channel, withoutWhite(get(x, channel), alpha));
            }
            set(x, ALPHA, alpha);
        }

        /** Floats stay premultiplied, and integers become straight. */
        private int withoutWhite(int colour, int alpha) {
            if (depth == Float.SIZE) {
                return Float.floatToRawIntBits(
                        Math.max(0, Float.intBitsToFloat(colour) - (1 - Float.intBitsToFloat(alpha))));
            }
            return alpha == 0 ? 0 : (int) Math.round((double) Math.max(0, colour + alpha - full()) * full() / alpha);
        }
    }
}
