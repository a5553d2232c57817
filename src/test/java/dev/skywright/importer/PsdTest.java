package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Srgb;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Documents are written here by Adobe's specification, and OpenImageIO's reader vouches for the writer. */
class PsdTest {
    private static final int WIDTH = 140;
    private static final int HEIGHT = 70;

    @TempDir
    Path folder;

    /** A document whose planes hold {@link #value}. */
    private static final class Document {
        int version = 1;
        int channels = 3;
        int width = WIDTH;
        int height = HEIGHT;
        int depth = 8;
        int mode = 3;
        boolean packed = true;
        int layers;
        int resource;
        byte[] resourceData = {};

        double value(int plane, int x, int y) {
            double unit = plane == (mode == 3 ? 3 : 1) ? 0.6 : 0.4 + 0.6 * ((x / 3 + 5 * y + 40 * plane) % 128) / 128;
            return depth == 32 && plane < 3 ? 50 * unit : unit;
        }

        byte[] bytes() throws IOException {
            ByteBuffer out = ByteBuffer.allocate(1 << 20).put("8BPS".getBytes(StandardCharsets.US_ASCII));
            out.putShort((short) version)
                    .put(new byte[6])
                    .putShort((short) channels)
                    .putInt(height)
                    .putInt(width);
            out.putShort((short) depth).putShort((short) mode).putInt(0).putInt(12 + resourceData.length);
            out.put("8BIM".getBytes(StandardCharsets.US_ASCII))
                    .putShort((short) resource)
                    .putShort((short) 0);
            out.putInt(resourceData.length).put(resourceData);
            if (layers != 0) {
                out.putInt(10).putInt(2).putShort((short) layers).putInt(0);
            } else {
                out.put(new byte[4 * version]);
            }
            out.putShort((short) (packed ? 1 : 0));
            int table = out.position();
            out.position(table + (packed ? 2 * version * channels * HEIGHT : 0));
            for (int row = 0; row < channels * HEIGHT; row++) {
                int start = out.position();
                putRow(out, row / HEIGHT, row % HEIGHT);
                if (packed) {
                    out.putShort(table + 2 * version * (row + 1) - 2, (short) (out.position() - start));
                }
            }
            return Arrays.copyOf(out.array(), out.position());
        }

        private void putRow(ByteBuffer out, int plane, int y) {
            for (int x = 0; x < WIDTH; x++) {
                if (packed) {
                    out.put((byte) (depth / 8 - 1));
                }
                double value = value(plane, x, y);
                switch (depth) {
                    case 8 -> out.put((byte) Math.round(255 * value));
                    case 16 -> out.putShort((short) Math.round(65535 * value));
                    default -> out.putFloat((float) value);
                }
            }
        }
    }

    private Path save(Document document) throws IOException {
        return Files.write(folder.resolve("sky.psd"), document.bytes());
    }

    private static Image read(Path file) {
        return ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT).image();
    }

    @ParameterizedTest
    @CsvSource({
        "1,8,3,true",
        "1,8,3,false",
        "1,16,3,true",
        "1,16,3,false",
        "1,32,3,false",
        "1,32,3,true",
        "1,8,1,true",
        "1,16,1,false",
        "2,8,3,true",
        "2,32,1,true"
    })
    void everyDepthIsReadInGreyOrColour(int version, int depth, int mode, boolean packed) throws IOException {
        Document document = new Document();
        document.version = version;
        document.depth = depth;
        document.mode = mode;
        document.channels = mode;
        document.packed = packed;
        Image image = read(save(document));
        for (int at = 0; at < WIDTH * HEIGHT; at += 97) {
            float[] pixel = image.pixel(at % WIDTH, at / WIDTH);
            for (int channel = 0; channel < 3; channel++) {
                assertThat(depth == 32 ? pixel[channel] : Srgb.fromLinear(pixel[channel]))
                        .isCloseTo(
                                document.value(channel % mode, at % WIDTH, at / WIDTH),
                                within(depth == 8 ? 0.002 : 2e-5));
            }
        }
        assertThat(image.isOpaque()).isTrue();
    }

    @Test
    void thePictureIsTheOneThatOpenImageIoReads() throws IOException {
        Path file = save(new Document());
        Run.tool("oiiotool", file, "-o", folder.resolve("peer.png"));
        Image ours = read(file);
        Image peer = read(folder.resolve("peer.png"));
        IntStream.range(0, HEIGHT).forEach(y -> assertThat(ours.row(y)).isEqualTo(peer.row(y)));
    }

    @ParameterizedTest
    @CsvSource({"-1,1,0.6", "0,0,0.6", "1,0,1", "0,1,1"})
    void aFourthPlaneIsOpacityUnlessItIsASavedSelection(int layers, byte identifier, double alpha) throws IOException {
        Document document = new Document();
        document.channels = 5;
        document.layers = layers;
        document.resource = 1053;
        document.resourceData = new byte[] {0, 0, 0, identifier};
        float[] pixel = read(save(document)).pixel(100, 9);
        assertThat((double) pixel[3]).isCloseTo(alpha, within(0.002));
        // The stored colour is the straight one over white.
        assertThat(alpha * Srgb.fromLinear(pixel[0] / alpha) + 1 - alpha)
                .isCloseTo(document.value(0, 100, 9), within(0.005));
    }

    @Test
    void whatCannotBeReadIsNamed() throws IOException {
        Document cmyk = new Document();
        cmyk.mode = 4;
        Run.of("inspect", save(cmyk)).failedWith("CMYK", "RGB Color");
        Document layersOnly = new Document();
        layersOnly.resource = 1057;
        layersOnly.resourceData = new byte[] {0, 0, 0, 1, 0, 0};
        Run.of("inspect", save(layersOnly)).failedWith("Maximize Compatibility");
    }

    @Test
    void aFileThatHoldsLessThanItDeclaresIsRefused() throws IOException {
        Document document = new Document();
        byte[] whole = document.bytes();
        Run.of("inspect", Files.write(folder.resolve("cut.psd"), Arrays.copyOf(whole, whole.length - 1)))
                .failedWith("truncated");
        document.width = WIDTH + 1;
        Run.of("inspect", save(document)).failedWith("not as wide as it declares");
        document.width = 9000;
        document.height = 9000;
        Run.of("inspect", save(document)).failedWith("truncated");
    }
}
