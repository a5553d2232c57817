package dev.skywright.image.codec;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.FileHead;
import dev.skywright.image.decode.ImageDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How a file format is recognised and read.
 *
 * @param name its name as people know it
 * @param signature whether a file that starts with these bytes is of this format
 */
public record InputFormat(
        String name, Kind kind, List<String> extensions, Predicate<FileHead> signature, ImageDecoder decoder) {
    /** What files of a format usually hold. */
    public enum Kind {
        /** A photo or a drawing, which may be meant as a part of a sky. */
        PICTURE,
        HDR,
        TEXTURE
    }

    InputFormat(String name, Kind kind, String extensions, Predicate<FileHead> signature, ImageDecoder decoder) {
        this(
                name,
                kind,
                Arrays.stream(extensions.split(" ", -1))
                        .filter(each -> !each.isEmpty())
                        .toList(),
                signature,
                decoder);
    }

    /** A format that is recognised only so that the error can name it, and say how to convert the file. */
    static InputFormat refused(
            String description, String extensions, Predicate<FileHead> signature, Function<InputFile, String> remedy) {
        return new InputFormat(description, Kind.PICTURE, extensions, signature, (file, options, notes) -> {
            throw new SkywrightException(
                    "is " + description + ", which Skywright does not read. " + remedy.apply(file));
        });
    }
}
