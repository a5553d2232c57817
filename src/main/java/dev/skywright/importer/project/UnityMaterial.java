package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.importer.pack.Tint;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A Unity material's shader and saved properties. It keeps those of every shader that it ever had, so only its shader
 * tells which count.
 */
record UnityMaterial(UnityObject shader, Map<String, UnityObject> properties) {
    private static final int MAX_PARENTS = 8;
    private static final double GAMMA = 2.2;

    /** Unity's colour picker stores the neutral grey as 128/255. */
    private static final double NEUTRAL_TOLERANCE = 1.0 / 255;

    static UnityMaterial read(Path file, UnityProject assets) {
        return read(file, assets, 0);
    }

    /** A material variant saves only what differs from its parent. */
    private static UnityMaterial read(Path file, UnityProject assets, int children) {
        UnityObject material = UnityObject.parse(file, ProjectFiles.text(file, 1), "m_SavedProperties")
                .get("Material");
        Map<String, UnityObject> properties = new HashMap<>();
        String parent = material.get("m_Parent").guid();
        if (!parent.isEmpty()) {
            if (children == MAX_PARENTS) {
                throw new SkywrightException(
                        file, "is a variant of itself, or has more than " + MAX_PARENTS + " parents.");
            }
            assets.find(file, parent).ifPresent(base -> properties.putAll(read(base, assets, children + 1).properties));
        }
        for (String table : List.of("m_TexEnvs", "m_Floats", "m_Colors")) {
            properties.putAll(material.get("m_SavedProperties", table).properties());
        }
        return new UnityMaterial(material.get("m_Shader"), properties);
    }

    /** The same material without the properties that its shader lacks. */
    UnityMaterial only(Predicate<String> declared) {
        Map<String, UnityObject> kept = new HashMap<>(properties);
        kept.keySet().removeIf(declared.negate());
        return new UnityMaterial(shader, kept);
    }

    double number(String property, double usual) {
        return get(property).number(usual);
    }

    /** The GUID in a texture slot, or an empty string. */
    String texture(String property) {
        return get(property).get("m_Texture").guid();
    }

    /** The sky shaders multiply by twice the tint and by the exposure, both of which are saved in gamma space. */
    Tint tint() {
        double exposure = StrictMath.pow(Math.max(0, Math.min(number("_Exposure", 1), 1000)), GAMMA);
        return new Tint(factor("r"), factor("g"), factor("b")).times(exposure);
    }

    private double factor(String channel) {
        double value = Math.max(0, Math.min(get("_Tint").get(channel).number(0.5), 1000));
        return Math.abs(value - 0.5) < NEUTRAL_TOLERANCE ? 1 : StrictMath.pow(2 * value, GAMMA);
    }

    private UnityObject get(String property) {
        return properties.getOrDefault(property, UnityObject.ABSENT);
    }
}
