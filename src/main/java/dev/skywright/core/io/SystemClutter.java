package dev.skywright.core.io;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Files and folders that an operating system or a file manager leaves behind, and that no user put there. */
public final class SystemClutter {
    private static final String MACOS =
            "\\.DS_Store|\\._.*|__MACOSX|\\.localized|Icon\r|\\.Spotlight-V100|\\.fseventsd|\\.Trashes|\\.TemporaryItems";
    private static final String WINDOWS = "(eh)?Thumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information";
    private static final String LINUX = "\\.directory|\\.Trash-\\d+|lost\\+found|@eaDir";
    private static final Pattern NAME =
            Pattern.compile(String.join("|", MACOS, WINDOWS, LINUX), Pattern.CASE_INSENSITIVE);

    private SystemClutter() {}

    /** Whether a name is clutter, or a relative path leads through any. */
    public static boolean matches(String relativePath) {
        return Arrays.stream(relativePath.split("[/\\\\]")).anyMatch(NAME.asMatchPredicate());
    }
}
