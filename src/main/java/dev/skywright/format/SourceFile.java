package dev.skywright.format;

import dev.skywright.image.Image;
import java.util.List;

/**
 * A decoded file.
 *
 * @param format the name of its file format
 * @param notes what the user should know about it, each a sentence that continues after the file's name
 */
public record SourceFile(Image image, String format, List<String> notes) {
    long bytes() {
        return image.bytes();
    }
}
