package dev.skywright.image.codec;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.PixelFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;

/** Truevision TGA: palette, grey or true colour, plain or run-length coded, from any corner. */
public final class TgaDecoder implements ImageDecoder {
    private static final int PALETTE = 1;
    private static final int GREY = 3;
    private static final int RUN_LENGTH = 8;

    @Override
    public String name() {
        return "TGA";
    }

    @Override
    public boolean recognises(FileHead head) {
        boolean hasPalette = head.at(1) == 1 && Set.of(15, 16, 24, 32).contains(head.at(7));
        return (hasPalette || head.at(1) == 0)
                && Set.of(1, 2, 3, 9, 10, 11).contains(head.at(2))
                && Set.of(8, 15, 16, 24, 32).contains(head.at(16));
    }

    @Override
    public Image decode(InputFile file, Consumer<String> notes) throws IOException {
        try (InputStream stream = file.open()) {
            ByteReader in = new ByteReader(stream);
            int labelLength = in.next();
            boolean hasPalette = in.next() == 1;
            int type = in.next();
            int firstEntry = in.littleEndian(2);
            int entries = in.littleEndian(2);
            int entryBits = in.next();
            in.skip(4);
            int width = in.littleEndian(2);
            int height = in.littleEndian(2);
            int bits = in.next();
            int descriptor = in.next();
            in.skip(labelLength);
            DeclaredSize.check(file, width, height, 8, 64);
            int[] palette = new int[hasPalette ? firstEntry + entries : 0];
            for (int entry = firstEntry; entry < palette.length; entry++) {
                palette[entry] = colour(in.littleEndian((entryBits + 7) / 8), entryBits);
            }
            Image image = new Image(width, height, PixelFormat.SRGB8);
            readPixels(in, type, bits, palette, image);
            dropUnusedAlpha(image, (descriptor & 0xF) != 0);
            Orientation rows = (descriptor & 0x20) == 0 ? Orientation.FLIP_VERTICAL : Orientation.UPRIGHT;
            return ((descriptor & 0x10) == 0 ? rows : rows.then(Orientation.FLIP_HORIZONTAL)).apply(image);
        }
    }

    private static void readPixels(ByteReader in, int type, int bits, int[] palette, Image image) throws IOException {
        int leftInPacket = (type & RUN_LENGTH) == 0 ? -1 : 0;
        boolean repeating = false;
        int argb = 0;
        for (int y = 0; y < image.height(); y++) {
            int[] row = image.row(y);
            for (int x = 0; x < row.length; x++) {
                boolean packetStart = leftInPacket == 0;
                if (packetStart) {
                    int header = in.next();
                    leftInPacket = (header & 0x7F) + 1;
                    repeating = header >= 0x80;
                }
                if (packetStart || !repeating) {
                    argb = pixel(in.littleEndian((bits + 7) / 8), type & ~RUN_LENGTH, bits, palette);
                }
                row[x] = argb;
                leftInPacket = Math.max(-1, leftInPacket - 1);
            }
        }
    }

    private static int pixel(int value, int kind, int bits, int[] palette) throws IOException {
        if (kind == PALETTE) {
            if (value < 0 || value >= palette.length) {
                throw new IOException("a pixel lies outside its palette");
            }
            return palette[value];
        }
        return kind == GREY ? (bits == 16 ? value >> 8 : 0xFF) << 24 | (value & 0xFF) * 0x010101 : colour(value, bits);
    }

    private static int colour(int value, int bits) {
        if (bits > 16) {
            return bits == 32 ? value : 0xFF000000 | value;
        }
        int spread = (value & 0x7C00) << 9 | (value & 0x3E0) << 6 | (value & 0x1F) << 3;
        return 0xFF000000 | spread | (spread >> 5 & 0x070707);
    }

    // Many tools write 32 bits, declare no alpha and leave the fourth byte at zero.
    private static void dropUnusedAlpha(Image image, boolean declared) {
        for (int y = 0; y < image.height(); y++) {
            if (declared || Arrays.stream(image.row(y)).anyMatch(argb -> argb >>> 24 != 0)) {
                return;
            }
        }
        for (int y = 0; y < image.height(); y++) {
            int[] row = image.row(y);
            Arrays.setAll(row, x -> row[x] | 0xFF000000);
        }
    }
}
