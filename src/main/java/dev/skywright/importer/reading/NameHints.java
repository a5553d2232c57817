package dev.skywright.importer.reading;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.importer.names.NameWords;
import dev.skywright.preset.Presets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file's name says about its projection. */
final class NameHints {
    /** Enough to settle any call that the pixels leave open. */
    private static final double DECIDES = 0.45;
    /** Enough to come first among equals, while the call stays close. */
    private static final double SUGGESTS = 2.5 * Score.NUDGE;

    /** The words are matched in the name in lower case, with a space for each separator and between words. */
    private record Hint(String from, Pattern words, double gain) {
        Hint(String from, String words, double gain) {
            this(from, Pattern.compile("\\b(" + words + ")\\b"), gain);
        }
    }

    private static final List<Hint> HINTS = List.of(
            new Hint("mirror-ball", "(mirror|mirrored|chrome) ?(ball|sphere)", DECIDES),
            new Hint("mirror-ball", "ball|sphere ?map", SUGGESTS),
            new Hint("angular-map", "(?<!equi )angular( ?map)?", DECIDES),
            new Hint("angular-map", "(light ?)?probe", SUGGESTS),
            new Hint("dome-master", "dome ?master|full ?dome|all ?sky", DECIDES),
            new Hint("dome-master", "dome|fish ?eye|planetarium", SUGGESTS),
            new Hint("dual-fisheye", "(dual|double) ?fish ?eye", DECIDES),
            new Hint("equi-angular", "eac|equi ?angular", DECIDES),
            new Hint("hcross", "h?cross|cube ?map|sky ?box", SUGGESTS),
            new Hint("vcross", "v?cross|cube ?map|sky ?box", SUGGESTS),
            new Hint("cylindrical", "cylinder|cylindrical", DECIDES),
            new Hint("equirect", "equirect(angular)?|lat ?long", SUGGESTS),
            new Hint(StereoReadings.OVER_UNDER, "stereo|over ?under|top ?bottom|ou|tb", SUGGESTS),
            new Hint(StereoReadings.SIDE_BY_SIDE, "stereo|side ?by ?side|sbs|vr ?180", SUGGESTS));

    /** The folders in which Minecraft's mods look for skies, all of which are cut in OptiFine's order. */
    private static final Pattern OPTIFINE_FOLDER = Pattern.compile(
            "(?i)[/\\\\](optifine|mcpatcher|nuit|fabricskyboxes)[/\\\\]sky[/\\\\]|[/\\\\]sky[/\\\\]world-?\\d+[/\\\\]");

    private NameHints() {}

    /** The order of a 3x2 grid that the file's folder or name states. */
    static Optional<GridOrders.Order> orderOf(Path file) {
        List<String> words =
                List.of(NameWords.of(file).replace("opti fine", "optifine").split(" ", -1));
        return Stream.of("optifine", "blender")
                .filter(key -> words.contains(key)
                        || (key.equals("optifine")
                                && OPTIFINE_FOLDER.matcher(file.toString()).find()))
                .map(key -> Presets.convention(key).grid().orElseThrow())
                .flatMap(grid ->
                        GridOrders.ALL.stream().filter(order -> order.grid().equals(grid)))
                .findFirst();
    }

    /** Whether the name has a word for the reading with this key. */
    static boolean suggests(String from, Path file) {
        return HINTS.stream()
                .anyMatch(hint -> hint.from.equals(from)
                        && hint.words.matcher(NameWords.of(file)).find());
    }

    static Reading weigh(Reading reading, Path file) {
        for (Hint hint : HINTS) {
            if (hint.from.equals(reading.from()) && reading.score() > Score.HIDDEN) {
                Matcher word = hint.words.matcher(NameWords.of(file));
                if (word.find()) {
                    return reading.supportedBy(hint.gain, "Its name says \"" + word.group() + "\".");
                }
            }
        }
        return reading;
    }

    /** Whether the name alone makes a reading worth trying. */
    static boolean names(PanoramaKind kind, Path file) {
        return HINTS.stream()
                .anyMatch(hint -> hint.from.equals(kind.key())
                        && hint.gain == DECIDES
                        && hint.words.matcher(NameWords.of(file)).find());
    }
}
