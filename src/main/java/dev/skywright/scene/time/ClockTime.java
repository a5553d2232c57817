package dev.skywright.scene.time;

import dev.skywright.scene.value.Vec3;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hours since midnight, as people type and read them. */
public final class ClockTime {
    public static final int HOURS_A_DAY = 24;
    public static final int MINUTES_AN_HOUR = 60;
    static final int SECONDS_AN_HOUR = 3600;
    static final String DECIMAL = "(?:\\d{1,9}(?:\\.\\d{0,20})?|\\.\\d{1,20})";

    private static final int SECONDS_A_MINUTE = 60;
    private static final Pattern ON_A_CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?");

    private ClockTime() {}

    /** Reads 18.5 or 18:30. Throws an {@link IllegalArgumentException} that says what is wrong. */
    public static double parse(String typed) {
        String text = typed.strip();
        Matcher clock = ON_A_CLOCK.matcher(text);
        double hour = Double.POSITIVE_INFINITY;
        if (clock.matches()) {
            int seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
            hour = Integer.parseInt(clock.group(1))
                    + (double) (SECONDS_A_MINUTE * Integer.parseInt(clock.group(2)) + seconds) / SECONDS_AN_HOUR;
        } else if (text.matches(DECIMAL)) {
            hour = Double.parseDouble(text);
        }
        if (hour > HOURS_A_DAY) {
            throw new IllegalArgumentException(
                    "the time must be from 0 to 24, written like 18.5 or 18:30, not \"" + text + "\"");
        }
        return tidy(hour);
    }

    /** To the second, and in as few digits as that takes. */
    static double tidy(double hour) {
        return Vec3.tidy((double) secondsOf(hour) / SECONDS_AN_HOUR);
    }

    public static double toTheMinute(double hour) {
        return tidy(Math.rint(hour * MINUTES_AN_HOUR) / MINUTES_AN_HOUR);
    }

    static long secondsOf(double hour) {
        return Math.round(hour * SECONDS_AN_HOUR);
    }

    /** Such as 06:30, with seconds only where there are some. */
    public static String format(double hour) {
        long seconds = secondsOf(hour);
        long minutes = seconds / SECONDS_A_MINUTE;
        String whole = String.format(Locale.ROOT, "%02d:%02d", minutes / MINUTES_AN_HOUR, minutes % MINUTES_AN_HOUR);
        return seconds % SECONDS_A_MINUTE == 0
                ? whole
                : String.format(Locale.ROOT, "%s:%02d", whole, seconds % SECONDS_A_MINUTE);
    }
}
