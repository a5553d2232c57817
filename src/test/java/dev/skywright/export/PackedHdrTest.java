package dev.skywright.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HDR in PNG, JPEG and .env, decoded here with ImageIO and the formulas of the engines that read them. */
class PackedHdrTest {
    private static final int WIDTH = 256;

    @TempDir
    Path folder;

    /** Eleven stops from bottom to top, and tinted along the other axes. */
    private static double[] graded(double[] to) {
        double light = Math.pow(2, 5.5 * to[1] - 0.5);
        return new double[] {light * (1 + 0.3 * to[0]), light, light * (0.8 + 0.2 * to[2])};
    }

    private Path export(Function<double[], double[]> sky, Object... flags) {
        Path input = Floats.writeHdr(
                folder.resolve("in.hdr"), WIDTH, WIDTH / 2, (x, y) -> sky.apply(Skies.panoramaDirection(x, y, WIDTH)));
        Path out = folder.resolve("out");
        Run.ok(Stream.concat(Stream.of("export", input, "--from", "equirect", "-o", out), Stream.of(flags))
                .toArray());
        return out;
    }

    private static double[] unit(String face, int x, int y, int size) {
        double[] to = Skies.texelDirection(face, x, y, size);
        double length = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
        return new double[] {to[0] / length, to[1] / length, to[2] / length};
    }

    private static double code(int argb, int channel) {
        return ((argb >> (16 - 8 * channel)) & 255) / 255.0;
    }

    private static double unpack(String pixel, int argb, int channel) {
        double alpha = (argb >>> 24) / 255.0;
        return pixel.equals("rgbm")
                ? Math.pow(8 * alpha * code(argb, channel), 2)
                : Math.pow(code(argb, channel), 2.2) / alpha;
    }

    private static JsonNode manifest(Path bundle) throws IOException {
        return new ObjectMapper().readTree(bundle.resolve("manifest.json").toFile());
    }

    @ParameterizedTest
    @CsvSource({"rgbm, rgbm-gamma, 64, 2", "rgbd, rgbd, 1, 2.2"})
    void packedPngsHoldTheLightAndSayHow(String pixel, String alpha, int range, String gamma) throws IOException {
        Path out = export(PackedHdrTest::graded, "--pixel", pixel);
        for (String face : Skies.FACES) {
            BufferedImage picture = Skies.read(out.resolve(face + ".png"));
            for (int at = 0; at < 64 * 64 * 3; at += 7) {
                int x = at / 3 % 64;
                int y = at / 3 / 64;
                assertThat(unpack(pixel, picture.getRGB(x, y), at % 3))
                        .isCloseTo(graded(unit(face, x, y, 64))[at % 3], withinPercentage(4.5));
            }
        }
        JsonNode encoding = manifest(out).at("/files/0/encoding");
        assertThat(encoding.get("alpha").asText()).isEqualTo(alpha);
        assertThat(encoding.get("range").asDouble()).isEqualTo(range);
        assertThat(encoding.get("gamma").asDouble()).isEqualTo(Double.parseDouble(gamma));
        assertThat(out.resolve("README.md")).content().contains("the range is " + range + " and the gamma " + gamma);
    }

    @ParameterizedTest
    @CsvSource({"rgbm, faces", "rgbm, equirect", "rgbd, hcross", "gainmap, faces", "gainmap, equirect"})
    void theBundleIsImportedAsItsLight(String pixel, String layout) {
        assertImportedAsGraded(export(PackedHdrTest::graded, "--pixel", pixel, "--layout", layout));
    }

    private void assertImportedAsGraded(Path bundle) {
        Run.ok("export", bundle, "--format", "exr", "-o", folder.resolve("back"));
        double[][] back = Floats.read(folder.resolve("back/px.exr"));
        for (int at = 0; at < back.length; at += 5) {
            assertThat(back[at][1]).isCloseTo(graded(unit("px", at % 64, at / 64, 64))[1], withinPercentage(7));
        }
    }

