package dev.skywright.importer.alpha;

import dev.skywright.core.io.FileNames;
import dev.skywright.image.AlphaDecoder;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The likely meaning of an alpha channel that is not opacity. No file states it, so a guess always has a warning.
 *
 * @param decoding its alpha, range and gamma are the guess
 * @param warning names the files, the guess, its rivals and their flags
 */
public record AlphaGuess(Decoding decoding, String warning) {
    /** As in "sky.rgbd.png" or "pisaRGBM16", where the number is the range. */
    private static final Pattern NAME = Pattern.compile("(rgb[mde])(?:([1-9]\\d{0,2})(?!\\d))?(?![a-z])");

    private static final int THREE_JS_RANGE = 16;
    private static final int SOURCE_RANGE = 8;
    private static final int PLAYCANVAS_RANGE = 64;
    private static final int PLAYCANVAS_GAMMA = 2;
    private static final double BABYLON_GAMMA = 2.2;

    /** Empty if alpha is opacity, or if a picture already says that it is something else. */
    public static Optional<AlphaGuess> of(ImageSource source, SourceFiles sources) {
        List<Picture> pictures = source.pictures();
        if (pictures.stream().anyMatch(picture -> picture.decoding().alpha() != AlphaEncoding.OPACITY)
                || pictures.stream().allMatch(picture -> sources.read(picture).images().stream()
                        .allMatch(Image::isOpaque))) {
            return Optional.empty();
        }
        Optional<Decoding> guess = alphaIsUnused(pictures, sources)
                ? Optional.of(usual(AlphaEncoding.IGNORE))
                : hdrEncoding(pictures, sources);
        return guess.map(found -> {
            Decoding whole = withAlphaOf(found, pictures.get(0).decoding());
            return new AlphaGuess(whole, Subject.of(source) + ": " + explain(found));
        });
    }

    /** An encoding with the range and gamma that it most often has. */
    public static Decoding usual(AlphaEncoding alpha) {
        Decoding plain = Decoding.DEFAULT.withAlpha(alpha);
        return switch (alpha) {
            case OPACITY, IGNORE, RGBE -> plain;
            case RGBM -> plain.withRange(THREE_JS_RANGE);
            case RGBM_GAMMA -> plain.withRange(PLAYCANVAS_RANGE).withGamma(PLAYCANVAS_GAMMA);
            case RGBD -> plain.withGamma(BABYLON_GAMMA);
        };
    }

    /** The source with this guess for every picture, each keeping the rest of its decoding. */
    public ImageSource applyTo(ImageSource source) {
        return source.decodedBy(picture -> withAlphaOf(decoding, picture.decoding()));
    }

    private static Decoding withAlphaOf(Decoding guess, Decoding rest) {
        return rest.withAlpha(guess.alpha()).withRange(guess.range()).withGamma(guess.gamma());
    }

    /** Beside opaque faces, a transparent one counts only if it hides a picture: a blank one may be meant. */
    private static boolean alphaIsUnused(List<Picture> pictures, SourceFiles sources) {
        int transparent = 0;
        boolean hidesPicture = false;
        for (Picture picture : pictures) {
            Image image = UsedPixels.of(picture, sources);
            if (!image.isOpaque()) {
                if (!new Extremes().addWhile(image, Extremes::hasNoAlpha).hasNoAlpha()) {
                    return false;
                }
                transparent++;
                Image colour = AlphaDecoder.decode(image, AlphaEncoding.IGNORE, 1, 1);
                hidesPicture |=
                        !new Extremes().addWhile(colour, Extremes::isFlat).isFlat();
            }
        }
        return hidesPicture || transparent == pictures.size();
    }

    private static Optional<Decoding> hdrEncoding(List<Picture> pictures, SourceFiles sources) {
        AlphaStatistics statistics = new AlphaStatistics();
        for (Picture picture : pictures) {
            Image image = UsedPixels.of(picture, sources);
            if (image.format().isHdr()) {
                return Optional.empty();
            }
            // An 8-bit file with a gamma tag is decoded to 16 bits.
            statistics.add(image.convert(PixelFormat.SRGB8));
        }
        Picture first = pictures.get(0);
        boolean sourceEngine = sources.read(first).format().startsWith("VTF");
        Optional<Decoding> named = fromName(first.file()).filter(any -> statistics.couldBeEncoded());
        // Pixels that show an encoding outweigh a name, which then gives only the range.
        return statistics
                .encoding()
                .map(seen -> named.filter(said -> said.alpha() == seen)
                        .orElse(
                                sourceEngine && seen == AlphaEncoding.RGBM
                                        ? usual(seen).withRange(SOURCE_RANGE)
                                        : usual(seen)))
                .or(() -> named);
    }

    /** What the file's name says, or else its folder's. */
    private static Optional<Decoding> fromName(Path file) {
        Path folder = file.getParent();
        String names = FileNames.name(file) + "/" + (folder == null ? "" : FileNames.name(folder));
        Matcher found = NAME.matcher(names.toLowerCase(Locale.ROOT));
        if (!found.find()) {
            return Optional.empty();
        }
        Decoding named = usual(AlphaEncoding.valueOf(found.group(1).toUpperCase(Locale.ROOT)));
        boolean statesRange = named.alpha() == AlphaEncoding.RGBM && found.group(2) != null;
        return Optional.of(statesRange ? named.withRange(Integer.parseInt(found.group(2))) : named);
    }

    private static String explain(Decoding guess) {
        return switch (guess.alpha()) {
            case OPACITY, IGNORE ->
                "alpha is zero all over, so the picture is read as opaque. --alpha opacity keeps it transparent.";
            case RGBM, RGBM_GAMMA ->
                ("alpha looks like an HDR multiplier, so it is read as RGBM with a range of %d. The file does not store"
                                + " its range: set it with --range. If the sky looks pale, try --alpha rgbm-gamma, as"
                                + " for PlayCanvas. Other readings are --alpha rgbd, rgbe, ignore and opacity.")
                        .formatted(Math.round(guess.range()));
            case RGBD ->
                "alpha looks like an HDR divisor, so it is read as RGBD with a gamma of 2.2, as Babylon.js writes it."
                        + " three.js needs --gamma 1, and --range scales the light. Other readings are --alpha rgbm,"
                        + " rgbe, ignore and opacity.";
            case RGBE ->
                "alpha looks like an HDR exponent, so it is read as RGBE; --range scales the light. Other readings"
                        + " are --alpha rgbm, rgbd, ignore and opacity.";
        };
    }
}
