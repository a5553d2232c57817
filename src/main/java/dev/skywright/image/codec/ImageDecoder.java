package dev.skywright.image.codec;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads one image file format. */
public interface ImageDecoder {
    /** The format's name as people know it. */
    String name();

    /** Whether a file that starts with these bytes is of this format. */
    boolean recognises(FileHead head);

    /** Throws an {@link IOException} whose message says what is wrong with the content. */
    Image decode(InputFile file, Consumer<String> notes) throws IOException;
}
