package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** What is drawn as the sky: itself, or one level of its lighting maps. */
public enum SkyLevel implements Keyed {
    SKY("The sky itself"),
    LEVEL_0("Roughness 0"),
    LEVEL_1("Roughness 0.25"),
    LEVEL_2("Roughness 0.5"),
    LEVEL_3("Roughness 0.75"),
    LEVEL_4("Roughness 1, irradiance");

    private final String label;

    SkyLevel(String label) {
        this.label = label;
    }

    /** Its place in the specular chain, or -1 for the sky itself. */
    public int index() {
        return ordinal() - 1;
    }

    @Override
    public String label() {
        return label;
    }
}
