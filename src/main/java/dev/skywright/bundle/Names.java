package dev.skywright.bundle;

import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.PortableNames;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a bundle's files are called.
 *
 * @param id the sky's name in letters that any script, file system and old engine takes as they are
 * @param lighting the folder of the lighting maps
 * @param readme the README's file name
 */
public record Names(String id, String lighting, String readme) {
    public static final String LIGHTING = "ibl";
    public static final String README = "README.md";
    /** Matches a folder of lighting maps, which has a suffix where skies share a destination. */
    public static final String ANY_LIGHTING = LIGHTING + "(_[a-z0-9_]+)?";

    private static final int LONGEST_ID = 24;
    private static final int HASH_DIGITS = 6;

    /** The names in a destination that the bundle has to itself. */
    public static Names of(String id) {
        return new Names(id, LIGHTING, README);
    }

    /** An id for each of some names, with a number where two would be the same. */
    public static List<String> distinctIds(List<String> names) {
        List<String> ids = new ArrayList<>();
        for (String name : names) {
            String id = idOf(name, "");
            for (int number = 2; ids.contains(id); number++) {
                id = idOf(name, "_" + number);
            }
            ids.add(id);
        }
        return ids;
    }

    /** An id that ends in {@code ending}. If the name had to lose letters, a hash of it keeps the id distinct. */
    public static String idOf(String name, String ending) {
        String unaccented = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String plain = unaccented.replaceAll("[^a-z0-9]+", "_");
        String id = (plain.matches("_?[a-z].*") ? plain.replaceFirst("^_", "") : ("sky_" + plain).replace("__", "_"))
                .replaceFirst("_$", "");
        int room = LONGEST_ID - ending.length();
        if (id.length() > room || unaccented.matches("(?s).*[\\p{L}\\p{N}\\p{So}&&[^\\p{ASCII}]].*")) {
            String hash = Hashes.sha256(Normalizer.normalize(name, Normalizer.Form.NFC));
            id = id.substring(0, Math.min(room - HASH_DIGITS - 1, id.length())).replaceFirst("_$", "") + "_"
                    + hash.substring(0, HASH_DIGITS);
        }
        return (PortableNames.isDevice(id + ending) ? "sky_" : "") + id + ending;
    }
}
