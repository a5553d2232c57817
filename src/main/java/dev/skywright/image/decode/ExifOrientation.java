package dev.skywright.image.decode;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Orientation;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** How a photo must be moved to stand upright. A damaged tag is no reason to refuse the picture. */
public final class ExifOrientation {
    /** For the tag's values 1 to 8. */
    private static final List<Orientation> TO_UPRIGHT = List.of(
            Orientation.UPRIGHT,
            Orientation.FLIP_HORIZONTAL,
            Orientation.HALF_TURN,
            Orientation.FLIP_VERTICAL,
            new Orientation(3, true),
            Orientation.TURN_RIGHT,
            new Orientation(1, true),
            Orientation.TURN_LEFT);

    private ExifOrientation() {}

    public static Orientation of(InputFile file) {
        try (InputStream in = file.open()) {
            return from(ImageMetadataReader.readMetadata(in, file.length()));
        } catch (IOException | ImageProcessingException | RuntimeException unreadable) {
            return Orientation.UPRIGHT;
        }
    }

    public static Orientation of(byte[] exif) {
        Metadata metadata = new Metadata();
        try {
            new ExifReader().extract(new ByteArrayReader(exif), metadata);
            return from(metadata);
        } catch (RuntimeException unreadable) {
            return Orientation.UPRIGHT;
        }
    }

    private static Orientation from(Metadata metadata) {
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(directory -> directory.getInteger(ExifIFD0Directory.TAG_ORIENTATION))
                .filter(value -> value >= 1 && value <= 8)
                .map(value -> TO_UPRIGHT.get(value - 1))
                .orElse(Orientation.UPRIGHT);
    }
}
