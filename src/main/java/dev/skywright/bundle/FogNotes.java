package dev.skywright.bundle;

import dev.skywright.core.Resources;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.image.Srgb;
import java.util.HexFormat;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What a README says of fog and ambient light. resources/presets/fog.md has a section for each engine. */
public final class FogNotes {
    private static final String FOR_ANY_ENGINE = "generic";

    private FogNotes() {}

    /** A section of Markdown, or an empty string for a bundle that is only planned. */
    static String of(Bundle bundle) {
        if (bundle.air().isEmpty()) {
            return "";
        }
        String sections = Resources.text("presets/fog.md");
        int own = sections.indexOf("\n# " + bundle.preset().key() + "\n");
        int start = sections.indexOf("\n\n", own < 0 ? sections.indexOf("\n# " + FOR_ANY_ENGINE + "\n") : own);
        int end = sections.indexOf("\n# ", start);
        String steps = sections.substring(start, end < 0 ? sections.length() : end);
        return "\n## Fog and ambient light" + fill(bundle.air().get(), bundle.fill(steps));
    }

    /**
     * Fills in {fog}, {sunward}, {sky}, {equator} and {ground} as linear numbers with commas. An ending gives another
     * form: {fog.f} has C's suffix, and {fog.srgb}, {fog.spaced}, {fog.hex} and {fog.bytes} are encoded for a screen.
     */
    public static String fill(FogAndAmbient air, String template) {
        String text = filled(template, "fog", air.fog());
        text = filled(text, "sunward", air.sunward());
        text = filled(text, "sky", air.sky());
        text = filled(text, "equator", air.equator());
        return filled(text, "ground", air.ground());
    }

    private static String filled(String text, String name, Vector3dc linear) {
        if (!text.contains("{" + name)) {
            return text;
        }
        Vector3d srgb =
                new Vector3d(Srgb.fromLinear(linear.x()), Srgb.fromLinear(linear.y()), Srgb.fromLinear(linear.z()));
        int red = Srgb.encode8((float) linear.x());
        int green = Srgb.encode8((float) linear.y());
        int blue = Srgb.encode8((float) linear.z());
        return text.replace("{" + name + "}", SunFigures.vector(linear, ""))
                .replace("{" + name + ".f}", SunFigures.vector(linear, "f"))
                .replace("{" + name + ".srgb}", SunFigures.vector(srgb, ""))
                .replace("{" + name + ".spaced}", SunFigures.numbers(" ", srgb.x, srgb.y, srgb.z))
                .replace(
                        "{" + name + ".hex}",
                        HexFormat.of()
                                .toHexDigits((red << 16) | (green << 8) | blue)
                                .substring(2))
                .replace("{" + name + ".bytes}", red + " " + green + " " + blue);
    }
}
