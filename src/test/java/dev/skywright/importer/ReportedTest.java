package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that other people's reports were rebuilt as, against the formula that they were made from. */
class ReportedTest {
    private static final int WIDTH = 192;

    @TempDir
    Path folder;

    private static double colour(double[] to, int channel) {
        return 0.5 + 0.38 * to[channel] + 0.08 * Math.sin(7 * to[(channel + 2) % 3] + 1);
    }

    private static double toSrgb(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    /** {@code lowest} and {@code highest} bound the elevations that the input holds, and {@code widest} its azimuths. */
    @ParameterizedTest
    @CsvSource({
        "gpano-crop-stretched, false, -43, 43, 88, fill",
        "gpano-band-read-as-upper-half, false, -43, 43, 180, fill",
        "gpano-pose-ignored, false, -90, 90, 180, ''",
        "gain-map-dropped, true, -90, 90, 180, ''",
        "dual-fisheye-read-as-panorama, false, -90, 90, 180, ''",
        "stereo-over-under, false, -90, 90, 180, stereo",
        "stereo-cube-strip, false, -90, 90, 180, stereo",
        "equi-angular-3x2, false, -90, 90, 180, ''",
        "panorama-not-2-to-1, false, -90, 90, 180, stretched",
        "angular-map-read-as-mirror-ball, true, -90, 90, 180, --from mirror-ball",
        "dome-master-read-as-mirror-ball, false, 2, 90, 180, --from dome-master",
        "rgbm-read-as-alpha, true, -90, 90, 180, --range",
        "babylon-env, true, -90, 90, 180, ''",
        "exr-layers, true, -90, 90, 180, ''",
        "exr-data-window-cropped, true, -43, 43, 180, fill",
        "exr-chromaticities-ignored, true, -90, 90, 180, ''",
        "tiff-float-predictor, true, -90, 90, 180, ''",
        "tiff-half-plain, true, -90, 90, 180, ''",
        "source-compressed-hdr, true, -90, 90, 180, ''",
        "tga-zero-alpha, false, -90, 90, 180, ''",
        "ktx-astc, false, -90, 90, 180, ''",
        "pvr-cube, false, -90, 90, 180, ''"
    })
    void defaultFlagsGiveTheRightSky(String name, boolean hdr, int lowest, int highest, int widest, String warning) {
        Path input = Path.of("../shared/reported", name);
        assumeTrue(Files.isDirectory(input), "the reported inputs are not at ../shared/reported");
        Run run = Run.ok("export", input, "--layout", "equirect", "--format", "exr", "--size", WIDTH / 4, "-o", folder);
        assertThat(run.err()).contains(warning);
        double[][] pixels = Floats.read(folder.resolve("sky.exr"));
        double error = 0;
        int count = 0;
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            double[] to = Skies.panoramaDirection(pixel % WIDTH, pixel / WIDTH, WIDTH);
            double elevation = Math.toDegrees(Math.asin(to[1]));
            if (elevation > lowest
                    && elevation < highest
                    && Math.abs(Math.toDegrees(Math.atan2(to[0], to[2]))) < widest) {
                for (int channel = 0; channel < 3; channel++) {
                    error += Math.abs(toSrgb(pixels[pixel][channel] / (hdr ? Math.pow(8, Math.max(to[1], 0)) : 1))
                            - colour(to, channel));
                    count++;
                }
            }
        }
        assertThat(255 * error / count).isLessThan(2);
    }
}
