package dev.skywright.bake.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Luts;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ffmpeg's lut3d says what a table does to a picture. */
class LutTest {
    @TempDir
    Path folder;

    private Path film;

    @BeforeEach
    void writeTable() {
        film = Luts.write(folder.resolve("film.cube"), 17, Luts::film);
    }

    private void assertAsFfmpeg(Path plain, Path graded, int tolerance) {
        Path expected = folder.resolve("expected.png");
        // ffmpeg truncates its result, so it gets 16 bits and only our rounding counts.
        Run.tool(
                "ffmpeg",
                "-v",
                "error",
                "-y",
                "-i",
                plain,
                "-vf",
                "format=gbrpf32le,lut3d=" + film + ",format=rgb48be",
                expected);
        assertThat(Skies.worstError(graded, expected)).isLessThanOrEqualTo(tolerance);
        assertThat(Skies.worstError(graded, plain)).isGreaterThan(10);
    }

    private void assertExportAsFfmpeg(Path input, String picture, String... flags) {
        for (String kind : List.of("plain", "graded")) {
            List<Object> arguments =
                    new ArrayList<>(List.of("export", input, "-o", folder.resolve(kind), "--format", "png"));
            arguments.addAll(List.of(flags));
            arguments.addAll(kind.equals("graded") ? List.of("--lut", film) : List.of());
            Run.ok(arguments.toArray());
        }
        // ffmpeg gets a sky of floats only after it has been rounded to 8 bits, and the table steepens that error.
        assertAsFfmpeg(
                folder.resolve("plain").resolve(picture),
                folder.resolve("graded").resolve(picture),
                Files.isDirectory(input) ? 1 : 2);
    }

    @Test
    void facesAreGradedAsByFfmpeg() {
        assertExportAsFfmpeg(Skies.noiseFaces(folder.resolve("faces"), 48, false), "px.png");
    }

    @Test
    void aPanoramaIsGradedOnItsOwnPixels() {
        Random random = new Random(1);
        Path noise = Skies.write(
                Skies.picture(128, 64, (x, y) -> 0xFF000000 | random.nextInt()), folder.resolve("noise.png"));
        Run.ok(
                "export",
                noise,
                "--from",
                "equirect",
                "--layout",
                "equirect",
                "--lut",
                film,
                "-o",
                folder.resolve("graded.png"));
        assertAsFfmpeg(noise, folder.resolve("graded.png"), 1);
    }

    private Path hdrPanorama() {
        return Floats.writeHdr(folder.resolve("sky.hdr"), 128, 64, (x, y) ->
                new double[] {x / 20.0, y / 30.0, 0.1 + (x + y) % 7 * 0.2});
    }

    @ParameterizedTest
    @ValueSource(strings = {"aces", "agx"})
    void theTableFollowsTheToneCurve(String curve) {
        assertExportAsFfmpeg(hdrPanorama(), "pz.png", "--exposure", "-1.5", "--tonemap", curve);
    }

    @Test
    void theTableLeavesTheMeteringAlone() {
        assertExportAsFfmpeg(hdrPanorama(), "pz.png");
    }

    @Test
    void aPaintedSkyIsGradedAlikeByOpenGl() {
        Sky sky = Sky.DEFAULT
                .withLayers(List.of(
                        Layer.of(Atmosphere.DEFAULT.withDisc(false)), Layer.of(new Ground(new Rgb(0xFF2000), 1, 0))))
                .withToneCurve(ToneCurve.ACES)
                .withExposure(0.5);
        SceneFile.write(Scene.DEFAULT.withSky(sky), folder.resolve("scene.json"));
        assertExportAsFfmpeg(folder.resolve("scene.json"), "pz.png", "--size", "256");
    }

