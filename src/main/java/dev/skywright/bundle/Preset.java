package dev.skywright.bundle;

import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * What an engine needs of a bundle.
 *
 * @param path each picture's path without its extension. {id} is the sky's name and {stem} the face's word, or "sky"
 * @param forms what the engine loads, the usual one first
 * @param fitSize rounds a face size to the nearest that the engine accepts
 * @param levelRoughness maps a mip level, as 0 to 1 along the specular chain, to the roughness that the engine expects in it
 */
public record Preset(
        Convention convention,
        Proof proof,
        String path,
        List<Form> forms,
        IntUnaryOperator fitSize,
        boolean keepsAlpha,
        DoubleUnaryOperator levelRoughness) {
    /** How the preset was checked. */
    public enum Proof {
        RUN("run in the engine"),
        DERIVED("derived from its source or docs"),
        UNVERIFIED("unverified");

        private final String words;

        Proof(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** A layout, the formats that it may have, and the sidecar files that go with it. */
    public record Form(Layout layout, List<FileFormat> formats, Function<Bundle, Sidecars> sidecars) {
        public static Form of(Layout layout, Function<Bundle, Sidecars> sidecars, FileFormat... formats) {
            return new Form(layout, List.of(formats), sidecars);
        }
    }

    public static Preset of(Convention convention, Proof proof, String path, Form... forms) {
        return new Preset(convention, proof, path, List.of(forms), size -> size, true, place -> place);
    }

    /** The same preset for an engine that takes only powers of two in a range. */
    public Preset withPowersOfTwo(int least, int most) {
        return new Preset(
                convention,
                proof,
                path,
                forms,
                size -> Math.max(least, Math.min(most, Integer.highestOneBit((int) (size * Math.sqrt(2))))),
                keepsAlpha,
                levelRoughness);
    }

    /** The same preset for an engine that must not get an alpha channel. */
    public Preset opaque() {
        return new Preset(convention, proof, path, forms, fitSize, false, levelRoughness);
    }

    public Preset withLevelRoughness(DoubleUnaryOperator curve) {
        return new Preset(convention, proof, path, forms, fitSize, keepsAlpha, curve);
    }

    public String key() {
        return convention.key();
    }

    public String label() {
        return convention.label();
    }
}
