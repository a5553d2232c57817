package dev.skywright.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.cube.TotalLight;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.export.plan.ImpossibleExport;
import dev.skywright.export.plan.SkyFacts;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;

class ContainersTest {
    @TempDir
    Path folder;

    private String warnings = "";

    private Path export(Path input, String flags) {
        Path out = folder.resolve("out");
        warnings = Run.ok(Stream.concat(Stream.of("export", input, "-o", out), Stream.of(flags.split(" ")))
                        .toArray())
                .err();
        return out;
    }

    /** One face of one level of a KTX or KTX2 file, as libktx reads it. */
    private static ByteBuffer surface(Path file, int level, int face) {
        PointerBuffer result = MemoryUtil.memAllocPointer(1);
        assertThat(KTX.ktxTexture_CreateFromNamedFile(
                        file.toString(), KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result))
                .isZero();
        ktxTexture texture = ktxTexture.create(result.get(0));
        assertThat(List.of(texture.isCubemap(), texture.numLevels()))
                .containsExactly(true, 32 - Integer.numberOfLeadingZeros(texture.baseWidth()));
        assertThat(KTX.ktxTexture_GetImageOffset(texture, level, 0, face, result))
                .isZero();
        byte[] bytes = new byte[(int) KTX.ktxTexture_GetImageSize(texture, level)];
        KTX.ktxTexture_GetData(texture).get((int) result.get(0), bytes);
        KTX.ktxTexture_Destroy(texture);
        result.free();
        return ByteBuffer.wrap(bytes);
    }

    @ParameterizedTest
    @CsvSource({"ktx, rgba8", "ktx2, rgba8", "ktx2, zstd"})
    void libktxFindsEachFaceOfEachLevel(String format, String pixel) {
        Path file = export(
                        Skies.directionFaces(folder.resolve("sky"), 64),
                        "--mips --format " + format + " --pixel " + pixel)
                .resolve("sky." + format);
        for (int index = 0; index < 18; index++) {
            int size = 64 >> index / 6;
            ByteBuffer texels = surface(file, index / 6, index % 6);
            assertThat(Skies.worstError(
                            Skies.face(Skies.FACES.get(index % 6), size, Skies::colour),
                            (x, y) -> Integer.rotateRight(texels.getInt(4 * (y * size + x)), 8)))
                    .isLessThanOrEqualTo(index < 6 ? 0 : 2);
        }
    }

    @Test
    void aCheckersFirstMipIs188() {
        Skies.FACES.forEach(face -> Skies.write(
                Skies.picture(16, 16, (x, y) -> Skies.grey((x + y) % 2 * 255)),
                folder.resolve("sky/" + face + ".png")));
        ByteBuffer mip =
                surface(export(folder.resolve("sky"), "--format ktx2 --mips").resolve("sky.ktx2"), 1, 2);
        for (int texel = 0; texel < 64; texel++) {
            assertThat(mip.get(4 * texel) & 0xFF).isCloseTo(188, within(1));
        }
    }

    @Test
    void lightOnAnEdgeReachesTheNeighboursMips() {
        Path sky = Skies.faces(
                folder.resolve("sky"), 16, to -> Skies.grey(to[2] == 1 && to[0] > 0.9 && to[1] > 0 ? 255 : 0));
        ByteBuffer right = surface(export(sky, "--format ktx --mips").resolve("sky.ktx"), 1, 0);
        // An eighth of the light of the two texels across the edge, spread over this texel's solid angle.
        double lit = TotalLight.solidAngle(15, 4, 16) + TotalLight.solidAngle(15, 5, 16);
        assertThat(right.get(4 * 8 * 2) & 0xFF)
                .as("the upper part of the shared edge")
                .isEqualTo(Skies.toSrgb8(lit / 8 / TotalLight.solidAngle(0, 2, 8)));
        assertThat(right.get(4 * 8 * 6)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"rgba8, 0", "bc1, 8", "bc3, 8"})
    void openImageIoReadsTheDdsCube(String pixel, int tolerance) {
        Path file = export(Skies.directionFaces(folder.resolve("sky"), 128), "--format dds --mips --pixel " + pixel)
                .resolve("sky.dds");
        Run.tool("oiiotool", file, "--selectmip", 0, "--fullpixels", "--scanline", "-o", folder.resolve("faces.png"));
        assertThat(Skies.read(folder.resolve("faces.png")).getHeight()).isEqualTo(6 * 128);
        assertThat(Skies.worstError(
                        Skies.read(folder.resolve("faces.png")),
                        (x, y) -> Skies.colour(Skies.texelDirection(Skies.FACES.get(y / 128), x, y % 128, 128))))
                .isLessThanOrEqualTo(tolerance + 2);
    }

