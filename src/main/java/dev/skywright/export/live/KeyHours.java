package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.scene.sky.Sky;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/** Chooses a day's key hours: a span is halved until a blend of its two ends looks like the sky at its middle. */
final class KeyHours {
    /** After the last key the day closes, with the moon a little faster, since it would be 13 degrees late at midnight. */
    static final double LAST = 23;

    private static final double LONGEST_SPAN = 2;
    /** In an hour the sun moves 15 degrees, over which two of its glows still merge into one. */
    private static final double LONGEST_LIT_SPAN = 1;

    private static final double SHORTEST_SPAN = 1.0 / 16;
    /** The mean difference on the worst face, of 255. The runtime's own errors and JPEG's come on top. */
    private static final double TOLERANCE = 4.5;

    private final DoubleFunction<Cubemap> probe;
    private final DoublePredicate glows;
    private final Map<Double, Cubemap> probes = new HashMap<>();
    private final List<Double> hours = new ArrayList<>();

    private KeyHours(DoubleFunction<Cubemap> probe, DoublePredicate glows) {
        this.probe = probe;
        this.glows = glows;
    }

    /** From 0 to {@link #LAST}. {@code keys} gives the sky that a key at an hour would hold. */
    static List<Double> of(LiveLayers layers, DoubleFunction<Sky> keys, LivePictures pictures, Progress progress) {
        if (!layers.isClocked()) {
            return List.of(0.0);
        }
        KeyHours chooser = new KeyHours(
                hour -> pictures.shown(
                        keys.apply(hour), BakeSettings.draft(LivePictures.PROBE_SIZE), progress.silent()),
                hour -> layers.at(hour).placedLights().discs().stream()
                        .anyMatch(disc -> disc.direction().y() > 0));
        for (double from = 0; from < LAST; from += LONGEST_SPAN) {
            progress.advance(from / LAST);
            chooser.divide(from, Math.min(LAST, from + LONGEST_SPAN));
        }
        chooser.hours.add(LAST);
        return chooser.hours;
    }

    /** Adds the keys from {@code from} on, without {@code to}. */
    private void divide(double from, double to) {
        double middle = (from + to) / 2;
        boolean glowWouldDouble = to - from > LONGEST_LIT_SPAN && glows.test(middle);
        if (to - from > SHORTEST_SPAN && (glowWouldDouble || error(at(from), at(middle), at(to)) > TOLERANCE)) {
            divide(from, middle);
            divide(middle, to);
        } else {
            hours.add(from);
        }
    }

    private Cubemap at(double hour) {
        return probes.computeIfAbsent(hour, probe::apply);
    }

    private static double error(Cubemap earlier, Cubemap middle, Cubemap later) {
        int size = middle.size();
        double worst = 0;
        for (Face face : Face.ALL) {
            double sum = 0;
            for (int at = 0; at < 3 * size * size; at++) {
                sum += Math.abs(value(middle, face, at) - (value(earlier, face, at) + value(later, face, at)) / 2.0);
            }
            worst = Math.max(worst, sum / (3 * size * size));
        }
        return worst;
    }

    private static int value(Cubemap shown, Face face, int at) {
        return (shown.face(face).row(at / 3 / shown.size())[at / 3 % shown.size()] >> (8 * (at % 3))) & 0xFF;
    }
}
