package dev.skywright.scene.value;

import dev.skywright.image.Srgb;
import dev.skywright.json.TextForm;
import java.util.HexFormat;
import java.util.function.IntUnaryOperator;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * An 8-bit sRGB colour, as 0xRRGGBB. It may change with a clock, and it may follow a colour of the sky's palette.
 *
 * @param bits by day, and without a clock
 * @param dusk while the sun is at the horizon
 * @param swatch the name in the palette that it follows, or empty
 */
@TextForm(pattern = "^(#[0-9a-fA-F]{6}( #[0-9a-fA-F]{6} #[0-9a-fA-F]{6})?|@.+)$")
public record Rgb(int bits, int dusk, int night, String swatch) {
    public static final Rgb WHITE = new Rgb(0xFFFFFF);

    /** The bits of a colour that was read by its name, until the palette fills them in. */
    static final int UNKNOWN = -1;

    public Rgb(int bits) {
        this(bits, bits, bits, "");
    }

    /** A colour for each of a clock's day, dusk and night. */
    public static Rgb timed(int day, int dusk, int night) {
        return new Rgb(day, dusk, night, "");
    }

    /** A colour that takes its values from the palette of the sky that it is put in. */
    public static Rgb named(String swatch) {
        return new Rgb(UNKNOWN, UNKNOWN, UNKNOWN, swatch);
    }

    /**
     * Reads #80a0ff, 80a0ff, 0x80a0ff or #8af; three of those for day, dusk and night; or a palette's name after an at
     * sign. Throws an {@link IllegalArgumentException} for other text.
     */
    public static Rgb parse(String text) {
        if (text.startsWith("@") && text.length() > 1) {
            return named(text.substring(1).strip());
        }
        String[] parts = text.split("[\\s,]+", -1);
        return parts.length == 3
                ? timed(parseHex(parts[0]), parseHex(parts[1]), parseHex(parts[2]))
                : new Rgb(parseHex(text));
    }

    private static int parseHex(String text) {
        boolean whole = text.length() == "#rrggbb".length() && text.charAt(0) == '#';
        String digits = whole
                ? text.substring(1)
                : text.replaceFirst("^#(.)(.)(.)$", "$1$1$2$2$3$3").replaceFirst("^0[xX]", "");
        if (digits.length() != "rrggbb".length() || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException("it must be a colour such as \"#80a0ff\", not \"" + text + "\"");
        }
        return HexFormat.fromHexDigits(digits);
    }

    public static Rgb ofLinear(Vector3dc color) {
        return new Rgb((Srgb.encode8((float) color.x()) << 16)
                | (Srgb.encode8((float) color.y()) << 8)
                | Srgb.encode8((float) color.z()));
    }

    public Vector3d toLinear() {
        return new Vector3d(Srgb.decode8(bits >> 16), Srgb.decode8(bits >> 8), Srgb.decode8(bits));
    }

    /** The colour at each time of day, changed by a matrix in linear light. What leaves the gamut is darkened to fit. */
    public Rgb transformed(Matrix3dc matrix) {
        IntUnaryOperator change = plain -> {
            Vector3d color = matrix.transform(new Rgb(plain).toLinear());
            return ofLinear(color.div(Math.max(1, color.get(color.maxComponent())))).bits;
        };
        return new Rgb(change.applyAsInt(bits), change.applyAsInt(dusk), change.applyAsInt(night), swatch);
    }

    public boolean isTimed() {
        return dusk != bits || night != bits;
    }

    /** The same values, following a name, or nothing if it is empty. */
    public Rgb following(String name) {
        return new Rgb(bits, dusk, night, name);
    }

    /** The plain colour at a stage of the day, from 0 by day through 1 at dusk to 2 at night. */
    public Rgb at(double stage) {
        int from = stage < 1 ? bits : dusk;
        int to = stage < 1 ? dusk : night;
        double share = stage < 1 ? stage : stage - 1;
        int mixed = 0;
        // Mixing the encoded values makes a fade look even, where linear light would stay bright until its end.
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(org.joml.Math.lerp((from >> shift) & 0xFF, (to >> shift) & 0xFF, share)) << shift;
        }
        return new Rgb(mixed);
    }

    /** The day's colour, as in #80a0ff. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits(bits).substring(2);
    }

    @Override
    public String toString() {
        if (!swatch.isEmpty()) {
            return "@" + swatch;
        }
        return isTimed() ? String.join(" ", hex(), new Rgb(dusk).hex(), new Rgb(night).hex()) : hex();
    }
}
