package dev.skywright.image.decode;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads one file format. */
public interface ImageDecoder {
    /**
     * Throws an {@link IOException} whose message says what is wrong with the content. An unchecked exception, other
     * than a wrapped one of those or a {@code SkywrightException}, is reported as a bug in Skywright.
     *
     * @param notes takes what the user should know, each a sentence that continues after the file's name
     */
    Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException;

    /** As above, with progress and cancelling. Unless a decoder knows better, both follow the bytes that it reads. */
    default Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes, Progress progress)
            throws IOException {
        return decode(WatchedFile.of(file, progress), options, notes);
    }
}
