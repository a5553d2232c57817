package dev.skywright.image.codec.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.FileHead;
import dev.skywright.source.ImageFiles;
import dev.skywright.source.SourceFile;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** libtiff writes each file, through OpenImageIO or ImageMagick. */
class FloatTiffTest {
    @TempDir
    static Path folder;

    private static Image expected;

    static Stream<String> options() {
        return Stream.of("half", "float", "double").flatMap(type -> Stream.of(
                        "--compression none",
                        "--compression packbits --tile 16 32",
                        "--compression lzw --attrib tiff:Predictor 1",
                        "--compression lzw --attrib tiff:Predictor 3 --planarconfig separate",
                        "--compression zip --attrib tiff:Predictor 2",
                        "--compression zip --attrib tiff:Predictor 3 --tile 32 16 --planarconfig separate",
                        "--compression zstd --attrib tiff:Predictor 3")
                .map(layout -> "-d " + type + " " + layout));
    }

    private static Path fileFor(String options) {
        return folder.resolve(options.replaceAll("\\W", "") + ".tif");
    }

    private static SourceFile read(Path file) {
        return ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT);
    }

    /** RGBE values are exact as halves too. */
    @BeforeAll
    static void writeEveryKind() {
        Random random = new Random(3);
        Path source = Floats.writeHdr(folder.resolve("source.hdr"), 90, 70, (x, y) ->
                new double[] {x < 20 ? 1 : 1 + x * y, y, x < 20 ? 0 : random.nextDouble(50)});
        expected = read(source).image().convert(PixelFormat.RGB_FLOAT);
        List<Object> command = new ArrayList<>(List.of("oiiotool", source, "--attrib", "tiff:half", 1));
        for (String options : options().toList()) {
            command.addAll(List.of("--dup", "--scanline", "--planarconfig", "contig"));
            command.addAll(List.of(options.split(" ")));
            command.addAll(List.of("-o", fileFor(options), "--pop"));
        }
        Run.tool(command.toArray());
    }

    @ParameterizedTest
    @MethodSource("options")
    void everyKindIsExact(String options) throws IOException {
        TiffDirectory tags = new TiffDirectory(InputFile.of(fileFor(options)));
        assertThat(tags.number(258, 0)).isEqualTo(options.contains("half") ? 16 : options.contains("float") ? 32 : 64);
        SourceFile read = read(fileFor(options));
        assertThat(read.notes()).isEmpty();
        for (int y = 0; y < expected.height(); y++) {
            assertThat(read.image().row(y)).isEqualTo(expected.row(y));
        }
    }

    @Test
    void floatsOf24BitsHaveAnExponentBiasOf63() {
        float[] row = new float[3];
        new FloatSamples(3, 1, FloatSamples.NO_PREDICTOR, ByteOrder.BIG_ENDIAN)
                .read(HexFormat.of().parseHex("3F0000C180007F0000"), 0, row);
        assertThat(row).containsExactly(1, -6, Float.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void bigEndianWithStraightAlpha(int bits) {
        Path file = folder.resolve(bits + ".tif");
        Run.tool(
                "convert",
                "-size",
                "5x3",
                "xc:rgba(100%,50%,25%,0.5)",
                "-define",
                "quantum:format=floating-point",
                "-depth",
                bits,
                "-define",
                "tiff:endian=msb",
                "-define",
                "tiff:predictor=1",
                "-compress",
                "zip",
                file);
        assertThat(FileHead.of(InputFile.of(file)).has(0, "MM")).isTrue();
        assertThat(read(file).image().pixel(4, 2))
                .containsExactly(new float[] {0.5f, 0.25f, 0.125f, 0.5f}, within(0.003f));
    }
}
