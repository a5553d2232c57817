package dev.skywright.source;

import dev.skywright.image.Image;
import dev.skywright.image.decode.Metadata;
import java.util.List;

/**
 * A decoded file.
 *
 * @param images one picture, or the six faces of a container's cube map
 * @param format the name of its file format
 * @param notes what the user should know about it, each a sentence that continues after the file's name
 */
public record SourceFile(List<Image> images, String format, List<String> notes, Metadata metadata) {
    public Image image() {
        return images.get(0);
    }

    public boolean isCube() {
        return images.size() == 6;
    }

    public long bytes() {
        return images.stream().mapToLong(Image::bytes).sum();
    }
}
