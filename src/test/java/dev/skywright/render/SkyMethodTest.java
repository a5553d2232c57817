package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.pass.ColorOutput;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import dev.skywright.render.pass.Tile;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Antialiasing;
import dev.skywright.scene.settings.CubeShadows;
import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.SkyShape;
import dev.skywright.scene.settings.View;
import dev.skywright.scene.stage.ObjectDepth;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL33C;

class SkyMethodTest extends GlTest {
    private static void inAllEighteenWays(Scene scene, Consumer<Scene> check) {
        for (SkyMethod method : SkyMethod.values()) {
            for (SkyShape shape : SkyShape.values()) {
                check.accept(scene.withRendering(
                        scene.rendering().withSkyMethod(method).withSkyShape(shape)));
            }
        }
    }

    private static boolean inMiddle(int x, int y) {
        return Math.max(Math.abs(x - 99.5), Math.abs(y - 99.5)) < 50;
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 1000, false, FIXED_24, 990", "0.001, 100000, false, FIXED_16, 99000", "50, 60, false, FLOAT_32, 55",
        "0.0001, 0.01, false, FIXED_24, 0.005", "0.01, 10, true, FLOAT_32, 900000", "0.01, 10, true, FIXED_24, 900000"
    })
    void theSkyNeverClipsAndNeverHidesAFarObject(
            double near, double far, boolean infinite, DepthBits bits, double depth) {
        Scene scene = with(card(RED, depth, depth))
                .withCamera(base.camera()
                        .with()
                        .near(near)
                        .far(far)
                        .infiniteFar(infinite)
                        .build())
                .withRendering(base.rendering().withDepthBits(bits));
        inAllEighteenWays(scene, way -> {
            // What the frame before leaves in the buffers must not show, also where nothing is cleared.
            draw(way.withObjects(List.of(card(BLUE, depth, 3 * depth))));
            assertThat(Skies.worstError(draw(way), (x, y) -> inMiddle(x, y) ? RED : Skies.colour(through(x, y))))
                    .as(way.rendering().toString())
                    .isLessThanOrEqualTo(2);
            assertThat(stats.skyFragments()).isEqualTo(way.skyMethod().isLast() ? 200 * 200 - 100 * 100 : 200 * 200);
        });
    }

    @Test
    void theWidestViewIsAllSky() {
        inAllEighteenWays(base.withCamera(base.camera().withFov(170).withYaw(33).withPitch(41)), way -> {
            draw(way);
            assertThat(stats.skyFragments()).as(way.rendering().toString()).isEqualTo(200 * 200);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"reflections", "campfire", "backdrop", "depth-lab"})
    void aSampleLooksTheSameInAllEighteenWays(String sample) {
        Frame frame = frame(open(Path.of("sample-projects", sample)), 1.5);
        BufferedImage first = draw(frame);
        inAllEighteenWays(frame.scene(), way -> assertThat(countOff(draw(frame.withScene(way)), 2, first::getRGB))
                .as(way.rendering().toString())
                .isLessThan(20));
    }

    @Test
    void anObjectThatStoresNoDepthStaysInFrontOfTheSky() {
        inAllEighteenWays(
                with(card(RED, 2, 2).withDepth(ObjectDepth.DEFAULT.withWrite(false))),
                way -> assertThat(count(draw(way), RED)).isEqualTo(100 * 100));
    }

    @Test
    void fragmentsAreCountedAsPixelsWithAntialiasingToo() {
        draw(with(card(RED, 2, 2)).withRendering(base.rendering().withAntialiasing(Antialiasing.X4)));
        assertThat(stats.skyFragments()).isEqualTo(30_000);
        assertThat(stats.drawCalls()).isEqualTo(2);
    }

    @Test
    void overdrawPaintsTwoLayersOnlyWhereTheSkyIsDrawnFirst() {
        inAllEighteenWays(with(card(RED, 2, 2)).withRendering(base.rendering().withView(View.OVERDRAW)), way -> {
            BufferedImage heat = draw(way);
            assertThat(count(heat, heat.getRGB(0, 0))).isEqualTo(way.skyMethod().isLast() ? 40_000 : 30_000);
        });
    }

    @Test
    void theCopiedCodeDrawsTheSkyAroundAnObject() {
        Frame frame = frame(base, 0);
        inAllEighteenWays(base, way -> {
            String code = SkyRecipe.of(way.skyMethod(), way.rendering().skyShape());
            assertThat(Skies.worstError(
                            new RecipeRunner(frame.sky().get(0).cube(), SIZE).run(code),
                            (x, y) -> inMiddle(x, y)
                                    ? RED
                                    : Skies.colour(Skies.viewDirection(x, y, SIZE, SIZE, 40, 0, 90))))
                    .as(code)
                    .isLessThanOrEqualTo(2);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"reflections", "campfire", "backdrop", "depth-lab"})
    void everyPassLeavesTheStateAsItFoundIt(String sample) {
        Scene scene = open(Path.of("sample-projects", sample));
        Frame frame = frame(scene, 0);
        try (Gpu gpu = new Gpu()) {
            gpu.framebuffer(new Framebuffer.Spec(SIZE, SIZE, GL33C.GL_RGBA16F, GL33C.GL_DEPTH_COMPONENT24, 1))
                    .whileBound(() -> {
                        List<Double> before = state();
                        for (SkyMethod method : SkyMethod.values()) {
                            Scene way = scene.withRendering(scene.rendering()
                                    .withSkyMethod(method)
                                    .withCubeShadows(CubeShadows.values()[method.ordinal() % 2]));
                            for (Pass pass : FramePlan.of(
                                    frame.withScene(way), Tile.whole(SIZE, SIZE), ColorOutput.display(1, false))) {
                                pass.draw(gpu);
                                assertThat(state())
                                        .as(pass.getClass().getSimpleName())
                                        .isEqualTo(before);
                            }
                        }
                    });
        }
    }

    private static List<Double> state() {
        List<Double> values = new ArrayList<>();
        for (int name : new int[] {
            GL33C.GL_DEPTH_TEST, GL33C.GL_DEPTH_FUNC, GL33C.GL_DEPTH_WRITEMASK, GL33C.GL_DEPTH_RANGE,
                    GL33C.GL_CULL_FACE,
            GL33C.GL_CULL_FACE_MODE, GL33C.GL_BLEND, GL33C.GL_BLEND_DST_RGB, GL33C.GL_POLYGON_OFFSET_FILL,
                    GL33C.GL_VIEWPORT,
            GL33C.GL_CURRENT_PROGRAM, GL33C.GL_VERTEX_ARRAY_BINDING, GL33C.GL_DRAW_FRAMEBUFFER_BINDING,
                    GL33C.GL_ACTIVE_TEXTURE
        }) {
            double[] parts = new double[4];
            GL33C.glGetDoublev(name, parts);
            values.addAll(List.of(parts[0], parts[1], parts[2], parts[3]));
        }
        for (int unit = 15; unit >= 0; unit--) {
            GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
            values.add(GL33C.glGetDouble(GL33C.GL_TEXTURE_BINDING_2D)
                    + GL33C.glGetDouble(GL33C.GL_TEXTURE_BINDING_CUBE_MAP));
        }
        return values;
    }
}
