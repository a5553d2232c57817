package dev.skywright.image.codec.jpeg;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** JPEG through ImageIO, with its orientation, XMP tags and gain map. */
public final class JpegDecoder {
    public static final String MAGIC = "\u00FF\u00D8\u00FF";

    private JpegDecoder() {}

    public static Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        JpegSegments segments = JpegSegments.read(file);
        Xmp xmp = segments.xmp(notes);
        Optional<GainMap> map = options.version1() ? Optional.empty() : GainMapFinder.find(file, segments, xmp, notes);
        boolean wanted = options.gainMap() && map.isPresent();
        Optional<Image> hdr = wanted ? map.orElseThrow().applyTo(file, segments, notes) : Optional.empty();
        Image stored = hdr.isPresent() ? hdr.get() : new ImageIoDecoder("JPEG").readPixels(file, notes);
        Decoded photo = GPano.tagged(ExifOrientation.of(file, true).apply(stored), xmp, notes);
        return photo.with(photo.metadata().withHasGainMap(wanted ? hdr.isPresent() : map.isPresent()));
    }
}