    @Test
    void lightBeyondTheRangeIsClippedWithAWarning() {
        Path input = Floats.constantPanorama(folder.resolve("bright.hdr"), 500);
        Run run = Run.ok("export", input, "--from", "equirect", "--pixel", "rgbm", "-o", folder.resolve("out"));
        assertThat(run.err()).contains("clipped to 64", "OpenEXR").doesNotContain("rgba32f");
        assertThat(Skies.read(folder.resolve("out/px.png")).getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
    }

    @ParameterizedTest
    @CsvSource({"equirect, rgba8, true", "equirect, gainmap, true", "octahedral, rgba8, false"})
    void aPanoramaInJpegIsTaggedAsASphere(String layout, String pixel, boolean tagged) throws Exception {
        Path out = export(PackedHdrTest::graded, "--layout", layout, "--format", "jpg", "--pixel", pixel);
        String tags = Run.tool("oiiotool", "--info", "-v", out.resolve("sky.jpg"))
                .succeeded()
                .out();
        assertThat(tags.contains("GPano:ProjectionType: \"equirectangular\""))
                .as(tags)
                .isEqualTo(tagged);
        if (tagged) {
            assertThat(tags)
                    .containsPattern("GPano:FullPanoWidthPixels: \"?256")
                    .containsPattern("GPano:CroppedAreaImageHeightPixels: \"?128");
        }
    }

    @Test
    void theGainMapLiesWhereTheIndexSaysAndKeepsASun() throws IOException {
        Function<double[], double[]> sunny = to -> to[2] > 0.995 ? new double[] {30000, 20000, 9000} : graded(to);
        byte[] file = Files.readAllBytes(
                export(sunny, "--layout", "equirect", "--pixel", "gainmap").resolve("sky.jpg"));
        String text = new String(file, StandardCharsets.ISO_8859_1);
        // CIPA DC-007: the second entry's length and offset, which counts from the TIFF header.
        int tiff = text.indexOf("MPF\0") + 4;
        int length = ByteBuffer.wrap(file).getInt(tiff + 70);
        int start = tiff + ByteBuffer.wrap(file).getInt(tiff + 74);
        assertThat(start + length).isEqualTo(file.length);
        assertThat(text).contains("Item:Length=\"" + length + "\"");
        BufferedImage base = ImageIO.read(new ByteArrayInputStream(file, 0, start));
        BufferedImage map = ImageIO.read(new ByteArrayInputStream(file, start, length));
        double stops = tag(text, "GainMapMax");
        double gamma = tag(text, "Gamma");
        for (int channel = 0; channel < 3; channel++) {
            double written = 0;
            double wanted = 0;
            for (int at = 0; at < WIDTH * WIDTH / 2; at++) {
                int x = at % WIDTH;
                int y = at / WIDTH;
                double gain = Math.pow(2, stops * Math.pow(code(map.getRGB(x, y), channel), 1 / gamma));
                double light = gain * Skies.toLinear(code(base.getRGB(x, y), channel));
                double exact = sunny.apply(Skies.panoramaDirection(x, y, WIDTH))[channel];
                if (x < WIDTH / 4 && exact > 0.1) {
                    assertThat(light).isCloseTo(exact, withinPercentage(12));
                }
                written += light;
                wanted += exact;
            }
            assertThat(written).as("the light, most of it the sun's").isCloseTo(wanted, withinPercentage(3));
        }
    }

    private static double tag(String text, String name) {
        Matcher found = Pattern.compile("hdrgm:" + name + "=\"([0-9.]+)\"").matcher(text);
        assertThat(found.find()).as(name).isTrue();
        return Double.parseDouble(found.group(1));
    }

    private record Env(byte[] file, int data, JsonNode header) {
        static Env read(Path path) throws IOException {
            byte[] file = Files.readAllBytes(path);
            String text = new String(file, StandardCharsets.ISO_8859_1);
            return new Env(file, text.indexOf(0) + 1, new ObjectMapper().readTree(text.substring(8, text.indexOf(0))));
        }

        BufferedImage picture(int level, int face) throws IOException {
            JsonNode entry = header.at("/specular/mipmaps/" + (6 * level + face));
            return ImageIO.read(new ByteArrayInputStream(
                    file,
                    data + entry.get("position").asInt(),
                    entry.get("length").asInt()));
        }
    }

    @Test
    void anEnvIsImportedAsItsLight() {
        assertImportedAsGraded(export(PackedHdrTest::graded, "--format", "env"));
    }

    @Test
    void anEnvsPolynomialIsInBabylonsConvention() throws IOException {
        // A cosine lobe scales the first band by 2/3 and the second by 1/4. Babylon.js's own polynomials have it twice.
        Function<double[], Double> first = to -> 0.5 * to[0] + 0.3 * to[1] - 0.2 * to[2];
        Function<double[], Double> second =
                to -> to[0] * to[1] - 0.6 * to[1] * to[2] + 0.4 * to[2] * to[0] + 0.7 * (to[1] * to[1] - 1 / 3.0);
        Path out = export(
                to -> new double[] {2 + first.apply(to) + second.apply(to), 2, 2}, "--format", "env", "--exposure", 1);
        JsonNode polynomial = Env.read(out.resolve("sky.env")).header().get("irradiance");
        for (int at = 0; at < WIDTH / 2; at += 3) {
            double[] normal = Skies.panoramaDirection(at * 37 % WIDTH, at, WIDTH);
            double sum = 0;
            for (String term : "x y z xx yy zz yz zx xy".split(" ", -1)) {
                sum += polynomial.get(term).get(0).asDouble()
                        * term.chars().mapToDouble(axis -> normal[axis - 'x']).reduce(1, (a, b) -> a * b);
            }
            assertThat(sum).isCloseTo(2 * (2 + first.apply(normal) * 4 / 9 + second.apply(normal) / 16), within(0.025));
        }
    }

    @Test
    void eachLevelOfAnEnvHasBabylonsRoughness() throws IOException {
        Env env = Env.read(export(to -> new double[] {1, 1 + 0.9 * to[1], 1}, "--format", "env")
                .resolve("sky.env"));
        assertThat(env.header().at("/specular/mipmaps")).hasSize(6 * 7);
        double scale = env.header().at("/specular/lodGenerationScale").asDouble();
        for (int level = 1; level < 7; level++) {
            int size = 64 >> level;
            double meanCosine = meanCosine(Math.min(1, Math.pow(2, level / scale) / 64));
            BufferedImage top = env.picture(level, 2);
            assertThat(top.getWidth()).isEqualTo(size);
            double up = unit("py", size / 2, size / 2, size)[1];
            assertThat(unpack("rgbd", top.getRGB(size / 2, size - 1 - size / 2), 1))
                    .as("level " + level)
                    .isCloseTo(1 + 0.9 * up * meanCosine, within(0.025));
        }
    }

    /** Of the split sum's lobe, GGX times the cosine. It scales a sky that is linear in the direction. */
    private static double meanCosine(double alpha) {
        double sum = 0;
        double weights = 0;
        for (int step = 0; step < 10_000; step++) {
            double cosine = (step + 0.5) / 10_000;
            double weight = cosine / Math.pow((1 + cosine) / 2 * (alpha * alpha - 1) + 1, 2);
            sum += weight * cosine;
            weights += weight;
        }
        return sum / weights;
    }

    @Test
    void anEnvHasAPowerOfTwo() {
        Path input = Floats.writeHdr(folder.resolve("in.hdr"), 144, 72, (x, y) -> new double[] {2, 2, 2});
        assertThat(Run.ok("export", input, "--from", "equirect", "--format", "env", "-o", folder.resolve("out"))
                        .out())
                .contains("32 px");
        Run refused = Run.of("export", input, "--format", "env", "--size", 100, "-o", folder.resolve("other"));
        assertThat(refused.exit()).isNotZero();
        assertThat(refused.err()).contains("--size 128");
    }

    @Test
    void anEnvsLightingMapsAreOneMoreEnv() throws IOException {
        Path out = export(PackedHdrTest::graded, "--format", "env", "--ibl", "--ibl-size", 32);
        assertThat(out.resolve("ibl").toFile().list()).containsExactlyInAnyOrder("specular.env", "sh.json");
        assertThat(Env.read(out.resolve("ibl/specular.env")).header().at("/specular/mipmaps"))
                .hasSize(6 * 6);
        assertThat(manifest(out).at("/ibl/specular/levels")).hasSize(6);
    }
}
