package dev.skywright.bundle;

import dev.skywright.cube.ibl.Sun;
import dev.skywright.layout.Layout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The text files of a bundle.
 *
 * @param steps the README's Markdown: the code or clicks that load the sky
 * @param lighting what the README adds where the bundle has lighting maps
 * @param sunlight what it adds where the sun was taken out of those maps
 * @param files the text of each other file, by its path
 */
public record Sidecars(
        String steps, String lighting, String sunlight, Map<String, String> files, Companions companions) {
    /**
     * What the sidecars need of the bake, beside the sky's pictures.
     *
     * @param ldrPath where an 8-bit copy of the sky goes, in the form of {@link Preset#path}
     * @param sunless the layout of {@link Bundle#sunlessPicture}, which is one picture
     */
    public record Companions(@Nullable String ldrPath, @Nullable Layout sunless) {}

    private static final String FOR_OWN_SHADERS =
            """
            `{ibl}/` holds the sky's light for shaders of your own, with its faces turned as the sky's are. Load the
            specular levels as the mips of one cube, and read it along the reflected ray at the level
            `roughness * {last}`. `irradiance` is what a white matte surface shows, and so is the sum in `sh.json`.
            """;

    private static final String SUN_IN_MANIFEST =
            """
            The maps in `{ibl}/` hold no sun, so add a directional light for it. `sun` in `manifest.json` gives the
            direction toward it (+X right, +Y up, +Z front) and its irradiance. A white matte surface that faces the
            sun shows that irradiance over pi.
            """;

    public static Sidecars steps(String markdown) {
        return new Sidecars(markdown, FOR_OWN_SHADERS, SUN_IN_MANIFEST, Map.of(), new Companions(null, null));
    }

    /** Stands in a file's text for a picture of the bundle, in Base64. Embed each picture once, in the bundle's order. */
    public static String base64Of(String picture) {
        return "\0base64:" + picture + "\0";
    }

    public Sidecars lit(String markdown) {
        return new Sidecars(steps, markdown, sunlight, files, companions);
    }

    public Sidecars withLdrCopy(String path) {
        return new Sidecars(steps, lighting, sunlight, files, new Companions(path, companions.sunless()));
    }

    /** Asks for the sky without its sun, for an engine that filters its own ambient light. It needs a split sun. */
    public Sidecars withSunless(Layout layout) {
        return new Sidecars(steps, lighting, sunlight, files, new Companions(companions.ldrPath(), layout));
    }

    /** Sets the steps that make the bundle's sun a light, if it has one. */
    public Sidecars sunlit(Bundle bundle, Function<Sun, String> markdown) {
        return new Sidecars(steps, lighting, bundle.sun().map(markdown).orElse(sunlight), files, companions);
    }

    public Sidecars with(String path, String text) {
        Map<String, String> more = new LinkedHashMap<>(files);
        more.put(path, text);
        return new Sidecars(steps, lighting, sunlight, more, companions);
    }
}