    /** The readers that this leans on are themselves held against the OpenGL driver's decoders. */
    @ParameterizedTest
    @CsvSource({
        "dds, rgba16f, 0",
        "dds, rgba32f, 0",
        "dds, rgb9e5, 3",
        "dds, r11g11b10, 1",
        "ktx, rgba16f, 0",
        "ktx, rgb9e5, 3",
        "ktx, r11g11b10, 1",
        "ktx, bc1, 12",
        "ktx2, rgba32f+zstd, 0",
        "ktx2, r11g11b10, 1",
        "ktx2, bc7+zstd, 6",
        "ktx2, uastc+zstd, 6",
        "ktx2, etc1s, 24"
    })
    void everyPixelFormatKeepsTheSkyAndItsBytesRepeat(String format, String pixel, int tolerance) throws IOException {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 64);
        String flags = "--mips --format " + format + " --pixel " + pixel;
        byte[] first = Files.readAllBytes(export(sky, flags).resolve("sky." + format));
        Path file = export(sky, flags).resolve("sky." + format);
        assertThat(file).hasBinaryContent(first);
        Run.ok("export", file, "--format", "png", "-o", folder.resolve("back"));
        assertThat(Skies.worstFaceError(folder.resolve("back"), sky)).isLessThanOrEqualTo(tolerance);
    }

    @Test
    void aSunBeyondHalfFloatsIsClippedWithAWarningAndFloatsKeepIt() throws IOException {
        Path sun = Floats.constantPanorama(folder.resolve("sun.hdr"), 100_000);
        assertThat(Floats.read(export(sun, "--format exr --pixel rgba16f").resolve("px.exr"))[5])
                .containsOnly(65504);
        assertThat(warnings).contains("65504", "rgba32f");
        byte[] dds =
                Files.readAllBytes(export(sun, "--format dds --pixel rgba16f").resolve("sky.dds"));
        assertThat(ByteBuffer.wrap(dds).order(ByteOrder.LITTLE_ENDIAN).getShort(128))
                .isEqualTo((short) 0x7BFF);
        assertThat(warnings).contains("65504");
        assertThat(Floats.read(export(sun, "--format exr").resolve("px.exr"))[5][0])
                .isCloseTo(100_000, withinPercentage(0.2));
        assertThat(warnings).doesNotContain("65504");
    }

    @ParameterizedTest
    @CsvSource({"exr, rgba16f", "exr, rgba32f", "png, rgba16"})
    void deepPicturesAreReadAlikeByOutsideTools(String format, String pixel) {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 70);
        Path file = export(sky, "--format " + format + " --pixel " + pixel).resolve("py." + format);
        boolean exr = format.equals("exr");
        assertThat(Run.tool(exr ? "exrheader" : "identify-im6", file).out())
                .contains(exr ? pixel.substring(4, 6) + "-bit floating-point" : "16-bit");
        Run.tool(
                "oiiotool",
                file,
                "--colorconvert",
                exr ? "linear" : "sRGB",
                "sRGB",
                "-d",
                "uint8",
                "-o",
                folder.resolve("py.png"));
        assertThat(Skies.worstError(folder.resolve("py.png"), sky.resolve("py.png")))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void ditheringKeepsLightThatLiesBetweenTwoSteps() {
        Path sky = Floats.constantPanorama(folder.resolve("sky.hdr"), 0.25);
        int[] face = Skies.read(export(sky, "--format png --dither --size 64").resolve("px.png"))
                .getRGB(0, 0, 64, 64, null, 0, 64);
        assertThat(face).containsOnly(Skies.grey(136), Skies.grey(137));
        assertThat(Arrays.stream(face)
                        .mapToDouble(argb -> Skies.toLinear((argb & 0xFF) / 255.0))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.25, within(1e-4));
    }

    /** Each nearest size is the largest whose texels, or for DDS and KTX one face, stay below 2^31. */
    @ParameterizedTest
    @CsvSource({
        "8192, --format ktx2 --pixel rgba16f, 6687",
        "8192, --format ktx2 --pixel rgba16f --mips --zstd, 5791",
        "16384, --format ktx2 --pixel uastc, 9456",
        "16384, --format dds --pixel rgba16f, 16383",
        "16384, --format ktx --pixel rgba32f, 11585"
    })
    void whatAnEncoderCannotHoldIsRefusedBeforeTheBake(int size, String flags, int nearest) {
        Path out = folder.resolve("out");
        Stream<Object> start =
                Stream.of("export", Skies.directionFaces(folder.resolve("sky"), 4), "-o", out, "--size", size);
        Run run = Run.of(Stream.concat(start, Stream.of(flags.split(" "))).toArray());
        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains("too large to write", "--size " + nearest + ".");
        assertThat(out).doesNotExist();
    }

    @Test
    void aSkyIsNotShrunkInSilenceToFitKtx2() {
        BundlePlanner planner = new BundlePlanner(ExportTarget.DEFAULT.withFormat(FileFormat.KTX2));
        assertThatThrownBy(() -> planner.plan(new SkyFacts("sky", 8192, false, () -> true)))
                .isInstanceOf(ImpossibleExport.class);
        assertThat(planner.plan(new SkyFacts("sky", 8192, false, () -> false)).size())
                .isEqualTo(8192);
    }

    @Test
    void jpegQualityIsWhatWasAskedFor() {
        Path file = export(Skies.directionFaces(folder.resolve("sky"), 16), "--format jpg --quality 60")
                .resolve("px.jpg");
        assertThat(Run.tool("identify-im6", "-format", "%Q %[jpeg:sampling-factor]", file)
                        .out())
                .isEqualTo("60 1x1,1x1,1x1");
    }
}
