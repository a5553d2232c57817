package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    private int exports;

    private Path export(Path input, Object... flags) {
        Path out = folder.resolve("out" + exports++);
        List<Object> arguments = new ArrayList<>(List.of("export", input, "-o", out));
        arguments.addAll(List.of(flags));
        Run.ok(arguments.toArray());
        return out;
    }

    private Path sameOnEveryFace(int size, IntBinaryOperator argb) {
        Skies.FACES.forEach(
                face -> Skies.write(Skies.picture(size, size, argb), folder.resolve("sky/" + face + ".png")));
        return folder.resolve("sky");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "37, true", "700, false"})
    void uneditedFacesKeepEveryPixel(int size, boolean alpha) {
        Path sky = Skies.noiseFaces(folder.resolve("空 é #1+50%"), size, alpha);
        Path out = export(sky);
        assertThat(Skies.worstFaceError(out, sky)).isZero();
        assertThat(Run.tool("identify-im6", "-regard-warnings", "-format", "%#", out.resolve("px.png"))
                        .out())
                .hasSize(64);
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 300, 100, 40})
    void aPanoramasFacesAreItsDirections(int size) {
        Path out = export(Skies.directionPanorama(folder.resolve("sky.png"), 512), "--size", size);
        assertThat(Skies.read(out.resolve("ny.png")).getWidth()).isEqualTo(size);
        assertThat(Skies.worstFaceError(out, Skies::colour)).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {96, 40})
    void aCubesPanoramaIsItsDirections(int size) {
        BufferedImage panorama = Skies.read(
                export(Skies.directionFaces(folder.resolve("sky"), 96), "--layout", "equirect", "--size", size)
                        .resolve("sky.png"));
        assertThat(panorama.getWidth()).isEqualTo(4 * size);
        assertThat(Skies.worstError(panorama, (x, y) -> Skies.colour(Skies.panoramaDirection(x, y, 4 * size))))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void anUneditedPanoramaKeepsEveryPixel() {
        Path sky = Skies.write(
                Skies.picture(64, 32, (x, y) -> 0xFF000000 | x * 7919 * (y + 3)), folder.resolve("sky.png"));
        assertThat(Skies.worstError(export(sky, "--layout", "equirect").resolve("sky.png"), sky))
                .isZero();
        BufferedImage source = Skies.read(sky);
        BufferedImage turned =
                Skies.read(export(sky, "--layout", "equirect", "--rotate", 90).resolve("sky.png"));
        assertThat(Skies.worstError(turned, (x, y) -> source.getRGB((x + 48) % 64, y)))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "hcross, . py . . / nx pz px nz / . ny . .", "vcross, . py . / nx pz px / . ny . / . NZ .",
                "hstrip, px nx py ny pz nz",
        "vstrip, px / nx / py / ny / pz / nz", "3x2, px nx py / ny pz nz", "2x3, px nx / py ny / pz nz"
    })
    void aPackedLayoutHoldsEachFaceInItsCell(String layout, String cells) {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 16);
        Path packed = export(sky, "--layout", layout).resolve("sky.png");
        assertThat(Skies.worstError(Skies.read(packed), (x, y) -> {
                    String cell = cells.split(" / ")[y / 16].split(" ")[x / 16];
                    boolean halfTurn = cell.equals("NZ");
                    return cell.equals(".")
                            ? 0
                            : Skies.colour(Skies.texelDirection(
                                    cell, halfTurn ? 15 - x % 16 : x % 16, halfTurn ? 15 - y % 16 : y % 16, 16));
                }))
                .isZero();
        assertThat(Skies.worstFaceError(export(packed), sky)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"90, false", "-37, false", "200, true"})
    void rotatingCarriesTheFrontToTheRight(double degrees, boolean panorama) {
        Path sky = panorama
                ? Skies.directionPanorama(folder.resolve("sky.png"), 256)
                : Skies.directionFaces(folder.resolve("sky"), 64);
        assertThat(Skies.worstFaceError(
                        export(sky, "--rotate", degrees), to -> Skies.colour(Skies.turnedRight(to, -degrees))))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void fourQuarterTurnsGiveBackTheSamePixels() {
        Path sky = Skies.noiseFaces(folder.resolve("sky"), 20, true);
        Path turned = sky;
        for (int turn = 0; turn < 4; turn++) {
            turned = export(turned, "--rotate", 90);
        }
        assertThat(Skies.worstFaceError(turned, sky)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 5, 50})
    void aConstantStaysConstantAtThePolesAndTheWrap(int size) {
        Path out = export(
                Floats.constantPanorama(folder.resolve("sky.hdr"), 100),
                "--format",
                "hdr",
                "--layout",
                "hstrip",
                "--size",
                size);
        assertThat(List.of(Floats.read(out.resolve("sky.hdr"))))
                .hasSize(6 * size * size)
                .allSatisfy(pixel -> assertThat(pixel).containsOnly(100));
    }

    @Test
    void aFacesFarSideDoesNotWrapRoundToItsNearEdge() {
        Path sky = Skies.faces(
                folder.resolve("sky"), 32, to -> to[2] < 1 ? 0xFF00FF00 : to[0] < 0 ? 0xFFFF0000 : 0xFF0000FF);
        BufferedImage panorama = Skies.read(export(sky, "--layout", "equirect").resolve("sky.png"));
        assertThat(panorama.getRGB(50, 32)).isEqualTo(0xFFFF0000);
        assertThat(Skies.worstError(panorama.getSubimage(0, 0, 56, 64), (x, y) -> panorama.getRGB(x, y) & 0xFFFFFF00))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 64", "2, 50"})
    void fineStripesBecomeEvenGrey(int stripe, int size) {
        Path sky = Skies.write(
                Skies.picture(4096, 2048, (x, y) -> Skies.grey(x / stripe % 2 * 255)), folder.resolve("sky.png"));
        assertThat(Skies.worstFaceError(export(sky, "--size", size), to -> Skies.grey(188)))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void aCheckerShrinksToHalfTheLight() {
        Path out = export(sameOnEveryFace(32, (x, y) -> Skies.grey((x + y) % 2 * 255)), "--size", 16);
        assertThat(Skies.worstFaceError(out, to -> Skies.grey(188))).isLessThanOrEqualTo(2);
    }

    @Test
    void transparentColourLeavesNoFringe() {
        BufferedImage face =
                Skies.read(export(sameOnEveryFace(33, (x, y) -> x < 16 ? 0xFFFF0000 : 0x0000FF00), "--size", 9)
                        .resolve("pz.png"));
        assertThat(face.getRGB(4, 4) & 0xFFFFFF).isEqualTo(0xFF0000);
        assertThat(face.getRGB(4, 4) >>> 24).isBetween(60, 160);
        assertThat(face.getRGB(8, 4) >>> 24).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-1, 85", "0, 118", "1, 162"})
    void exposureIsInStops(int stops, int level) {
        // 0.18 lies between two RGBE values, so it is made from 1 with the exposure.
        Path out = export(
                Floats.constantPanorama(folder.resolve("sky.hdr"), 1),
                "--format=png",
                "--exposure",
                stops + Math.log(0.18) / Math.log(2));
        assertThat(Skies.worstFaceError(out, to -> Skies.grey(level))).isZero();
    }

    @ParameterizedTest
    @CsvSource({"tga, 0", "jpg, 4"})
    void otherFormatsAreReadAlikeByOpenImageIo(String format, int tolerance) {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 64);
        Run.tool("oiiotool", export(sky, "--format", format).resolve("py." + format), "-o", folder.resolve("py.png"));
        assertThat(Skies.worstError(folder.resolve("py.png"), sky.resolve("py.png")))
                .isLessThanOrEqualTo(tolerance);
    }

    @Test
    void anHdrExportOfAn8BitSkyIsLinear() {
        Path out = export(sameOnEveryFace(12, (x, y) -> Skies.grey(128)), "--format", "hdr");
        assertThat(Floats.read(out.resolve("nz.hdr"))[77][1]).isCloseTo(Skies.toLinear(128 / 255.0), within(0.001));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its file names cannot hold quotes")
    void theManifestDescribesEachFile() throws IOException {
        Path out = export(Skies.directionFaces(folder.resolve("a\"b: #1"), 8));
        JsonNode manifest =
                new ObjectMapper().readTree(out.resolve("manifest.json").toFile());
        assertThat(manifest.get("name").asText()).isEqualTo("a\"b: #1");
        assertThat(manifest.get("files").findValuesAsText("face")).isEqualTo(Skies.FACES);
        for (JsonNode file : manifest.get("files")) {
            assertThat(Run.tool("sha256sum", out.resolve(file.get("path").asText()))
                            .out())
                    .startsWith(file.get("sha256").asText() + " ");
        }
    }

    @Test
    void aZipHoldsTheBundleAndHasTheSameBytesEachTime() throws IOException {
        Path sky = Skies.noiseFaces(folder.resolve("sky"), 24, false);
        Path zip = folder.resolve("new/sky.zip");
        Run.ok("export", sky, "-o", zip);
        byte[] first = Files.readAllBytes(zip);
        Run.ok("export", sky, "-o", zip);
        assertThat(zip).hasBinaryContent(first);
        Run.tool("unzip", "-q", zip, "-d", folder.resolve("unpacked"));
        assertThat(Skies.worstFaceError(folder.resolve("unpacked"), sky)).isZero();
        assertThat(zip.getParent().toFile().list()).containsExactly("sky.zip");
    }
}
