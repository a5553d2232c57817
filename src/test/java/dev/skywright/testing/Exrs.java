package dev.skywright.testing;

import dev.skywright.image.Half;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** OpenEXR files that oiiotool cannot write. */
public final class Exrs {
    private Exrs() {}

    /** One Rec. 709 colour that grows to twice its light at the bottom, with chroma at half the resolution. */
    public static byte[] luminanceChroma(int width, int height, boolean b44, float red, float green, float blue) {
        ByteBuffer out = ByteBuffer.allocate(1024 + height * (16 + 4 * width)).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(20000630).putInt(2);
        text(out, "channels\0chlist").putInt(57);
        for (String name : List.of("BY", "RY", "Y")) {
            text(out, name).putInt(1).putInt(0).putInt(name.length()).putInt(name.length());
        }
        out.put((byte) 0);
        // B44 or ZIP. In both, a chunk may be stored as it is.
        text(out, "compression\0compression").putInt(1).put((byte) (b44 ? 6 : 3));
        int lines = b44 ? 32 : 16;
        for (String window : List.of("dataWindow", "displayWindow")) {
            text(out, window + "\0box2i")
                    .putInt(16)
                    .putLong(0)
                    .putInt(width - 1)
                    .putInt(height - 1);
        }
        text(out, "lineOrder\0lineOrder").putInt(1).put((byte) 0);
        text(out, "pixelAspectRatio\0float").putInt(4).putFloat(1);
        text(out, "screenWindowCenter\0v2f").putInt(8).putLong(0);
        text(out, "screenWindowWidth\0float").putInt(4).putFloat(1).put((byte) 0);
        int table = out.position();
        out.position(table + Long.BYTES * ((height + lines - 1) / lines));
        float luminance = 0.2126f * red + 0.7152f * green + 0.0722f * blue;
        for (int y = 0; y < height; y++) {
            if (y % lines == 0) {
                out.putLong(table + Long.BYTES * (y / lines), out.position())
                        .putInt(y)
                        .putInt(3 * width * Math.min(lines, height - y));
            }
            if (y % 2 == 0) {
                repeat(out, width / 2, blue / luminance - 1);
                repeat(out, width / 2, red / luminance - 1);
            }
            repeat(out, width, luminance * (1 + (float) y / height));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static ByteBuffer text(ByteBuffer out, String text) {
        return out.put((text + "\0").getBytes(StandardCharsets.US_ASCII));
    }

    private static void repeat(ByteBuffer out, int count, float value) {
        for (int index = 0; index < count; index++) {
            out.putShort((short) (Half.fromFloat(Math.abs(value)) | (value < 0 ? Short.MIN_VALUE : 0)));
        }
    }
}
