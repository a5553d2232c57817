package dev.skywright.core;

import java.util.Locale;

/** Refuses work that cannot fit before any of it is allocated. */
public final class Memory {
    private Memory() {}

    /** Throws unless {@code bytes} fit the heap. {@code subject} starts the sentence: "A 9000x9000 image". */
    public static void require(double bytes, String subject) {
        long limit = Runtime.getRuntime().maxMemory();
        if (bytes > limit * 0.9) {
            throw new SkywrightException("%s needs %s of memory and the limit is %s. Use a smaller size, or raise"
                            .formatted(subject, format(bytes), format((double) limit))
                    + " the limit with SKYWRIGHT_JAVA_OPTS=-Xmx<size>.");
        }
    }

    public static String format(double bytes) {
        if (bytes >= 1e9) {
            return String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
        }
        return bytes >= 1e6
                ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%.0f kB", Math.ceil(bytes / 1e3));
    }
}
