package dev.skywright.scene.value;

import dev.skywright.image.Srgb;
import dev.skywright.json.TextForm;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An 8-bit sRGB colour, as 0xRRGGBB. */
@TextForm(pattern = "^#[0-9a-fA-F]{6}$", expected = "a colour such as \"#80a0ff\"")
public record Rgb(int bits) {
    public static final Rgb WHITE = new Rgb(0xFFFFFF);

    public static Rgb parse(String text) {
        return new Rgb(Integer.parseInt(text.substring(1), 16));
    }

    public static Rgb ofLinear(Vector3dc color) {
        return new Rgb((Srgb.encode8((float) color.x()) << 16)
                | (Srgb.encode8((float) color.y()) << 8)
                | Srgb.encode8((float) color.z()));
    }

    public Vector3d toLinear() {
        return new Vector3d(Srgb.decode8(bits >> 16), Srgb.decode8(bits >> 8), Srgb.decode8(bits));
    }

    @Override
    public String toString() {
        return "#%06x".formatted(bits);
    }
}
