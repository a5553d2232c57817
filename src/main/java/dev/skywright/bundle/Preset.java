package dev.skywright.bundle;

import dev.skywright.cube.Cubemap;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an engine needs of a bundle.
 *
 * @param path each picture's path without its extension. {id} is the sky's name and {stem} the face's word, or "sky"
 * @param forms what the engine loads, the usual one first
 * @param fitSize rounds a face size to the nearest that the engine accepts
 * @param usualSize the face size for a sky's own, unless a size is asked for
 * @param hdrByDefault false if the engine loads HDR only when it is set up to
 * @param levelRoughness maps a mip level, as 0 to 1 along the specular chain, to the roughness that the engine expects in it
 * @param likeCmgen whether KTX files have the quirks of Filament's cmgen
 */
@RecordBuilder
public record Preset(
        Convention convention,
        Proof proof,
        String path,
        List<Form> forms,
        IntUnaryOperator fitSize,
        IntUnaryOperator usualSize,
        boolean hdrByDefault,
        boolean keepsAlpha,
        DoubleUnaryOperator levelRoughness,
        boolean likeCmgen,
        Optional<LiveForm> live)
        implements PresetBuilder.With {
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

    /**
     * A layout, what the engine loads in it, and the sidecar files that go with it.
     *
     * @param loaded the pixels that the engine loads in each format, the usual one first
     *
     * @param wholeBlocks whether a face must be made of whole blocks, even where the pixel format lets them overhang
     * @param largestFace the most pixels along a face that it loads
     */
    public record Form(
            Layout layout,
            List<FileFormat> formats,
            Function<Bundle, Sidecars> sidecars,
            Map<FileFormat, List<Pixel>> loaded,
            boolean wholeBlocks,
            int largestFace) {
        private static final Set<Pixel> PLAIN =
                Set.of(Pixel.RGBA8, Pixel.RGBA16, Pixel.RGBE, Pixel.RGBA16F, Pixel.RGBA32F);

        /** The engine is taken to load only each format's plain pixels: 8 and 16 bits, RGBE, half and float. */
        public static Form of(Layout layout, Function<Bundle, Sidecars> sidecars, FileFormat... formats) {
            Map<FileFormat, List<Pixel>> loaded = new EnumMap<>(FileFormat.class);
            for (FileFormat format : formats) {
                List<Pixel> plain =
                        format.pixels().stream().filter(PLAIN::contains).toList();
                loaded.put(format, plain.isEmpty() ? format.pixels() : plain);
            }
            return new Form(layout, List.of(formats), sidecars, loaded, false, Cubemap.MAX_SIZE);
        }

        /** States every pixel that the engine loads in one of the formats, the usual one first. */
        public Form loading(FileFormat format, Pixel... pixels) {
            if (!formats.contains(format) || !format.pixels().containsAll(List.of(pixels))) {
                throw new IllegalArgumentException(layout + " has no " + format + " of " + List.of(pixels));
            }
            Map<FileFormat, List<Pixel>> more = new EnumMap<>(loaded);
            more.put(format, List.of(pixels));
            return new Form(layout, formats, sidecars, more, wholeBlocks, largestFace);
        }

        public Form loadingAnyPixel() {
            Form all = this;
            for (FileFormat format : formats) {
                all = all.loading(format, format.pixels().toArray(Pixel[]::new));
            }
            return all;
        }

        public Form upTo(int faceSize) {
            return new Form(layout, formats, sidecars, loaded, wholeBlocks, faceSize);
        }

        public Form inWholeBlocks() {
            return new Form(layout, formats, sidecars, loaded, true, largestFace);
        }

        /** What a face's size must be a multiple of. */
        public int sizeMultiple(Pixel pixel) {
            return wholeBlocks ? pixel.blockSide() : pixel.sizeMultiple();
        }

        /** What the engine loads in this format, the usual pixel first. */
        public List<Pixel> pixels(FileFormat format) {
            return loaded.getOrDefault(format, List.of());
        }

        /** The pixel that keeps light above 1 in this format: half floats, where the engine has a choice. */
        public Optional<Pixel> hdrPixel(FileFormat format) {
            return pixels(format).stream()
                    .filter(Pixel::isHdr)
                    .min(Comparator.comparing(pixel -> pixel != Pixel.RGBA16F));
        }
    }

    /** A layout, a format and a pixel that an engine loads together. */
    public record Offer(Form form, FileFormat format, Pixel pixel) {}

    public static Preset of(Convention convention, Proof proof, String path, Form... forms) {
        return new Preset(
                convention,
                proof,
                path,
                List.of(forms),
                size -> size,
                size -> size,
                true,
                true,
                place -> place,
                false,
                Optional.empty());
    }

    /** The same preset for an engine that takes only powers of two in a range. */
    public Preset withPowersOfTwo(int least, int most) {
        return withFitSize(size -> Math.max(least, Math.min(most, nearestPowerOfTwo(size))));
    }

    public static int nearestPowerOfTwo(int size) {
        return Integer.highestOneBit((int) (size * Math.sqrt(2)));
    }

    /** The same preset with larger faces only where they are asked for. */
    public Preset usuallyUpTo(int faceSize) {
        return withUsualSize(size -> Math.min(size, faceSize));
    }

    /** The same preset for an engine that must not get an alpha channel. */
    public Preset opaque() {
        return withKeepsAlpha(false);
    }

    public Preset playing(LiveForm form) {
        return withLive(Optional.of(form));
    }

    public Preset writingLikeCmgen() {
        return withLikeCmgen(true);
    }

    /** The sky's id in the path of one of its pictures, if this preset's paths hold it. */
    public Optional<String> idIn(String picture) {
        String stems = String.join("|", convention.stems()) + "|sky";
        Matcher match = Pattern.compile(
                        path.replace("{id}", "([a-z0-9_]+)").replace("{stem}", "(?:" + stems + ")") + "\\.\\w+")
                .matcher(picture);
        return match.matches() && match.groupCount() > 0 ? Optional.of(match.group(1)) : Optional.empty();
    }

    /** Everything that the engine loads, the usual choice first. */
    public List<Offer> offers() {
        return forms.stream()
                .flatMap(form -> form.formats().stream()
                        .flatMap(format -> form.pixels(format).stream().map(pixel -> new Offer(form, format, pixel))))
                .toList();
    }

    /**
     * The ways to give the engine light above 1, the best first: plain pixels before packed ones, then the usual layout,
     * then a format with alpha.
     */
    public List<Offer> hdrOffers() {
        return offers().stream()
                .filter(offer -> offer.form().hdrPixel(offer.format()).equals(Optional.of(offer.pixel())))
                .sorted(Comparator.comparing((Offer offer) -> !Form.PLAIN.contains(offer.pixel()))
                        .thenComparing(offer -> forms.indexOf(offer.form()))
                        .thenComparing(offer -> !offer.format().keepsAlpha(offer.pixel())))
                .toList();
    }

    /** Whether the engine loads faces of this size in this form and pixel. */
    public boolean loadsSize(Form form, Pixel pixel, int size) {
        return size <= form.largestFace() && fitSize.applyAsInt(size) == size && size % form.sizeMultiple(pixel) == 0;
    }

    public String key() {
        return convention.key();
    }

    public String label() {
        return convention.label();
    }
}
