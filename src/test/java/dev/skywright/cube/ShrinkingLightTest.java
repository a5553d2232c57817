package dev.skywright.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.cube.filter.Blur;
import dev.skywright.cube.filter.Mips;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.value.Rotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to make a sky smaller keeps its light, with a sun of about one pixel that holds nearly all of it. */
class ShrinkingLightTest {
    private static final int SIZE = 96;
    private static final SkyRotation TURN = new Rotation(33, 21, 48).toSkyRotation();

    /** A face's centre, an edge, a corner, a pole, near each of those, and two ordinary places. */
    static Stream<Vector3d> suns() {
        return Stream.of(
                new Vector3d(0, 0, 1),
                new Vector3d(1, 0.3, 1),
                new Vector3d(1, 1, 1),
                new Vector3d(0, 1, 0),
                new Vector3d(0.97, 0.3, -1),
                new Vector3d(-1, 0.97, 0.98),
                new Vector3d(0.02, -1, 0.03),
                new Vector3d(0.3, 1, 0.3),
                new Vector3d(-1, 0.52, 0.55));
    }

    /** Near a pole the sun is as wide as elsewhere, and so covers more pixels of its row. */
    private static Image panorama(Vector3d sun) {
        int row = (int) (Equirect.v(sun) * 2 * SIZE);
        int width = (int) Math.round(1 / Math.sin((row + 0.5) * Math.PI / (2 * SIZE)));
        return picture(4 * SIZE, 2 * SIZE, (int) (Equirect.u(sun) * 4 * SIZE), row, width);
    }

    private static Cubemap cube(Vector3d sun) {
        Face lit = Face.of(sun);
        int x = Math.min(SIZE - 1, (int) ((lit.u(sun) + 1) * SIZE / 2));
        int y = Math.min(SIZE - 1, (int) ((lit.v(sun) + 1) * SIZE / 2));
        return Cubemap.of(face -> picture(SIZE, SIZE, x, face == lit ? y : -1, 1));
    }

    private static Image picture(int width, int height, int sunX, int sunY, int sunWidth) {
        return Image.compute(width, height, PixelFormat.RGB_FLOAT, Progress.NONE, (y, rgba) -> {
            Arrays.fill(rgba, 0.01f);
            if (y == sunY) {
                Arrays.fill(rgba, 4 * sunX, 4 * (sunX + sunWidth), 1e6f);
            }
        });
    }

    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void report() {
        softly.assertAll();
    }

    private void assertKept(String what, double[] light, double[] source) {
        softly.assertThat(light[1] / source[1]).as(what).isBetween(0.98, 1.02);
    }

    @ParameterizedTest
    @MethodSource("suns")
    void smallerCubesAndMips(Vector3d sun) {
        Cubemap cube = cube(sun);
        double[] light = TotalLight.of(cube);
        for (int size : new int[] {1, 3, 4, 16, 17, 48, 95}) {
            assertKept("cube " + size, TotalLight.of(CubeShrink.to(cube, size, Progress.NONE)), light);
            assertKept(
                    "faces " + size,
                    TotalLight.of(cube.map(face -> CubeShrink.face(face, size, Progress.NONE))),
                    light);
        }
        for (int top : new int[] {64, 44}) {
            for (Cubemap mip : Mips.chain(CubeShrink.to(cube, top, Progress.NONE), 6, Progress.NONE)) {
                assertKept("mip " + mip.size(), TotalLight.of(mip), light);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("suns")
    void projections(Vector3d sun) {
        Image panorama = panorama(sun);
        Cubemap cube = cube(sun);
        assertProjectionsKeep("panorama", new Equirect(panorama), TotalLight.of(panorama));
        assertProjectionsKeep("cube", new CubeSampler(cube), TotalLight.of(cube));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 2 * SIZE - 1})
    void anEnlargedPanoramaKeepsASunAtItsPole(int row) {
        Image panorama = picture(4 * SIZE, 2 * SIZE, 0, row, 4 * SIZE);
        Cubemap cube = new Reprojector(new Equirect(panorama), SkyRotation.NONE, false).cube(4 * SIZE, Progress.NONE);
        assertKept("row " + row, TotalLight.of(cube), TotalLight.of(panorama));
    }

    private void assertProjectionsKeep(String name, Environment source, double[] light) {
        for (SkyRotation turn : List.of(SkyRotation.NONE, TURN)) {
            Reprojector reprojector = new Reprojector(source, turn, false);
            for (int size : new int[] {16, 37, 64, SIZE}) {
                String what = (turn.isNone() ? "" : "turned ") + name + " at " + size;
                assertKept(what + " to cube", TotalLight.of(reprojector.cube(size, Progress.NONE)), light);
                assertKept(
                        what + " to panorama",
                        TotalLight.of(reprojector.draw(Equirect.PROJECTION, size, Progress.NONE)),
                        light);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("suns")
    void blurAndLightingMaps(Vector3d sun) {
        Cubemap cube = cube(sun);
        double[] light = TotalLight.of(cube);
        Cubemap small = CubeShrink.to(cube, 16, Progress.NONE);
        for (double degrees : new double[] {0.3, 5, 30}) {
            assertKept("blur " + degrees, TotalLight.of(Blur.of(small, degrees, false, Progress.NONE)), light);
        }
        assertKept("blur, shrunk", TotalLight.of(Blur.of(cube, 12, false, Progress.NONE)), light);
        List<Double> roughnesses = PrefilteredEnvironment.roughnesses(32, roughness -> roughness);
        for (Cubemap level : PrefilteredEnvironment.of(
                        CubeShrink.to(cube, 32, Progress.NONE),
                        RadianceTree.of(cube, Progress.NONE),
                        roughnesses,
                        Progress.NONE)
                .levels()) {
            assertKept("specular " + level.size(), TotalLight.of(level), light);
        }
    }

    @Test
    void aConstantSkyWithAlphaStaysConstant() {
        float[] colour = {0.1f, 2, 30, 0.5f};
        Cubemap cube = Cubemap.of(face -> Image.filled(40, 40, PixelFormat.RGBA_FLOAT, colour));
        Environment panorama = new Equirect(Image.filled(160, 80, PixelFormat.RGBA_FLOAT, colour));
        List<Cubemap> smaller = new ArrayList<>(Mips.chain(cube, 6, Progress.NONE));
        for (int size : new int[] {1, 2, 17, 20}) {
            smaller.add(CubeShrink.to(cube, size, Progress.NONE));
            smaller.add(new Reprojector(panorama, SkyRotation.NONE, false).cube(size, Progress.NONE));
        }
        for (Cubemap each : smaller) {
            for (int at = 0; at < each.size() * each.size(); at++) {
                assertThat(each.face(Face.PY).pixel(at % each.size(), at / each.size()))
                        .containsExactly(colour, within(1e-4f));
            }
        }
    }
}
