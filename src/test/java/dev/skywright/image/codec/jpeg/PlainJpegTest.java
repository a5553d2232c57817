package dev.skywright.image.codec.jpeg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.testing.Jpegs;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainJpegTest {
    private static final int WIDTH = 75;
    private static final int HEIGHT = 1101;

    private static Optional<Image> read(byte[] bytes, Progress progress) throws IOException {
        InputFile file = InputFile.held(Path.of("sky.jpg"), bytes);
        return PlainJpeg.read(file, JpegSegments.read(file), progress);
    }

    @ParameterizedTest
    @CsvSource({"1,1,0", "2,2,0", "1,1,10", "1,1,1", "2,2,5", "2,2,3", "2,1,7", "1,2,20"})
    void givesThePixelsOfImageIo(int across, int down, int interval) throws IOException {
        byte[] bytes = Jpegs.noise(WIDTH, HEIGHT, across, down, interval, false);
        BufferedImage expected = ImageIO.read(new ByteArrayInputStream(bytes));
        Image image = read(bytes, Progress.NONE).orElseThrow();
        for (int y = 0; y < HEIGHT; y++) {
            assertThat(image.row(y)).as("row %s", y).isEqualTo(expected.getRGB(0, y, WIDTH, 1, null, 0, WIDTH));
        }
    }

    /** stb_image rounds its inverse DCT and its chroma otherwise than libjpeg, as the standard allows. */
    @ParameterizedTest
    @CsvSource({"0", "5"})
    void aProgressiveFileIsWithinThreeStepsOfImageIo(int interval) throws IOException {
        byte[] bytes = Jpegs.noise(WIDTH, HEIGHT, 2, 2, interval, true);
        Image image = read(bytes, Progress.NONE).orElseThrow();
        assertThat(Skies.worstError(ImageIO.read(new ByteArrayInputStream(bytes)), (x, y) -> image.row(y)[x]))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void restartMarkersCutItIntoBands() throws IOException {
        Queue<Double> reports = new ConcurrentLinkedQueue<>();
        read(Jpegs.noise(WIDTH, HEIGHT, 2, 2, 5, false), reports::add);
        assertThat(reports).containsExactlyInAnyOrder(0.2, 0.4, 0.6, 0.8, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0", "5"})
    void leavesATruncatedFileToTheGeneralReader(int interval) throws IOException {
        byte[] bytes = Jpegs.noise(WIDTH, HEIGHT, 2, 2, interval, false);
        assertThat(read(Arrays.copyOf(bytes, bytes.length / 2), Progress.NONE)).isEmpty();
    }
}
