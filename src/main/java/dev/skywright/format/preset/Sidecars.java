package dev.skywright.format.preset;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The text files of a bundle.
 *
 * @param steps the README's Markdown: the code or clicks that load the sky
 * @param files the text of each other file, by its path
 */
public record Sidecars(String steps, Map<String, String> files) {
    static Sidecars steps(String markdown) {
        return new Sidecars(markdown, Map.of());
    }

    Sidecars with(String path, String text) {
        Map<String, String> more = new LinkedHashMap<>(files);
        more.put(path, text);
        return new Sidecars(steps, more);
    }
}
