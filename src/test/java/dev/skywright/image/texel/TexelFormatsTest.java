package dev.skywright.image.texel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.image.Image;
import dev.skywright.render.Renderer;
import dev.skywright.testing.Skies;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.opengl.GL33C;

/** Random blocks reach every mode and partition. The OpenGL driver's own decoders say what they hold. */
class TexelFormatsTest {
    private static final int SIZE = 512;

    private Renderer context;

    @BeforeEach
    void open() {
        context = new Renderer();
    }

    @AfterEach
    void close() {
        context.close();
    }

    private static Image uploadAndDecode(String name, int internal, int type) throws ReflectiveOperationException {
        TexelFormat format = (TexelFormat) TexelFormats.class.getField(name).get(null);
        byte[] bytes = new byte[(int) format.bytes(SIZE, SIZE)];
        new Random(internal).nextBytes(bytes);
        ByteBuffer data = ByteBuffer.allocateDirect(bytes.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(bytes)
                .flip();
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, GL33C.glGenTextures());
        if (type == 0) {
            GL33C.glCompressedTexImage2D(GL33C.GL_TEXTURE_2D, 0, internal, SIZE, SIZE, 0, data);
        } else {
            GL33C.glTexImage2D(GL33C.GL_TEXTURE_2D, 0, internal, SIZE, SIZE, 0, GL33C.GL_RGB, type, data);
        }
        assertThat(GL33C.glGetError()).isZero();
        return format.decode(data, SIZE, SIZE, (int) format.rowBytes(SIZE));
    }

    @ParameterizedTest
    @CsvSource({
        "BC1, 0x83F1, 1",
        "BC1_OPAQUE, 0x83F0, 1",
        "BC2, 0x83F2, 1",
        "BC3, 0x83F3, 2",
        "BC4, 0x8DBB, 2",
        "BC5, 0x8DBD, 2",
        "BC7, 0x8E8C, 0",
        "ETC2, 0x9274, 0",
        "ETC2_A1, 0x9276, 0",
        "ETC2_EAC, 0x9278, 0"
    })
    void blocksDecodeAsOnTheGpu(String name, int internal, int rounding) throws ReflectiveOperationException {
        Image ours = uploadAndDecode(name, internal, 0);
        int[] argb = new int[SIZE * SIZE];
        GL33C.glGetTexImage(GL33C.GL_TEXTURE_2D, 0, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, argb);
        int mask = name.equals("BC4") ? 0xFFFF0000 : -1;
        assertThat(Skies.worstError(
                        Skies.picture(SIZE, SIZE, (x, y) -> ours.row(y)[x] & mask), (x, y) -> argb[y * SIZE + x]))
                .isLessThanOrEqualTo(rounding);
    }

    @ParameterizedTest
    @CsvSource({"BC6H, 0x8E8F, 0", "BC6H_SIGNED, 0x8E8E, 0", "R11G11B10, 0x8C3A, 0x8C3B", "RGB9E5, 0x8C3D, 0x8C3E"})
    void floatsDecodeAsOnTheGpu(String name, int internal, int type) throws ReflectiveOperationException {
        Image ours = uploadAndDecode(name, internal, type);
        float[] rgb = new float[3 * SIZE * SIZE];
        GL33C.glGetTexImage(GL33C.GL_TEXTURE_2D, 0, GL33C.GL_RGB, GL33C.GL_FLOAT, rgb);
        int wrong = 0;
        for (int at = 0; at < rgb.length; at++) {
            float value = Float.intBitsToFloat(ours.row(at / (3 * SIZE))[at % (3 * SIZE)]);
            wrong += Float.compare(value + 0f, rgb[at] + 0f) == 0
                            || Math.abs(value - rgb[at]) <= 1e-7 + Math.abs(value) / 1000
                    ? 0
                    : 1;
        }
        assertThat(wrong).isZero();
    }
}
