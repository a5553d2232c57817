package dev.skywright.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.EncodeOptions;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.scene.picture.Decoding;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeProgressTest {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 600;

    /** Every other block is flat, so that packed lines have runs and literals. */
    private static Image patchyNoise(PixelFormat format) {
        return Image.compute(WIDTH, HEIGHT, format, Progress.NONE, (y, rgba) -> {
            Random random = new Random(y);
            for (int at = 0; at < rgba.length; at++) {
                rgba[at] = at % 4 == 3 || (at + y) / 700 % 2 == 0 ? 1 : random.nextFloat();
            }
        });
    }

    private static Path save(Image image, FileFormat format, Pixel pixel, Path folder) throws IOException {
        Path file = folder.resolve("sky." + format.key());
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(image, new EncodeOptions(pixel, 90, false), out, Progress.NONE);
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"JPG,RGBA8", "PNG,RGBA8", "TGA,RGBA8", "HDR,RGBE", "EXR,RGBA32F"})
    void aCancelledDecodeStopsEarlyAndLeavesNothingInTheCache(FileFormat format, Pixel pixel, @TempDir Path folder)
            throws IOException {
        Path file = save(patchyNoise(pixel.source()), format, pixel, folder);
        Queue<Double> reports = new ConcurrentLinkedQueue<>();
        Progress cancelling = new Progress() {
            @Override
            public void report(double fraction) {
                reports.add(fraction);
            }

            @Override
            public boolean cancelled() {
                return !reports.isEmpty();
            }
        };
        SourceFiles sources = new SourceFiles();
        assertThatThrownBy(() -> sources.read(file, Decoding.DEFAULT, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(Collections.min(reports)).isLessThan(0.5);

        reports.clear();
        assertThat(sources.read(file, Decoding.DEFAULT, reports::add).image().height())
                .isEqualTo(HEIGHT);
        assertThat(Collections.max(reports)).isBetween(0.9, 1.0);
    }

    @Test
    void radianceBandsLandInTheirOwnRows(@TempDir Path folder) throws IOException {
        Image written = patchyNoise(PixelFormat.RGBE);
        Image read = new SourceFiles()
                .read(save(written, FileFormat.HDR, Pixel.RGBE, folder))
                .image();
        for (int y = 0; y < HEIGHT; y++) {
            assertThat(read.row(y)).as("row %s", y).isEqualTo(written.row(y));
        }
    }
}
