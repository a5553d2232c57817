package dev.skywright.importer.pack;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The parameters of a Source material (VMT), as a PC with the highest settings sees them.
 *
 * @param shader its name in lower case
 * @param hdr those in force when HDR is on, by their names in lower case
 * @param ldr those in force when it is off
 */
record SourceMaterial(String shader, Map<String, String> hdr, Map<String, String> ldr) {
    private static final int MAX_INCLUDES = 10;
    // Conditions on a parameter ("hdr?$color") and the names of fallback blocks ("Sky_DX9"), other than HDR and LDR.
    private static final Pattern HOLDS = Pattern.compile("srgb|gpu>=?\\d|>=?dx[6-9]\\w*|\\w+_dx9\\d?");
    private static final Pattern HOLDS_WITH_HDR = Pattern.compile("hdr|(\\w+_)?hdr_dx9\\d?");

    static SourceMaterial read(Path file, PackFiles pack) {
        return read(file, pack, 0);
    }

    private static SourceMaterial read(Path file, PackFiles pack, int includes) {
        KeyValues shader = KeyValues.read(file);
        if (!shader.key().equals("patch")) {
            return new SourceMaterial(
                    shader.key(), parameters(shader.block(), true), parameters(shader.block(), false));
        }
        if (includes == MAX_INCLUDES) {
            throw new SkywrightException(file, "includes itself, or more than " + MAX_INCLUDES + " other materials.");
        }
        String name = parameters(shader.block(), false).getOrDefault("include", "");
        Path included = pack.find(file, name.replaceFirst("(?i)^materials[/\\\\]", ""), ".vmt")
                .orElseThrow(
                        () -> new SkywrightException(file, "includes \"" + name + "\", which is not in the pack."));
        SourceMaterial base = read(included, pack, includes + 1);
        return new SourceMaterial(base.shader, patched(base.hdr, shader, true), patched(base.ldr, shader, false));
    }

    private static Map<String, String> patched(Map<String, String> base, KeyValues patch, boolean withHdr) {
        Map<String, String> result = new HashMap<>(base);
        for (KeyValues change : patch.block()) {
            if (change.key().equals("insert")) {
                result.putAll(parameters(change.block(), withHdr));
            } else if (change.key().equals("replace")) {
                parameters(change.block(), withHdr).forEach(result::replace);
            }
        }
        return result;
    }

    /** A condition or a fallback block that holds overrides a plain parameter, wherever it stands. */
    private static Map<String, String> parameters(List<KeyValues> block, boolean withHdr) {
        Map<String, String> plain = new HashMap<>();
        Map<String, String> overrides = new HashMap<>();
        for (KeyValues entry : block) {
            int mark = entry.key().indexOf('?');
            if (!entry.block().isEmpty()) {
                if (holds(entry.key(), withHdr)) {
                    overrides.putAll(parameters(entry.block(), withHdr));
                }
            } else if (mark < 0) {
                plain.putIfAbsent(entry.key(), entry.value());
            } else if (holds(entry.key().substring(0, mark), withHdr)) {
                overrides.put(entry.key().substring(mark + 1), entry.value());
            }
        }
        plain.putAll(overrides);
        return plain;
    }

    private static boolean holds(String condition, boolean withHdr) {
        String test = condition.replace("!", "");
        boolean passes = HOLDS_WITH_HDR.matcher(test).matches()
                ? withHdr
                : HOLDS.matcher(test).matches() || (test.equals("ldr") && !withHdr);
        return passes != condition.startsWith("!");
    }

    /** The numbers in a parameter's value, such as "[1 .5 .5]". */
    static double[] numbers(String value) {
        return Pattern.compile("-?(?:\\d+\\.?\\d*|\\.\\d+)")
                .matcher(value)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
