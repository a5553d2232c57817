package dev.skywright.image.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.image.Image;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Containers;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import dev.skywright.testing.Textures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.util.ktx.KTX;

/** Arm's astcenc makes the blocks, and says what they hold. */
class AstcTest {
    private static final int SIZE = 26;

    @TempDir
    Path folder;

    private static SourceFile read(Path file) {
        return new SourceFiles().read(file);
    }

    private Path compress(String profile, Path source, String block) {
        Path astc = folder.resolve("picture.astc");
        Run.tool("astcenc", "-c" + profile, source, astc, block, "-fastest", "-j", 1);
        return astc;
    }

    private static byte[] blocks(Path astc) throws IOException {
        byte[] file = Files.readAllBytes(astc);
        return Arrays.copyOfRange(file, 16, file.length);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 4x4",
        "1, 5x4",
        "2, 5x5",
        "3, 6x5",
        "4, 6x6",
        "5, 8x5",
        "6, 8x6",
        "7, 8x8",
        "8, 10x5",
        "9, 10x6",
        "10, 10x8",
        "11, 10x10",
        "12, 12x10",
        "13, 12x12"
    })
    void everyBlockSizeIsReadInEveryContainer(int index, String block) throws IOException {
        Path astc = compress("s", Skies.write(Skies.face("pz", SIZE, Skies::colour), folder.resolve("in.png")), block);
        Run.tool("astcenc", "-ds", astc, folder.resolve("out.png"), "-j", 1);
        BufferedImage expected = Skies.read(folder.resolve("out.png"));
        byte[] blocks = blocks(astc);
        for (Path file : List.of(
                astc,
                Containers.save(
                        folder.resolve("a.ktx"),
                        Containers.ktx1(ByteOrder.LITTLE_ENDIAN, 0, 0x93D0 + index, SIZE, 1, "S=r,T=d", blocks)),
                Containers.save(folder.resolve("a.ktx2"), Textures.ktx2(158 + 2 * index, SIZE, 0, blocks)),
                Containers.save(
                        folder.resolve("a.dds"), Containers.dx10(135 + 4 * index, SIZE, SIZE, 1, false, blocks)),
                Containers.save(folder.resolve("a.pvr"), Textures.pvr(27 + index, 0, SIZE, 1, new byte[0], blocks)))) {
            SourceFile ours = read(file);
            assertThat(ours.format()).endsWith("ASTC " + block);
            assertThat(Skies.worstError(expected, (x, y) -> ours.image().row(y)[x]))
                    .as("%s", file)
                    .isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 4x4", "6, 8x6"})
    void hdrBlocksKeepTheirLightEvenWhereTheContainerCannotSaySo(int index, String block) throws IOException {
        Path astc = compress(
                "h",
                Floats.writeHdr(folder.resolve("in.hdr"), SIZE, SIZE, (x, y) -> new double[] {1 + x, 1 + y / 2.0, 2}),
                block);
        Run.tool("astcenc", "-dh", astc, folder.resolve("out.exr"), "-j", 1);
        double[][] expected = Floats.read(folder.resolve("out.exr"));
        for (Path file : List.of(
                astc,
                Containers.save(
                        folder.resolve("a.ktx"),
                        Containers.ktx1(ByteOrder.LITTLE_ENDIAN, 0, 0x93B0 + index, SIZE, 1, "S=r,T=d", blocks(astc))),
                Containers.save(
                        folder.resolve("a.ktx2"), Textures.ktx2(1_000_066_000 + index, SIZE, 0, blocks(astc))))) {
            Image ours = read(file).image();
            for (int at = 0; at < 3 * SIZE * SIZE; at++) {
                assertThat((double) ours.pixel(at / 3 % SIZE, at / 3 / SIZE)[at % 3])
                        .isCloseTo(expected[at / 3][at % 3], within(0.02));
            }
        }
    }

    @Test
    void aDescriptorOfTheWrongSizeNeverReachesLibktx() {
        ByteBuffer file = Textures.uastcHdr(KTX.KTX_BASIS_CODEC_UASTC_HDR_6x6_INTERMEDIATE);
        file.put(file.getInt(48) + 10, (byte) 8);
        Run.of("inspect", Containers.save(folder.resolve("a.ktx2"), file)).failedWith("data format descriptor");
    }

    @Test
    void aLargePictureIsJoinedFromItsStrips() {
        // Blocks of one colour, whose red counts the rows of blocks.
        int size = 1100;
        ByteBuffer blocks = Containers.buffer(16 * 110 * 184);
        for (int block = 0; block < 110 * 184; block++) {
            blocks.putLong(0xFFFFFFFFFFFFFDFCL).putLong(0xFFFFL << 48 | 0x101L * (block / 110));
        }
        Image ours = read(Containers.save(folder.resolve("a.ktx2"), Textures.ktx2(176, size, 0, blocks.array())))
                .image();
        for (int y = 0; y < size; y++) {
            assertThat(ours.row(y)[size - 1]).isEqualTo(0xFF000000 | (y / 6) << 16);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {KTX.KTX_BASIS_CODEC_UASTC_HDR_4x4, KTX.KTX_BASIS_CODEC_UASTC_HDR_6x6_INTERMEDIATE})
    void uastcHdrKeepsItsLight(int codec) {
        Path file = Containers.save(folder.resolve("a.ktx2"), Textures.uastcHdr(codec));
        List<Image> faces = read(file).images();
        for (int face = 0; face < 6; face++) {
            assertThat(faces.get(face).pixel(5, 7)).containsExactly(new float[] {4 + face, 3, 2, 1}, within(0.25f));
        }
    }
}
