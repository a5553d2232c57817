package dev.skywright.image.decode;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ProfileDataException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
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
    // Deflate packs 1032 bytes into one, and a byte holds eight 1-bit pixels. Lossless WebP has no such bound.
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
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning.toLowerCase(Locale.ROOT)));
        try (InputStream in = file.open();
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, false, true);
            DeclaredSize.check(
                    file,
                    reader.getWidth(0),
                    reader.getHeight(0),
                    8,
                    name.equals("WebP") ? Double.MAX_VALUE : PIXELS_PER_BYTE);
            BufferedImage decoded = reader.read(0, settings(reader));
            // The JPEG reader paints what is missing grey and only warns.
            if (complaints.stream().anyMatch(text -> text.contains("truncated") || text.contains("premature end"))) {
                throw new EOFException();
            }
            return decoded;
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
