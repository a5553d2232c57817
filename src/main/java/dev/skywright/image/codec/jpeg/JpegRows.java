package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import java.awt.Point;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Has the JDK's JPEG reader fill rows of an image. That reader copies each scanline into its destination's raster, so a
 * raster that passes them on saves a second copy of the whole picture.
 *
 * @param top the image's row at which the JPEG starts
 * @param from the first row of the image to fill
 * @param to the row after the last one to fill
 */
record JpegRows(Image image, int top, int from, int to, Progress progress) {

    /** Returns whether every row was read without a complaint. */
    boolean decode(byte[] header, byte[] scans) {
        ImageReader reader;
        try {
            reader = JdkJpeg.reader();
        } catch (IOException missing) {
            return false;
        }
        // After an abort, the reader would still run through a progressive scan and touch the memory for all of it.
        reader.addIIOReadWarningListener((source, warning) -> {
            throw new UncheckedIOException(new IOException(warning));
        });
        try (ImageInputStream stream = new MemoryCacheImageInputStream(
                new SequenceInputStream(new ByteArrayInputStream(header), new ByteArrayInputStream(scans)))) {
            reader.setInput(stream, true, true);
            Sink sink = new Sink(this, reader.getHeight(0), reader);
            ImageReadParam settings = reader.getDefaultReadParam();
            settings.setDestination(JdkJpeg.pictureOf(sink));
            reader.read(0, settings);
            progress.checkCancelled();
            return sink.filled == to - from;
        } catch (IOException | RuntimeException damage) {
            // The reader is not ours, and meets some damage with unchecked exceptions.
            progress.checkCancelled();
            return false;
        } finally {
            reader.dispose();
        }
    }

    /** A raster with the storage of a single row. */
    private static final class Sink extends WritableRaster {
        private final JpegRows rows;
        private final ImageReader reader;

        /** A progressive JPEG delivers each row many times. */
        private int filled;

        Sink(JpegRows rows, int height, ImageReader reader) {
            super(
                    new ComponentSampleModel(
                            DataBuffer.TYPE_BYTE, rows.image.width(), height, JdkJpeg.RGB.length, 0, JdkJpeg.RGB),
                    new DataBufferByte(JdkJpeg.RGB.length * rows.image.width()),
                    new Point());
            this.rows = rows;
            this.reader = reader;
        }

        @Override
        public void setRect(int x, int y, Raster scanline) {
            int row = rows.top + y;
            if (row < rows.from || row >= rows.to) {
                return;
            }
            pack(((DataBufferByte) scanline.getDataBuffer()).getData(), rows.image.row(row));
            filled = Math.max(filled, row + 1 - rows.from);
            rows.progress.report((double) filled / (rows.to - rows.from));
            if (rows.progress.cancelled()) {
                reader.abort();
            }
        }

        private static void pack(byte[] rgb, int[] row) {
            for (int x = 0; x < row.length; x++) {
                row[x] =
                        0xFF000000 | (rgb[3 * x] & 0xFF) << 16 | (rgb[3 * x + 1] & 0xFF) << 8 | (rgb[3 * x + 2] & 0xFF);
            }
        }
    }
}
