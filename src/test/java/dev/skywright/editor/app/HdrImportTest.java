package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.editor.notice.Notices;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Containers;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HdrImportTest {
    @TempDir
    Path folder;

    private Windowless editor;

    @BeforeEach
    void start() {
        editor = Windowless.in(folder.resolve("state"));
    }

    /** A flat Radiance panorama whose halves have the light 2^above and 2^below, with one pixel of sun. */
    static Path panorama(Path file, int above, int below) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 64 +X 128\n".getBytes(StandardCharsets.US_ASCII));
        for (int pixel = 0; pixel < 128 * 64; pixel++) {
            int stops = pixel == 128 * 10 ? above + 12 : pixel < 128 * 32 ? above : below;
            out.writeBytes(new byte[] {(byte) 128, (byte) 128, (byte) 128, (byte) (129 + stops)});
        }
        return Files.write(file, out.toByteArray());
    }

    private Sky drop(Path file) {
        editor.models().importing.take(List.of(file), Face.PZ);
        return editor.document().scene().sky();
    }

    /** Middle grey is 2^-2.47, and exposures are rounded to a quarter of a stop. */
    @ParameterizedTest
    @CsvSource({"4, -6.5", "14, -16.5", "-9, 6.5"})
    void anEvenSkyIsBroughtToMiddleGreyWhateverItsSunAndOneUndoTakesAllBack(int stops, double exposure)
            throws IOException {
        Scene before = editor.document().scene();
        Sky sky = drop(panorama(folder.resolve("even.hdr"), stops, stops));
        assertThat(sky.exposure()).isEqualTo(exposure);
        assertThat(sky.toneCurve()).isEqualTo(ToneCurve.ACES);
        editor.document().undo();
        assertThat(editor.document().scene()).isEqualTo(before);
    }

    @Test
    void darkGroundDoesNotWashOutTheSky() throws IOException {
        assertThat(drop(panorama(folder.resolve("dusk.hdr"), 3, -12)).exposure())
                .isEqualTo(-3);
    }

    @Test
    void anEightBitSkyAfterAnHdrOneIsShownAsStored() throws IOException {
        drop(panorama(folder.resolve("even.hdr"), 4, 4));
        Sky sky = drop(Skies.directionPanorama(folder.resolve("plain.png"), 128));
        assertThat(sky.displayTransform()).isEqualTo(DisplayTransform.NONE);
        assertThat(editor.models().notices.shown())
                .extracting(Notices.Notice::text)
                .anyMatch(text -> text.startsWith("Imported plain. "))
                .noneMatch(text -> text.contains("plain.png") || text.contains("Exposure"));
    }

    @Test
    void theUsersOwnExposureIsKeptUntilTheyAcceptTheOffer() throws IOException {
        editor.document().edit("Exposure", scene -> scene.withSky(scene.sky().withExposure(1)));
        assertThat(drop(panorama(folder.resolve("even.hdr"), 4, 4)).exposure()).isEqualTo(1);
        editor.accept("Expose for this sky");
        assertThat(editor.document().scene().sky().exposure()).isEqualTo(-6.5);
    }

    @Test
    void theCommandLinesImportStaysUnexposed() throws IOException {
        Path scene = folder.resolve("scene.json");
        Path file = panorama(folder.resolve("even.hdr"), 4, 4);
        Run.ok("import", file, "-o", scene);
        editor.models().opening.open(scene);
        assertThat(editor.document().file()).contains(scene);
        assertThat(editor.document().scene().sky().exposure()).isZero();
    }

    @Test
    void aDroppedPictureBringsItsProjectsLayersAndTheyGoWithTheSky() throws IOException {
        Path world = Files.createDirectories(folder.resolve("pack/assets/minecraft/optifine/sky/world0"));
        Path square = Skies.write(Skies.picture(48, 48, (x, y) -> Skies.grey(60)), world.resolve("sky2.png"));
        Files.writeString(world.resolve("sky1.properties"), "source=./sky2.png\nweather=rain");
        Files.writeString(world.resolve("sky2.properties"), "blend=replace");
        Files.writeString(world.resolve("sky3.properties"), "source=./sky2.png\nblend=screen");
        for (Path dropped : List.of(square, world.resolve("sky3.properties"), folder.resolve("pack"))) {
            assertThat(drop(dropped).layers())
                    .extracting(Layer::blend)
                    .containsExactly(Blend.ADD, Blend.NORMAL, Blend.SCREEN);
        }
        assertThat(drop(Skies.directionPanorama(folder.resolve("plain.png"), 64))
                        .layers())
                .extracting(Layer::blend)
                .containsExactly(Blend.NORMAL);
    }

    @Test
    void aMaterialsTintComesAndGoesWithItsSky() throws IOException {
        Path pack = Files.createDirectory(folder.resolve("pack"));
        byte[] white = new byte[4 * 16 * 16];
        Arrays.fill(white, (byte) -1);
        Containers.save(pack.resolve("white.vtf"), Containers.vtf(2, 16, 16, white));
        for (String face : List.of("rt", "lf", "up", "dn", "ft", "bk")) {
            Files.writeString(pack.resolve("dusk" + face + ".vmt"), "sky { $basetexture white $color \"[1 0 0]\" }");
        }
        for (int again = 0; again < 2; again++) {
            assertThat(drop(pack).layers()).extracting(Layer::tint).containsExactly(new Rgb(0xFF0000));
        }
        assertThat(drop(Skies.directionPanorama(folder.resolve("plain.png"), 64))
                        .layers())
                .extracting(Layer::tint)
                .containsExactly(Rgb.WHITE);
    }
}
