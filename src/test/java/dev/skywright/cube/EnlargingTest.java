package dev.skywright.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.projection.SphereEnlarger;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnlargingTest {
    @TempDir
    Path folder;

    private Cubemap bake(ImageSource source, int size) {
        return Bakers.withOpenGl().cube(Sky.of(source), BakeSettings.export(size), Progress.NONE);
    }

    private static double psnr(Path one, Path other) {
        BufferedImage first = Skies.read(one);
        BufferedImage second = Skies.read(other);
        double squares = IntStream.range(0, 3 * first.getWidth() * first.getHeight())
                .mapToDouble(at -> {
                    int x = at / 3 % first.getWidth();
                    int y = at / 3 / first.getWidth();
                    return Math.pow(
                            (first.getRGB(x, y) >> 8 * (at % 3) & 0xFF) - (second.getRGB(x, y) >> 8 * (at % 3) & 0xFF),
                            2);
                })
                .average()
                .orElseThrow();
        return 10 * Math.log10(255 * 255 / squares);
    }

    private Path ffmpeg(Path input, String filter, String name) {
        Run.tool(
                "ffmpeg",
                "-v",
                "error",
                "-y",
                "-i",
                input,
                "-vf",
                "format=gbrp," + filter,
                "-pix_fmt",
                "rgb24",
                folder.resolve(name));
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"area, 512", "lanczos, 512", "area, 800"})
    void aPhotographComesOutAtLeastAsWellAsByLanczos(String shrinking, int width) {
        Path photo = Corpus.get("equirect-jpg-4k/kloofendal_48d_partly_cloudy_puresky_4k.jpg");
        Path truth = ffmpeg(photo, "scale=1024:512:flags=area+accurate_rnd+full_chroma_int", "truth.png");
        Path small =
                ffmpeg(truth, "scale=%s:%s:flags=%s+accurate_rnd".formatted(width, width / 2, shrinking), "small.png");
        Path lanczos = ffmpeg(small, "scale=1024:512:flags=lanczos+accurate_rnd", "lanczos.png");
        Run.ok("export", small, "--layout", "equirect", "--size", 256, "-o", folder.resolve("ours.png"));
        assertThat(psnr(folder.resolve("ours.png"), truth)).isGreaterThanOrEqualTo(psnr(lanczos, truth));
    }

    @Test
    void aWaveGoesOnAcrossTheCubesEdges() {
        ToIntFunction<double[]> wave = to -> {
            Vector3d unit = new Vector3d(to).normalize();
            return Skies.grey((int) Math.round(128 + 90 * Math.sin(9 * unit.x + 7 * unit.y - 8 * unit.z)));
        };
        Run.ok("export", Skies.faces(folder.resolve("faces"), 32, wave), "--size", 128, "-o", folder.resolve("out"));
        // Clamping at an edge would be off by 20, and bilinear interpolation by 8.
        assertThat(Skies.worstFaceError(folder.resolve("out"), wave)).isLessThanOrEqualTo(4);
    }

    /** The sun lies in an ordinary place, on a cube's edge, and at the pole. */
    @ParameterizedTest
    @CsvSource({"70, 20, 1, 100", "80, 31, 2, 64", "5, 0, 2, 77", "70, 20, 6, 45"})
    void aSunKeepsItsLightAndGetsNoRing(int left, int top, int side, int size) {
        Path file = Floats.writeHdr(folder.resolve("sun.hdr"), 128, 64, (x, y) -> {
            double value = x >= left && x < left + side && y >= top && y < top + side ? 16384 : 0.25;
            return new double[] {value, value, value};
        });
        ImageSource panorama = ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT));
        Cubemap own = bake(panorama, 32);
        for (Cubemap large : List.of(
                bake(panorama, size), SphereEnlarger.cube(own, size, Magnification.SHARP, false, Progress.NONE))) {
            assertThat(TotalLight.of(large)[0]).isCloseTo(TotalLight.of(own)[0], withinPercentage(2));
            assertThat(RadianceRange.of(large.faces()).min()).isGreaterThan(0.24f);
        }
    }

    @Test
    void nearestRepeatsEachPixelAndEnlargesByDefault() {
        Path faces = Skies.noiseFaces(folder.resolve("faces"), 16, false);
        Run.ok("export", faces, "--enlarge", "nearest", "-o", folder.resolve("out"));
        BufferedImage small = Skies.read(faces.resolve("nz.png"));
        BufferedImage large = Skies.read(folder.resolve("out/nz.png"));
        assertThat(large.getWidth()).isEqualTo(1024);
        assertThat(Skies.worstError(large, (x, y) -> small.getRGB(x / 64, y / 64)))
                .isZero();
    }
}
