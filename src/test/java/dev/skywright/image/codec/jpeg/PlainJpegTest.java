package dev.skywright.image.codec.jpeg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Node;

class PlainJpegTest {
    private static final String METADATA = "javax_imageio_jpeg_image_1.0";
    private static final int WIDTH = 75;
    private static final int HEIGHT = 1101;

    /** Noise, with luma sampled {@code across} and {@code down} times as finely as chroma. */
    private static byte[] jpeg(int across, int down, int restartInterval, boolean progressive) throws IOException {
        BufferedImage noise = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, WIDTH, HEIGHT, new Random(1).ints(WIDTH * HEIGHT).toArray(), 0, WIDTH);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("JPEG").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(noise), settings);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA);
        IIOMetadataNode luma =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", Integer.toString(across));
        luma.setAttribute("VsamplingFactor", Integer.toString(down));
        IIOMetadataNode restart = new IIOMetadataNode("dri");
        restart.setAttribute("interval", Integer.toString(restartInterval));
        Node markers = tree.getElementsByTagName("markerSequence").item(0);
        markers.insertBefore(restart, markers.getFirstChild());
        metadata.setFromTree(METADATA, tree);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(noise, null, metadata), settings);
        }
        return out.toByteArray();
    }

    private static Optional<Image> read(byte[] bytes, Progress progress) throws IOException {
        InputFile file = InputFile.held(Path.of("sky.jpg"), bytes);
        return PlainJpeg.read(file, JpegSegments.read(file), progress);
    }

    @ParameterizedTest
    @CsvSource({
        "1,1,0,false",
        "2,2,0,false",
        "2,2,0,true",
        "2,2,5,true",
        "1,1,10,false",
        "1,1,1,false",
        "2,2,5,false",
        "2,2,3,false",
        "2,1,7,false",
        "1,2,20,false"
    })
    void givesThePixelsOfImageIo(int across, int down, int interval, boolean progressive) throws IOException {
        byte[] bytes = jpeg(across, down, interval, progressive);
        BufferedImage expected = ImageIO.read(new ByteArrayInputStream(bytes));
        Image image = read(bytes, Progress.NONE).orElseThrow();
        for (int y = 0; y < HEIGHT; y++) {
            assertThat(image.row(y)).as("row %s", y).isEqualTo(expected.getRGB(0, y, WIDTH, 1, null, 0, WIDTH));
        }
    }

    @Test
    void restartMarkersCutItIntoBands() throws IOException {
        Queue<Double> reports = new ConcurrentLinkedQueue<>();
        read(jpeg(2, 2, 5, false), reports::add);
        assertThat(reports).containsExactlyInAnyOrder(0.2, 0.4, 0.6, 0.8, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0", "5"})
    void leavesATruncatedFileToTheGeneralReader(int interval) throws IOException {
        byte[] bytes = jpeg(2, 2, interval, false);
        assertThat(read(Arrays.copyOf(bytes, bytes.length / 2), Progress.NONE)).isEmpty();
    }
}
