package dev.skywright.render.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.render.context.GlContext;
import dev.skywright.render.context.GlContexts;
import dev.skywright.testing.Skies;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.opengl.GL33C;

class SrgbMipmapperTest {
    private final GlContext context = GlContexts.open();

    @AfterEach
    void closeContext() {
        context.close();
    }

    @Test
    void theTrialTellsLinearLightFromAveragedCodes() {
        assertThat(SrgbMipmapper.isLinear(SrgbMipmapper.JAVA::generate)).isTrue();
        for (int faulty : new int[] {GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_CUBE_MAP}) {
            assertThat(SrgbMipmapper.isLinear((target, faces, lastLevel) -> SrgbMipmapper.JAVA.generate(
                            target, target == faulty ? meanCodes(faces) : faces, lastLevel)))
                    .isFalse();
        }
    }

    private static List<Image> meanCodes(List<Image> faces) {
        float light = (float) Srgb.toLinear(0.5);
        int size = faces.get(0).width();
        return Collections.nCopies(faces.size(), Image.filled(size, size, PixelFormat.SRGB8, light, light, light, 1));
    }

    @ParameterizedTest
    @EnumSource
    void matteLightFromAStripedSkyIsHalfOfWhite(SrgbMipmapper mipmapper) {
        Image stripes = Image.compute(256, 256, PixelFormat.SRGB8, Progress.NONE, (y, rgba) -> {
            for (int at = 0; at < rgba.length; at++) {
                rgba[at] = at % 4 == 3 ? 1 : y % 2;
            }
        });
        try (SkyTexture sky = new SkyTexture(Cubemap.of(face -> stripes), mipmapper)) {
            assertThat(sky.irradiance().diffuseFactors()[0]).isCloseTo(0.5f, Offset.offset(0.01f));
        }
    }

    /** Mesa filters in linear light, so it is the outside program here. */
    @ParameterizedTest
    @CsvSource({"32, 32", "37, 10", "1, 9"})
    void javaMakesEveryLevelAsMesaDoes(int width, int height) {
        Assumptions.assumeTrue(
                String.valueOf(GL33C.glGetString(GL33C.GL_VERSION)).contains("Mesa"), "needs Mesa");
        Random random = new Random(18);
        Image noise = Image.opaqueSrgb8(width, height);
        for (int y = 0; y < height; y++) {
            Arrays.setAll(noise.row(y), x -> 0xFF000000 | random.nextInt());
        }
        int[] ours = mips(noise, SrgbMipmapper.JAVA);
        int[] mesas = mips(noise, SrgbMipmapper.DRIVER);
        assertThat(ours).hasSameSizeAs(mesas).hasSizeGreaterThan(height / 2);
        for (int at = 0; at < ours.length; at++) {
            assertThat(Skies.difference(ours[at], mesas[at])).isLessThanOrEqualTo(2);
        }
    }

    private static int[] mips(Image image, SrgbMipmapper mipmapper) {
        try (Texture texture = ImageUpload.repeating(image, mipmapper)) {
            texture.bind(0);
            return IntStream.range(1, 8).flatMap(SrgbMipmapperTest::level).toArray();
        }
    }

    private static IntStream level(int level) {
        int[] texels = new int
                [GL33C.glGetTexLevelParameteri(GL33C.GL_TEXTURE_2D, level, GL33C.GL_TEXTURE_WIDTH)
                        * GL33C.glGetTexLevelParameteri(GL33C.GL_TEXTURE_2D, level, GL33C.GL_TEXTURE_HEIGHT)];
        if (texels.length > 0) {
            GL33C.glGetTexImage(GL33C.GL_TEXTURE_2D, level, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, texels);
        }
        return IntStream.of(texels);
    }
}
