package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.testing.Containers;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @TempDir
    Path folder;

    private static Image read(Path file) {
        return ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT)
                .image()
                .convert(PixelFormat.SRGB8);
    }

    private int directionError(Path input) {
        assertThat(Run.ok("export", input, "--format", "png", "-o", folder.resolve("out"))
                        .err())
                .doesNotContain("seam");
        return Skies.worstFaceError(folder.resolve("out"), Skies::colour);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aJpegIsUprightWhateverItsExifOrientation(int orientation) {
        Path source = Skies.write(
                Skies.picture(48, 32, (x, y) -> 0xFF000000 | 5 * x << 16 | 7 * y << 8), folder.resolve("source.png"));
        Path jpeg = folder.resolve("a.jpg");
        Run.tool("oiiotool", source, "--orientation", orientation, "-o", jpeg);
        Run.tool("convert-im6", jpeg, "-auto-orient", "PNG32:" + folder.resolve("upright.png"));
        Image image = read(jpeg);
        assertThat(image.width()).isEqualTo(orientation < 5 ? 48 : 32);
        assertThat(Skies.worstError(Skies.read(folder.resolve("upright.png")), (x, y) -> image.row(y)[x]))
                .isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.tif"})
    void aColourProfileIsApplied(String name) throws IOException {
        Path linear = Files.write(
                folder.resolve("linear.icc"),
                ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        Run.tool(
                "convert-im6",
                "-size",
                "16x16",
                "xc:rgb(128,128,120)",
                "-depth",
                8,
                "-type",
                "TrueColor",
                "-profile",
                linear,
                "-quality",
                100,
                folder.resolve(name));
        assertThat(read(folder.resolve(name)).row(8)[8] >> 16 & 0xFF).isCloseTo(188, within(2));
    }

    @Test
    void aPngTaggedAsLinearIsLinear() {
        Run.tool(
                "oiiotool",
                "--pattern",
                "constant:color=0.502,0.502,0.4",
                "4x4",
                3,
                "-d",
                "uint8",
                "--iscolorspace",
                "Linear",
                "-o",
                folder.resolve("a.png"));
        assertThat(read(folder.resolve("a.png")).row(1)[1] >> 16 & 0xFF).isEqualTo(188);
    }

    @Test
    void aCmykJpegKeepsItsHue() {
        Run.tool("convert-im6", "-size", "16x16", "xc:rgb(230,40,30)", "-colorspace", "CMYK", folder.resolve("a.jpg"));
        assertThat(Skies.difference(read(folder.resolve("a.jpg")).row(8)[8], 0xFFE6281E))
                .isLessThan(30);
    }

    @Test
    void aFloatTiffIsLinearLight() {
        Run.tool(
                "oiiotool",
                "--pattern",
                "constant:color=40,0.5,0",
                "8x4",
                3,
                "-d",
                "float",
                "-o",
                folder.resolve("predicted.tif"),
                "--compression",
                "none",
                "-o",
                folder.resolve("a.tif"));
        assertThat(Run.ok("inspect", folder.resolve("predicted.tif")).err()).doesNotContain("clipped");
        assertThat(ImageFiles.read(InputFile.of(folder.resolve("predicted.tif")), DecodeOptions.DEFAULT)
                        .image()
                        .pixel(3, 3))
                .containsExactly(40, 0.5f, 0, 1);
        assertThat(ImageFiles.read(InputFile.of(folder.resolve("a.tif")), DecodeOptions.DEFAULT)
                        .image()
                        .pixel(3, 3))
                .containsExactly(40, 0.5f, 0, 1);
    }

    @Test
    void cubesInContainersAreTheirDirections() {
        assertThat(directionError(Containers.save(
                        folder.resolve("a.dds"),
                        Containers.dx10(29, 32, 32, 2, true, Containers.directionFaces(32, 1024, false)))))
                .isZero();
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            boolean up = order == ByteOrder.BIG_ENDIAN;
            ByteBuffer ktx = Containers.ktx1(
                    order, 0x1401, 0x8058, 32, 6, up ? "S=r,T=u" : "S=r,T=d", Containers.directionFaces(32, 0, up));
            assertThat(directionError(Containers.save(folder.resolve("a.ktx"), ktx)))
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void sourceFacesInVtfFollowQuakesConvention(int minor) throws IOException {
        byte[] faces = Containers.directionFaces(32, 0, false);
        List<String> suffixes = List.of("ft", "bk", "up", "dn", "rt", "lf");
        Path sky = Files.createDirectory(folder.resolve("sky"));
        for (int face = 0; face < 6; face++) {
            Containers.save(
                    sky.resolve("day" + suffixes.get(face) + ".vtf"),
                    Containers.vtf(minor, 32, 32, Arrays.copyOfRange(faces, 4096 * face, 4096 * (face + 1))));
        }
        assertThat(directionError(sky)).isZero();
    }

    /** Valve's 7.0 has no sphere map, while VTFLib's has. */
    @ParameterizedTest
    @CsvSource({"0, 6", "0, 7", "1, 7", "2, 7"})
    void aVtfEnvironmentMapOpensWithOrWithoutItsSphereMap(int minor, int faces) {
        Path file = Containers.save(folder.resolve("a.vtf"), Containers.vtfEnvironmentMap(minor, faces));
        List<Image> cube =
                ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT).images();
        // Right is Source's -Y, up its +Z, and ahead its +X.
        List<Integer> greys = List.of(40, 30, 50, 60, 10, 20);
        for (int face = 0; face < 6; face++) {
            assertThat(cube.get(face).row(0)).containsOnly(Skies.grey(greys.get(face)));
            assertThat(cube.get(face).row(1)).containsOnly(Skies.grey(greys.get(face)));
        }
    }

    @Test
    void anOpenExrCubeAgreesWithThePanoramaThatItsOwnToolMadeItFrom() {
        Run.tool(
                "oiiotool",
                Skies.directionPanorama(folder.resolve("a.png"), 512),
                "--ch",
                "R,G,B",
                "--colorconvert",
                "sRGB",
                "linear",
                "-d",
                "half",
                "-o",
                folder.resolve("a.exr"));
        Run.tool("exrenvmap", "-li", "-c", "-w", 128, folder.resolve("a.exr"), folder.resolve("cube.exr"));
        assertThat(directionError(folder.resolve("cube.exr"))).isLessThanOrEqualTo(3);
    }

    @Test
    void infiniteNanAndNegativePixelsAreCountedAndRepaired() {
        ByteBuffer texels = Containers.buffer(12 * 16 * 8);
        while (texels.hasRemaining()) {
            texels.putFloat(2);
        }
        texels.putFloat(600, Float.POSITIVE_INFINITY)
                .putFloat(700, Float.NaN)
                .putFloat(800, Float.NaN)
                .putFloat(0, -1);
        Path file = Containers.save(folder.resolve("a.dds"), Containers.dx10(6, 16, 8, 1, false, texels.array()));
        Run run = Run.ok("export", file, "-o", folder.resolve("out"), "--format", "hdr", "--layout", "equirect");
        assertThat(run.err()).contains("a.dds", "1 infinite and 2 NaN");
        assertThat(Arrays.stream(Floats.read(folder.resolve("out/sky.hdr")))
                        .flatMapToDouble(Arrays::stream)
                        .skip(1)
                        .toArray())
                .containsOnly(2);
    }

    @ParameterizedTest
    @CsvSource({"'....ftypavif', AVIF", "'....ftypheic', HEIC", "'....JXL ', JPEG XL"})
    void aFormatThatIsNotReadIsNamed(String start, String name) throws IOException {
        Path file = Files.write(
                folder.resolve("sky.png"),
                (start.replace('.', '\0') + "\0".repeat(40)).getBytes(StandardCharsets.ISO_8859_1));
        Run.of("inspect", file).failedWith(name, "Convert it with");
    }
}
