package dev.skywright.image.codec.png;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.colour.ColourEncoding;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.decode.ColorTags;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.ImageDecoder;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** PNG, with its colour and orientation chunks. */
public final class PngDecoder implements ImageDecoder {
    public static final String MAGIC = "\u0089PNG";

    @Override
    public Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        return decode(file, options, notes, Progress.NONE);
    }

    @Override
    public Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes, Progress progress)
            throws IOException {
        Image stored = PngPixels.read(file, progress);
        PngTags tags = PngTags.read(file);
        int bits = stored.format() == PixelFormat.SRGB16 ? Short.SIZE : Byte.SIZE;
        Optional<ColourEncoding> encoding = options.packed() ? Optional.empty() : tags.encoding(bits, notes);
        Image image = stored;
        if (encoding.isPresent()) {
            image = encoding.get().decode(stored);
        } else if (!options.packed()) {
            image = byProfileOrGamma(stored, tags, notes);
        }
        Image upright =
                tags.exif().map(ExifOrientation::of).orElse(Orientation.UPRIGHT).apply(image);
        return GPano.tagged(upright, PngXmp.read(file, notes), notes);
    }

    private static Image byProfileOrGamma(Image stored, PngTags tags, Consumer<String> notes) throws IOException {
        return tags.profile()
                .map(profile -> ColorTags.fromProfile(stored, profile, notes))
                .or(() -> tags.gamma().map(gamma -> ColorTags.fromGamma(stored, gamma)))
                .orElse(stored);
    }
}
