package dev.skywright.format;

import dev.skywright.core.InputFile;
import dev.skywright.core.SizedCache;
import dev.skywright.image.codec.FileHead;
import dev.skywright.image.codec.ImageFiles;
import java.nio.file.Path;

/** Decodes the files that skies are made from, each once for as long as it stays unchanged. */
public final class SourceFiles {
    private final SizedCache<InputFile, SourceFile> decoded = new SizedCache<>(0.25, SourceFile::bytes);

    /** Whether the file starts like one that {@link #read} knows. */
    public static boolean recognises(Path file) {
        return ImageFiles.recognises(FileHead.of(InputFile.of(file)));
    }

    public SourceFile read(Path path) {
        InputFile file = InputFile.of(path);
        return decoded.get(file, () -> {
            ImageFiles.Decoded image = ImageFiles.read(file);
            return new SourceFile(image.image(), image.format(), image.notes());
        });
    }
}
