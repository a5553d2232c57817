package dev.skywright.image.codec;

import dev.skywright.core.InputFile;
import dev.skywright.image.Image;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The formats that Java's ImageIO and its TwelveMonkeys plug-ins read. */
record ImageIoDecoder(String name, Predicate<FileHead> signature) implements ImageDecoder {
    // Deflate packs 1032 bytes into one, and a byte holds eight 1-bit pixels.
    private static final double PIXELS_PER_BYTE = 8 * 1032;

    @Override
    public boolean recognises(FileHead head) {
        return signature.test(head);
    }

    @Override
    public Image decode(InputFile file, Consumer<String> notes) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(name).next();
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning.toLowerCase(Locale.ROOT)));
        try (InputStream in = file.open();
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, false, true);
            DeclaredSize.check(file, reader.getWidth(0), reader.getHeight(0), 8, PIXELS_PER_BYTE);
            BufferedImage decoded = reader.read(0);
            // The JPEG reader paints what is missing grey and only warns.
            if (complaints.stream().anyMatch(text -> text.contains("truncated") || text.contains("premature end"))) {
                throw new EOFException();
            }
            return AwtImages.toImage(decoded);
        } finally {
            reader.dispose();
        }
    }
}
