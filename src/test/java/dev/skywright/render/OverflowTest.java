package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.ToneCurve;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.mesh.Assets;
import dev.skywright.render.pass.DisplayPass;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Tile;
import dev.skywright.scene.Scene;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.opengl.GL33C;

/** Light that adds up past the largest half float. A GPU makes infinity of it, and llvmpipe the largest half. */
class OverflowTest extends GlTest {
    private static final int WHITE = 0xFFFFFFFF;
    private static final short INFINITY = 0x7C00;

    private static ParallaxLayer layer(float radiance, float alpha) {
        Image face = Image.filled(4, 4, PixelFormat.RGBA_FLOAT, radiance, radiance, radiance, alpha);
        return new ParallaxLayer(Cubemap.of(any -> face), 0, 0, SkyRotation.NONE);
    }

    private BufferedImage draw(Scene scene, ParallaxLayer... layers) {
        return draw(new Frame(scene, List.of(layers), Optional.empty(), Assets.NONE, SIZE, SIZE, 0));
    }

    @ParameterizedTest
    @EnumSource(names = {"ACES", "NEUTRAL"})
    void infiniteLightIsWhite(ToneCurve curve) {
        Scene scene = base.withSky(base.sky().withToneCurve(curve));
        try (Gpu gpu = new Gpu()) {
            Framebuffer light = gpu.framebuffer(new Framebuffer.Spec(1, 1, GL33C.GL_RGBA16F, Framebuffer.NONE, 1));
            Framebuffer shown = gpu.framebuffer(new Framebuffer.Spec(1, 1, GL33C.GL_RGBA8, Framebuffer.NONE, 1));
            light.color().bind(0);
            short[] texel = {INFINITY, INFINITY, INFINITY, INFINITY};
            GL33C.glTexSubImage2D(GL33C.GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL33C.GL_RGBA, GL33C.GL_HALF_FLOAT, texel);
            shown.whileBound(() -> new DisplayPass(light, scene, false, Tile.whole(1, 1)).draw(gpu));
            assertThat(shown.toImage(PixelFormat.SRGB8).row(0)).containsExactly(WHITE);
        }
    }

    @Test
    void twoSunsKeepTheirSumBehindThickCloud() {
        BufferedImage picture =
                draw(base, layer(49152, 1), layer(49152, 0), layer(0, 1 - 0x1p-9f), layer(0, 1 - 0x1p-8f));
        // 2 x 49152 / 2^17 is 0.75, whose code is 225.
        assertThat(countOff(picture, 1, (x, y) -> 0xFFE1E1E1)).isZero();
    }

    @Test
    void theDarkestCodesSurviveTheHeadroom() {
        for (int code = 0; code < 8; code++) {
            BufferedImage picture = draw(base, layer(0, 1), layer(code / 255f / 12.92f, 1));
            assertThat(picture.getRGB(9, 9) & 0xFF).isEqualTo(code);
        }
    }
}
