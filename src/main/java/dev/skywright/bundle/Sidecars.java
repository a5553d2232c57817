package dev.skywright.bundle;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The text files of a bundle.
 *
 * @param steps the README's Markdown: the code or clicks that load the sky
 * @param lighting what the README adds where the bundle has lighting maps
 * @param files the text of each other file, by its path
 */
public record Sidecars(String steps, String lighting, Map<String, String> files) {
    private static final String FOR_OWN_SHADERS =
            """
            `ibl/` holds the sky's light for shaders of your own, with its faces turned as the sky's are. Load the
            specular levels as the mips of one cube, and read it along the reflected ray at the level
            `roughness * {last}`. `irradiance` is what a white matte surface shows, and so is the sum in `sh.json`.
            """;

    public static Sidecars steps(String markdown) {
        return new Sidecars(markdown, FOR_OWN_SHADERS, Map.of());
    }

    public Sidecars lit(String markdown) {
        return new Sidecars(steps, markdown, files);
    }

    public Sidecars with(String path, String text) {
        Map<String, String> more = new LinkedHashMap<>(files);
        more.put(path, text);
        return new Sidecars(steps, lighting, more);
    }
}
