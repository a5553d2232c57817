package dev.skywright.editor.day;

import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.TimeOfDay;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;

/** What the bar says and shows of a whole day. */
final class DaySummary {
    private static final int STOPS_AN_HOUR = 4;

    /** The slider's colours at some of the sun's elevations, from night to day. */
    private static final NavigableMap<Double, Color> COLORS = new TreeMap<>(Map.of(
            -90.0,
            Color.web("#1a2142"),
            -16.0,
            Color.web("#1a2142"),
            -7.0,
            Color.web("#41468f"),
            0.0,
            Color.web("#f08a4b"),
            5.0,
            Color.web("#ecc987"),
            14.0,
            Color.web("#7db8f0"),
            91.0,
            Color.web("#7db8f0")));

    private DaySummary() {}

    /** Such as "Sunrise 05:46, sunset 18:27". */
    static String ofSun(TimeOfDay day) {
        DayPath path = DayPath.ofSun(day);
        List<DayPath.Crossing> crossings = path.crossings();
        if (crossings.isEmpty()) {
            return path.isUp(0) ? "The sun never sets" : "The sun never rises";
        }
        return "S"
                + crossings.stream()
                        .map(crossing ->
                                (crossing.rises() ? "sunrise " : "sunset ") + ClockTime.format(crossing.hour()))
                        .collect(Collectors.joining(", "))
                        .substring(1);
    }

    /** A CSS gradient from one midnight to the next. */
    static String gradient(TimeOfDay day) {
        DayPath path = DayPath.ofSun(day);
        return IntStream.rangeClosed(0, STOPS_AN_HOUR * ClockTime.HOURS_A_DAY)
                .mapToObj(stop -> colorAt(path.at((double) stop / STOPS_AN_HOUR).elevation()))
                .map(color -> color.toString().replace("0x", "#"))
                .collect(Collectors.joining(", ", "linear-gradient(to right, ", ")"));
    }

    private static Color colorAt(double elevation) {
        Map.Entry<Double, Color> below = Objects.requireNonNull(COLORS.floorEntry(elevation));
        Map.Entry<Double, Color> above = Objects.requireNonNull(COLORS.higherEntry(elevation));
        return below.getValue()
                .interpolate(above.getValue(), (elevation - below.getKey()) / (above.getKey() - below.getKey()));
    }
}
