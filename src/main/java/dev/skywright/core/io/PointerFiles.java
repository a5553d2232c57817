package dev.skywright.core.io;

import dev.skywright.core.SkywrightException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the few lines of text that Git LFS and git-annex leave in place of a file that was not downloaded. */
public final class PointerFiles {
    /** The limit in the specification of Git LFS. */
    private static final int LONGEST = 1024;

    private static final Pattern LFS = Pattern.compile("version https?://(git-lfs|hawser)\\.github\\.com/spec/");
    private static final Pattern ANNEX = Pattern.compile("(/|(\\.\\./)*\\.git/)annex/objects/");

    private PointerFiles() {}

    public static void refuseAny(List<Path> files) {
        InputFile.allOf(files).forEach(PointerFiles::refuse);
    }

    /** Throws if the file is a pointer, with the command that gets the real file. */
    public static void refuse(InputFile file) {
        String text = file.length() > LONGEST ? "" : new String(file.head(LONGEST), StandardCharsets.ISO_8859_1);
        if (LFS.matcher(text).lookingAt()) {
            throw new SkywrightException(
                    file.path(),
                    "is a Git LFS pointer, and the file itself was not downloaded. Run \"git lfs install\" and \"git lfs pull\" in its repository. If you downloaded a zip of the repository, clone it instead.");
        }
        if (ANNEX.matcher(text).lookingAt()) {
            throw new SkywrightException(
                    file.path(),
                    "is a git-annex pointer, and the file itself was not downloaded. Run \"git annex get\" in its repository.");
        }
    }
}
