package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.layout.Grid;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.value.Blend;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One skyN.properties of OptiFine or MCPatcher.
 *
 * @param blend its method's name in lower case
 * @param weather the kinds of weather in which it shows
 * @param fade the minutes of the day at which it starts and ends fading in, and starts and ends fading out; or none
 */
record OptiFineLayer(Path file, Path picture, String blend, Set<String> weather, List<Integer> fade) {
    static final String CLEAR = "clear";
    static final int DAY = 24 * 60;

    private static final Grid GRID = Presets.convention("optifine").grid().orElseThrow();
    private static final Pattern TIME = Pattern.compile("(\\d{1,2})\\s*:\\s*(\\d{1,2})");

    /** Overlay is twice the product, in gamma space. */
    private static final double OVERLAY_STOPS = 2.2;

    /** {@code locate} finds the picture that the file names. */
    static OptiFineLayer read(Path file, Function<String, Path> locate) {
        Properties keys = new Properties();
        try {
            // A backslash in a path is a Windows user's slash. Those that Java writes before : and = stay escapes.
            keys.load(
                    new StringReader(ProjectFiles.text(file, 1).replaceAll("\\\\(?=[\\w.])(?!u\\p{XDigit}{4})", "/")));
        } catch (IOException | IllegalArgumentException damage) {
            throw new SkywrightException(file, "is no properties file (" + damage.getMessage() + ").", damage);
        }
        String weather = keys.getProperty("weather", value(keys, "raining", "").equals("true") ? "rain" : CLEAR);
        return new OptiFineLayer(
                file,
                locate.apply(keys.getProperty("source", "./" + FileNames.stem(file) + ".png")
                        .strip()),
                value(keys, "blend", "add"),
                Set.copyOf(List.of(weather.strip().toLowerCase(Locale.ROOT).split("[\\s,]+", -1))),
                fade(keys));
    }

    private static String value(Properties keys, String key, String usual) {
        return keys.getProperty(key, usual).strip().toLowerCase(Locale.ROOT);
    }

    private static List<Integer> fade(Properties keys) {
        int startIn = minutes(keys, "startFadeIn");
        int endIn = minutes(keys, "endFadeIn");
        int startOut = minutes(keys, "startFadeOut");
        int endOut = minutes(keys, "endFadeOut");
        if (startIn < 0 || endIn < 0 || endOut < 0) {
            return List.of();
        }
        // Without its own start, the fade out is as long as the fade in, and never starts before that has ended.
        int length =
                Math.min(span(startOut < 0 ? startIn : startOut, startOut < 0 ? endIn : endOut), span(endIn, endOut));
        return List.of(startIn, endIn, span(length, endOut), endOut);
    }

    private static int minutes(Properties keys, String key) {
        Matcher time = TIME.matcher(value(keys, key, ""));
        return time.matches() ? (60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2))) % DAY : -1;
    }

    private static int span(int from, int to) {
        return Math.floorMod(to - from, DAY);
    }

    /** The middle of the time in which it shows in full, or noon if it always does. */
    int peak() {
        return fade.isEmpty() ? DAY / 2 : (fade.get(1) + span(fade.get(1), fade.get(2)) / 2) % DAY;
    }

    /** From 0 to 1. */
    double strength(int minute, String inWeather) {
        if (!weather.contains(inWeather) || fade.isEmpty()) {
            return weather.contains(inWeather) ? 1 : 0;
        }
        double strength = 0;
        if (span(fade.get(1), minute) <= span(fade.get(1), fade.get(2))) {
            strength = 1;
        } else if (span(fade.get(0), minute) < span(fade.get(0), fade.get(1))) {
            strength = (double) span(fade.get(0), minute) / span(fade.get(0), fade.get(1));
        } else if (span(fade.get(2), minute) < span(fade.get(2), fade.get(3))) {
            strength = (double) span(minute, fade.get(3)) / span(fade.get(2), fade.get(3));
        }
        return blend.equals("replace") ? Math.ceil(strength) : strength;
    }

    /** Subtract and burn multiply by an inverted picture, which no blend of ours does. */
    boolean isSupported() {
        return !blend.equals("subtract") && !blend.equals("burn");
    }

    /** Its layer, at full strength. OptiFine takes an unknown method for add. */
    Layer toLayer() {
        ImageSource cells = ImageSource.of(GRID, picture);
        // These two methods take no notice of alpha.
        boolean opaque = blend.equals("screen") || blend.equals("dodge");
        Layer layer = DeclaredLayers.of(
                file, opaque ? cells.decodedBy(cell -> cell.decoding().withAlpha(AlphaEncoding.IGNORE)) : cells);
        return switch (blend) {
            case "replace", "alpha" -> layer;
            case "multiply", "subtract", "burn" -> layer.withBlend(Blend.MULTIPLY);
            case "overlay" -> layer.withBlend(Blend.MULTIPLY).withExposure(OVERLAY_STOPS);
            case "screen" -> layer.withBlend(Blend.SCREEN);
            default -> layer.withBlend(Blend.ADD);
        };
    }
}
