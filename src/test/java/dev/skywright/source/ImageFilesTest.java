package dev.skywright.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.core.ErrorLog;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.InputFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenImageIO and ImageMagick write the files, and ImageMagick says what is in them. */
class ImageFilesTest {
    @TempDir
    Path folder;

    private static Image read(Path file) {
        return ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT).image();
    }

    private Path convert(String name, String options) {
        Path source = Skies.noiseFaces(folder, 40, false).resolve("px.png");
        List<Object> command = new ArrayList<>(List.of("convert-im6", source, "-crop", "40x24+0+0", "+repage"));
        command.addAll(options == null ? List.of() : List.of(options.split(" ")));
        command.add(folder.resolve(name));
        Run.tool(command.toArray());
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "a.png,",
        "a.png, -colors 16",
        "a.png, -colorspace Gray",
        "a.png, -interlace PNG",
        "a.png, -monochrome",
        "a.png, -define png:bit-depth=16",
        "a.png, -colorspace Gray -define png:bit-depth=16",
        "a.png, -colorspace Gray -alpha set -channel A -evaluate set 40%",
        "a.gif,",
        "a.tif,",
        "a.tif, -compress LZW -depth 16",
        "a.tif, -colorspace Gray",
        "a.webp, -define webp:lossless=true",
        "a.jpg,",
        "a.jpg, -interlace JPEG",
        "a.jpg, -colorspace Gray",
        "a.bmp, -alpha off",
        "a.bmp, -alpha off -colors 16",
        "a.bmp, -alpha off -define bmp:format=bmp3"
    })
    void pixelsAreThoseThatImageMagickSees(String name, String options) {
        Path file = convert(name, options);
        Run.tool("convert-im6", file, "-auto-orient", "-depth", 8, "PNG32:" + folder.resolve("expected.png"));
        Image image = read(file).convert(PixelFormat.SRGB8);
        assertThat(Skies.worstError(Skies.read(folder.resolve("expected.png")), (x, y) -> image.row(y)[x]))
                // Progressive files go to stb_image, whose inverse DCT rounds otherwise than libjpeg's.
                .isLessThanOrEqualTo("-interlace JPEG".equals(options) ? 2 : 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rle", "none"})
    void tgaFromOpenImageIoIsUpright(String compression) {
        Path source =
                Skies.write(Skies.picture(40, 24, (x, y) -> 0xFF000000 | x / 5 * 30 << 8 | y), folder.resolve("a.png"));
        Run.tool("oiiotool", source, "--compression", compression, "-o", folder.resolve("a.tga"));
        Image image = read(folder.resolve("a.tga"));
        assertThat(Skies.worstError(Skies.read(source), (x, y) -> image.row(y)[x]))
                .isZero();
    }

    @Test
    void runLengthHdrFromOpenImageIoHasItsValues() {
        Path flat = Floats.writeHdr(folder.resolve("flat.hdr"), 40, 8, (x, y) -> new double[] {x / 8 + 1, y, 0.5});
        Run.tool("oiiotool", flat, "-o", folder.resolve("packed.hdr"));
        assertThat(read(folder.resolve("packed.hdr")).pixel(39, 7)).containsExactly(5, 7, 0.5f, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 3, 0, 0",
        "+Y 2 +X 3, 0, 1",
        "-Y 2 -X 3, 2, 0",
        "+X 3 -Y 2, 0, 0",
        "-X 3  +Y 2, 2, 1",
        "+X 3 +Y 2, 0, 1"
    })
    void theFirstHdrPixelLandsWhereTheSizeLineSays(String size, int x, int y) throws IOException {
        String text = "#?RGBE\r\n# made by hand\r\nEXPOSURE=0\r\nEXPOSURE=2\r\n\r\n" + size + "\r\n\u0080\0\0\u0083"
                + "\0".repeat(20);
        Image image = read(Files.write(folder.resolve("a.hdr"), text.getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(image.dimensions()).isEqualTo("3x2");
        assertThat(image.pixel(x, y)).containsExactly(2, 0, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.jpg", "a.tga", "a.bmp", "a.hdr", "a.gif", "a.tif", "a.webp", "a.dds"})
    void aTruncatedFileIsRefusedWhereverItEnds(String name) throws IOException {
        Path file = convert(name, "-alpha off");
        byte[] whole = Files.readAllBytes(file);
        for (int percent : new int[] {1, 10, 50, 85}) {
            Files.write(file, Arrays.copyOf(whole, Math.max(24, whole.length * percent / 100)));
            assertThatThrownBy(() -> read(file))
                    .as(percent + "%")
                    .isInstanceOf(SkywrightException.class)
                    .hasMessageContaining(name)
                    .hasMessageMatching(".*(truncated|damaged).*");
        }
    }

    @Test
    void aBugInADecoderIsLoggedAsOursAndNotBlamedOnTheFile() {
        InputFormat faulty = new InputFormat(
                "TGA",
                InputFormat.Kind.PICTURE,
                List.of(),
                head -> true,
                (file, options, notes) -> Decoded.picture(List.<Image>of().get(0)));
        ErrorLog log = new ErrorLog(folder);
        assertThatThrownBy(() -> ImageFiles.read(
                        InputFile.held(Path.of("sky.tga"), new byte[1]), DecodeOptions.DEFAULT, faulty, Progress.NONE))
                .satisfies(bug -> assertThat(log.explain(bug))
                        .contains("Unexpected error", "sky.tga")
                        .doesNotContain("damaged"));
        assertThat(log.file()).content().contains("IndexOutOfBoundsException");
    }

    @Test
    void runningOutOfMemoryInsideALibraryIsNotBlamedOnTheFile() {
        InputFormat greedy =
                new InputFormat("PNG", InputFormat.Kind.PICTURE, List.of(), head -> true, (file, options, notes) -> {
                    throw new IOException("Caught exception during read: ", new OutOfMemoryError());
                });
        assertThatThrownBy(() -> ImageFiles.read(
                        InputFile.held(Path.of("sky.png"), new byte[1]), DecodeOptions.DEFAULT, greedy, Progress.NONE))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void theContentDecidesAndNotTheExtension() throws IOException {
        Path file = Files.move(convert("a.jpg", null), folder.resolve("really-a-jpeg.png"));
        assertThat(ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT).format())
                .isEqualTo("JPEG");
    }
}
