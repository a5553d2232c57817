package dev.skywright.image.codec.exr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenImageIO, through the OpenEXR library, writes each file and says what it holds. */
class ExrTest {
    @TempDir
    static Path folder;

    static Stream<String> options() {
        return Stream.of("none", "rle", "zips", "zip", "piz", "pxr24", "b44", "b44a", "dwaa", "dwab")
                .flatMap(compression -> Stream.of(
                        "-d half --compression " + compression,
                        "--ch R,G,B,A=0.5,Z=7 --origin -5+9 --fullpixels -d float --tile 64 48 --compression "
                                + compression));
    }

    private static Raster readFloats(Path tiff) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName("TIFF");
        ImageReader jdk = Stream.generate(readers::next)
                .filter(reader -> reader.getClass().getModule().isNamed())
                .findFirst()
                .orElseThrow();
        try (ImageInputStream in = ImageIO.createImageInputStream(tiff.toFile())) {
            jdk.setInput(in);
            return jdk.read(0).getRaster();
        }
    }

    /** Starting oiiotool takes longer than its work, so one run writes all the files and another reads them back. */
    @BeforeAll
    static void writeEveryKind() {
        Random random = new Random(5);
        Path source = Floats.writeHdr(
                folder.resolve("source.hdr"),
                301,
                283,
                (x, y) -> x < 40
                        ? new double[] {1, 1, 1}
                        : new double[] {Math.pow(1.04, x - 150), y / 100.0, random.nextDouble(0.2, 0.3)});
        List<Object> command = new ArrayList<>(List.of("oiiotool", source, "--blur", "1.5x1.5"));
        for (String options : options().toList()) {
            command.addAll(List.of("--dup", "--scanline"));
            command.addAll(List.of(options.split(" ")));
            command.addAll(List.of("-o", fileFor(options), "--pop"));
        }
        Run.tool(command.toArray());
        readWithOpenImageIo(options().map(ExrTest::fileFor).toList());
    }

    private static Path fileFor(String options) {
        return folder.resolve(options.replaceAll("\\W", "") + ".exr");
    }

    private static Path plainCopyOf(Path exr) {
        return folder.resolve(exr.getFileName() + ".tif");
    }

    private static void readWithOpenImageIo(List<Path> files) {
        List<Object> command = new ArrayList<>(List.of("oiiotool"));
        for (Path exr : files) {
            command.add(exr);
            command.addAll(List.of("--ch R,G,B --origin +0+0 --fullpixels --clamp:min=0 -d float".split(" ")));
            command.addAll(List.of("--scanline", "--compression", "none", "-o", plainCopyOf(exr), "--pop"));
        }
        Run.tool(command.toArray());
    }

    /** The worst error relative to the pixel's brightest channel, once {@link #readWithOpenImageIo} has had the file. */
    private static double errorAgainstOpenImageIo(Path exr) throws IOException {
        Image ours = ImageFiles.read(InputFile.of(exr), DecodeOptions.DEFAULT).image();
        Raster theirs = readFloats(plainCopyOf(exr));
        double worst = 0;
        for (int pixel = 0; pixel < ours.width() * ours.height(); pixel++) {
            float[] rgba = ours.pixel(pixel % ours.width(), pixel / ours.width());
            for (int channel = 0; channel < 3; channel++) {
                worst = Math.max(
                        worst,
                        Math.abs(theirs.getSampleFloat(pixel % ours.width(), pixel / ours.width(), channel)
                                        - rgba[channel])
                                / (1e-3 + Math.max(rgba[0], Math.max(rgba[1], rgba[2]))));
            }
        }
        return worst;
    }

    @ParameterizedTest
    @MethodSource("options")
    void everyCompressionInLinesAndTiles(String options) throws IOException {
        ExrHeader header = ExrHeader.readParts(InputFile.of(fileFor(options))).get(0);
        assertThat(options)
                .endsWith(" "
                        + Compression.numbered(header.require("compression", 1).get())
                                .name()
                                .toLowerCase(Locale.ROOT));
        assertThat(header.has("tiles")).isEqualTo(options.contains("--tile"));
        assertThat(header.channels().get(1).type())
                .isEqualTo(options.contains("half") ? ExrHeader.HALF : ExrHeader.FLOAT);
        // DWA's inverse DCT is in floats, so a result may round to the next half, which its curve then widens.
        assertThat(errorAgainstOpenImageIo(fileFor(options))).isLessThanOrEqualTo(options.contains("dwa") ? 0.01 : 0);
    }

    @Test
    void pizWithMoreThan14BitsOfValues() throws IOException {
        Run.tool(
                "oiiotool",
                "--pattern",
                "fill:left=0,0,0:right=900,90,9",
                "2001x40",
                3,
                "--noise:type=uniform:min=0:max=0.01",
                "-d",
                "float",
                "--compression",
                "piz",
                "-o",
                folder.resolve("a.exr"));
        readWithOpenImageIo(List.of(folder.resolve("a.exr")));
        assertThat(errorAgainstOpenImageIo(folder.resolve("a.exr"))).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equirect-exr-dwab/sunrise.exr",
                "equirect-exr-piz/piz_compressed.exr",
                "equirect-exr-zip-orientation/OrientationLatLong.exr"
            })
    void realFiles(String name) throws IOException {
        readWithOpenImageIo(List.of(Corpus.get(name)));
        assertThat(errorAgainstOpenImageIo(Corpus.get(name))).isLessThanOrEqualTo(name.contains("dwab") ? 0.01 : 0);
    }
}