    @Test
    void anIdentityTableKeepsASunInHdr() {
        Sky sky = Sky.of(ImageSource.of(
                Panorama.of(Floats.constantPanorama(folder.resolve("bright.hdr"), 512), PanoramaKind.EQUIRECT)));
        Path identity = Luts.write(folder.resolve("identity.cube"), 2, rgb -> rgb);
        Cubemap graded = Bakers.withOpenGl()
                .cube(sky.withGrading(Grading.DEFAULT.withLut(identity)), BakeSettings.export(4), Progress.NONE);
        assertThat(graded.face(Face.PX).pixel(1, 1)[0]).isCloseTo(512, withinPercentage(0.5));
    }

    private float[] mapped(byte[] file) {
        float[] rgb = {0.2f, 0.55f, 0.9f};
        CubeFile.read(InputFile.held(film, file)).apply(rgb, 0);
        return rgb;
    }

    private float[] mapped(String text) {
        return mapped(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void filesAsProgramsWriteThemGiveTheSameTable() {
        String clean = Luts.text(3, Luts::film);
        List<String> others = List.of(
                "\uFEFF# Made in Résolve\r\n\r\n" + clean.replace("\n", " \r\n"),
                clean.replace(" ", "\t").replace("\n", "\r"),
                clean.replace('.', ','),
                clean.toLowerCase(Locale.ROOT).strip(),
                clean.replace("SIZE 3\n", "SIZE 3 # points\nLUT_3D_INPUT_RANGE 0.0 1.0\nLUT_IN_VIDEO_RANGE\n"),
                "DOMAIN_MIN 0 0 0\nDOMAIN_MAX 1e0 1 1\n" + clean);
        for (String other : others) {
            assertThat(mapped(other)).as(other).containsExactly(mapped(clean));
        }
        assertThat(mapped(clean.getBytes(StandardCharsets.UTF_16))).containsExactly(mapped(clean));
    }

    @Test
    void curvesShapersAndDomainsAreApplied() {
        String identity = Luts.text(2, rgb -> rgb);
        String inverting = "1 1 1\n0 0 0\n";
        assertThat(mapped("LUT_1D_SIZE 2\n" + inverting))
                .containsExactly(new float[] {0.8f, 0.45f, 0.1f}, within(1e-5f));
        assertThat(mapped("DOMAIN_MAX 2 2 4\n" + identity))
                .containsExactly(new float[] {0.1f, 0.275f, 0.225f}, within(1e-5f));
        assertThat(mapped(identity.replace("SIZE 2\n", "SIZE 2\nLUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0 2\n" + inverting)))
                .containsExactly(new float[] {0.9f, 0.725f, 0.55f}, within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            LUT_3D_SIZE 2;0 0 0 | lacks 7 of its table's rows
            LUT_3D_SIZE 999 | line 1 must give a size from 2 to 129
            LUT_3D_SIZE 2;0 0 | line 2 has too few numbers
            LUT_3D_SIZE 2;0 NaN 0 | line 2 has "NaN" where a number belongs
            LUT_1D_SIZE 2;0 0 0;1 1 1;1 1 1 | line 4 has more rows than its size allows
            Gaussian cube file;3 0.0 0.0 | is not a .cube look-up table
            """)
    void aBadTableFailsTheJob(String lines, String message) throws IOException {
        Files.writeString(film, lines.replace(';', '\n'));
        Run.of("export", Skies.directionFaces(folder.resolve("faces"), 4), "--lut", film, "-o", folder.resolve("out"))
                .failedWith(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aCollectedProjectHoldsItsTable() {
        Run.ok(
                "import",
                Skies.directionFaces(folder.resolve("faces"), 4),
                "--lut",
                film,
                "-o",
                folder.resolve("scene.json"));
        Run.ok("collect", folder.resolve("scene.json"), "-o", folder.resolve("shared"));
        assertThat(SceneFile.read(folder.resolve("shared/scene.json"), warning -> {})
                        .sky()
                        .grading()
                        .lut())
                .startsWith(folder.resolve("shared"))
                .hasSameBinaryContentAs(film);
    }
}
