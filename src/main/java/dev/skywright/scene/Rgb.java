package dev.skywright.scene;

import dev.skywright.image.Srgb;
import dev.skywright.json.TextForm;

/** An 8-bit sRGB colour, as 0xRRGGBB. */
@TextForm(pattern = "^#[0-9a-fA-F]{6}$", expected = "a colour such as \"#80a0ff\"")
public record Rgb(int bits) {
    public static final Rgb WHITE = new Rgb(0xFFFFFF);

    public static Rgb parse(String text) {
        return new Rgb(Integer.parseInt(text.substring(1), 16));
    }

    /** Linear light in channel 0 (red), 1 or 2. */
    public float linear(int channel) {
        return Srgb.decode8(bits >> 16 - 8 * channel);
    }

    @Override
    public String toString() {
        return "#%06x".formatted(bits);
    }
}
