package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.ColorTags;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.ImageDecoder;
import dev.skywright.image.decode.ImageIoDecoder;
import dev.skywright.image.decode.WatchedFile;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector2i;

/** JPEG through ImageIO, with its orientation, XMP tags and gain map. */
public final class JpegDecoder implements ImageDecoder {
    public static final String MAGIC = "\u00FF\u00D8\u00FF";

    @Override
    public Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        return decode(file, options, notes, Progress.NONE);
    }

    @Override
    public Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes, Progress progress)
            throws IOException {
        JpegSegments segments = JpegSegments.read(file);
        Xmp xmp = segments.xmp(notes);
        Optional<GainMap> map = GainMapFinder.find(file, segments, xmp, notes);
        boolean wanted = options.gainMap() && map.isPresent();
        Optional<Image> hdr =
                wanted ? map.orElseThrow().applyTo(WatchedFile.of(file, progress), segments, notes) : Optional.empty();
        Image stored = hdr.isPresent() ? hdr.get() : readPixels(file, segments, notes, progress);
        Image upright = segments.named(JpegSegments.APP1, "Exif\0").stream()
                .findFirst()
                .map(exif -> ExifOrientation.of(exif.bytes()).apply(stored))
                .orElse(stored);
        Decoded photo = GPano.tagged(upright, xmp, notes);
        return photo.with(photo.metadata().withHasGainMap(wanted ? hdr.isPresent() : map.isPresent()));
    }

    /** The size in the frame's header, of the kinds of JPEG that are in common use. */
    public static Optional<Vector2i> sizeOf(InputFile file) {
        try {
            return PlainJpeg.framesOf(JpegSegments.read(file)).stream()
                    .findFirst()
                    .flatMap(PlainJpeg::sizeOf);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Image readPixels(InputFile file, JpegSegments segments, Consumer<String> notes, Progress progress)
            throws IOException {
        Optional<Image> plain = PlainJpeg.read(file, segments, progress);
        byte[] profile = segments.profile();
        if (plain.isEmpty()) {
            return new ImageIoDecoder("JPEG").readPixels(WatchedFile.of(file, progress), notes);
        }
        return profile.length == 0 ? plain.get() : ColorTags.fromProfile(plain.get(), profile, notes);
    }
}
