package dev.skywright.image.decode;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ProfileDataException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * The formats that Java's ImageIO and its TwelveMonkeys plug-ins read.
 *
 * @param name ImageIO's name for the format
 */
public record ImageIoDecoder(String name) implements ImageDecoder {
    /** A JPEG needs a bit for each block of 64 pixels. This leaves room for odd sampling factors. */
    public static final double JPEG_PIXELS_PER_BYTE = 1024;

    private static final int BYTES_PER_PIXEL = 8;
    private static final int DRY_RUN_STEP = 64;

    // Deflate packs 1032 bytes into one, and a byte holds eight 1-bit pixels.
    private static final double PIXELS_PER_BYTE = 8 * 1032;

    @Override
    public Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        return Decoded.picture(readPixels(file, notes));
    }

    public Image readPixels(InputFile file, Consumer<String> notes) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(name);
        Image image = readPixels(file, readers.next());
        // TwelveMonkeys clips a float TIFF at 1. The JDK's own reader, which comes next, does not.
        try {
            return image.format().isHdr() && readers.hasNext() ? readPixels(file, readers.next()) : image;
        } catch (IOException floatPredictor) {
            notes.accept("its light above 1 is clipped. Import it again, or save it as OpenEXR, to keep that.");
            return image;
        }
    }

    private Image readPixels(InputFile file, ImageReader reader) throws IOException {
        BufferedImage decoded = readWith(reader, file);
        try {
            return AwtImages.toImage(decoded);
        } catch (CMMException | ProfileDataException unusable) {
            throw new IOException("its colour profile cannot be used", unusable);
        }
    }

    private BufferedImage readWith(ImageReader reader, InputFile file) throws IOException {
        // The JPEG reader paints what is missing grey and only warns.
        reader.addIIOReadWarningListener((source, warning) -> {
            String text = warning.toLowerCase(Locale.ROOT);
            if (text.contains("truncated") || text.contains("premature end")) {
                throw new UncheckedIOException(new EOFException());
            }
        });
        try (InputStream in = file.open();
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, false, true);
            // A tile is decoded whole, even where it reaches beyond the picture.
            long width = Math.max(reader.getWidth(0), reader.getTileWidth(0));
            long height = reader.getHeight(0);
            DeclaredSize.check(file, width, height, BYTES_PER_PIXEL, pixelsPerByte());
            if (DeclaredSize.needsDryRun((double) (BYTES_PER_PIXEL * width * height), file.length())) {
                dryRun(reader);
            }
            return reader.read(0, settings(reader));
        } catch (SkywrightException refusal) {
            throw refusal;
        } catch (BufferUnderflowException cutShort) {
            throw new IOException(null, new EOFException().initCause(cutShort));
        } catch (RuntimeException damage) {
            // These readers are not ours, and meet some damage with unchecked exceptions.
            throw new IOException(null, damage);
        } finally {
            reader.dispose();
        }
    }

    private double pixelsPerByte() {
        return name.equals("JPEG") ? JPEG_PIXELS_PER_BYTE : PIXELS_PER_BYTE;
    }

    /**
     * Reads all the data, but keeps few pixels. Some readers stop without a word where the data ends, so they draw over
     * noise, which shows the rows that they left out.
     */
    private static void dryRun(ImageReader reader) throws IOException {
        int width = (reader.getWidth(0) - 1) / DRY_RUN_STEP + 1;
        int height = (reader.getHeight(0) - 1) / DRY_RUN_STEP + 1;
        BufferedImage sparse = reader.getImageTypes(0).next().createBufferedImage(width, height);
        WritableRaster raster = sparse.getRaster();
        int[] noise =
                new Random(0).ints((long) width * raster.getNumBands(), 0, 2).toArray();
        IntStream.range(0, height).forEach(y -> raster.setPixels(0, y, width, 1, noise));
        ImageReadParam settings = reader.getDefaultReadParam();
        settings.setSourceSubsampling(DRY_RUN_STEP, DRY_RUN_STEP, 0, 0);
        settings.setDestination(sparse);
        Raster read = reader.read(0, settings).getRaster();
        long untouched = IntStream.range(0, read.getHeight())
                .filter(y -> Arrays.equals(noise, read.getPixels(0, y, read.getWidth(), 1, (int[]) null)))
                .count();
        // Readers differ in how they subsample the last tile or strip.
        if (untouched > height / 2) {
            throw new EOFException();
        }
    }

    // The JPEG library gives RGB, which ImageIO would otherwise reorder byte by byte.
    private ImageReadParam settings(ImageReader reader) throws IOException {
        ImageReadParam settings = reader.getDefaultReadParam();
        if (name.equals("JPEG")
                && reader.getImageTypes(0).next().getBufferedImageType() == BufferedImage.TYPE_3BYTE_BGR) {
            settings.setDestination(ImageTypeSpecifier.createInterleaved(
                            ColorSpace.getInstance(ColorSpace.CS_sRGB),
                            new int[] {0, 1, 2},
                            DataBuffer.TYPE_BYTE,
                            false,
                            false)
                    .createBufferedImage(reader.getWidth(0), reader.getHeight(0)));
        }
        return settings;
    }
}
