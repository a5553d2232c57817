package dev.skywright.cli.flags;

import dev.skywright.core.Keyed;
import dev.skywright.core.SkywrightException;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.Coordinates;
import dev.skywright.scene.time.Place;
import dev.skywright.scene.time.TimeOfDay;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The flags that say where, on which day and in which state a sky is. Each replaces the scene's own value. */
public final class DayFlags {
    private static final double MAX_LATITUDE = 90;
    private static final double MAX_LONGITUDE = 180;
    private static final double MAX_NORTH = 360;
    private @Nullable String place;
    private @Nullable String date;
    private @Nullable String timeZone;
    private @Nullable Double north;
    private @Nullable String state;

    private @Nullable Double hour;

    public void declare(Flags flags) {
        flags.group("Time and weather", "COMMAND scene.json --hour 18:30 --place tokyo --date 2026-06-21 ...")
                .text(
                        "--hour",
                        "HOUR",
                        "The time of day, such as 18.5 or 18:30; by default the scene's.",
                        given -> hour = ClockTime.parse(given))
                .text(
                        "--place",
                        "PLACE",
                        "LATITUDE,LONGITUDE, or a city.",
                        () -> Flags.keysOf(Place.values()),
                        given -> place = given)
                .text("--date", "YYYY-MM-DD", "The date.", given -> date = given)
                .text(
                        "--time-zone",
                        "ZONE",
                        "Such as Europe/Paris, UTC+2 or solar; by default the place's.",
                        given -> timeZone = given)
                .decimal(
                        "--north",
                        "DEGREES",
                        "How far north lies to the right of the front face.",
                        -MAX_NORTH,
                        MAX_NORTH,
                        given -> north = given)
                .text(
                        "--state",
                        "NAME",
                        "One of the scene's states; by default the one that it shows.",
                        given -> state = given);
    }

    public boolean namesHour() {
        return hour != null;
    }

    private Scene inState(Scene scene) {
        try {
            return state == null ? scene : States.showing(scene, state);
        } catch (IllegalArgumentException unknown) {
            throw new SkywrightException(scene.name() + ": " + unknown.getMessage() + ".");
        }
    }

    public boolean namesState() {
        return state != null;
    }

    private boolean isGiven() {
        return place != null || date != null || timeZone != null || north != null;
    }

    /** Throws for a wrong place, date or zone. */
    public void check() {
        if (isGiven()) {
            WrongUsage.unless(() -> changed(TimeOfDay.DEFAULT));
        }
    }

    /**
     * The scene on the flags' day, and at their hour if they give one. It gets a time of day if it needs one, and
     * {@code warnings} hears what was assumed.
     */
    public Scene applyTo(Scene opened, Consumer<String> warnings) {
        Scene scene = inState(opened);
        if (!isGiven() && hour == null) {
            return scene;
        }
        TimeOfDay own = scene.sky().timeOfDay();
        TimeOfDay day = changed(Objects.requireNonNullElse(own, TimeOfDay.DEFAULT));
        Scene clocked = States.withClock(scene, hour == null ? day : day.withHour(hour));
        Sky sky = clocked.sky();
        if (!DayCycle.movesAnything(sky)) {
            throw new SkywrightException(scene.name() + ": " + Clock.NOTHING_TO_MOVE);
        }
        if (own == null && (place == null || date == null)) {
            warnings.accept(Clock.assumed(day));
        }
        if (hour != null && !DayCycle.hasSun(sky)) {
            warnings.accept(Clock.NO_SUN);
        }
        return clocked;
    }

    private TimeOfDay changed(TimeOfDay own) {
        TimeOfDay day = place == null ? own : moved(own, place);
        return day.withDate(Objects.requireNonNullElse(date, day.date()))
                .withTimeZone(Objects.requireNonNullElse(timeZone, day.timeZone()))
                .withNorth(Objects.requireNonNullElse(north, day.north()));
    }

    /** Coordinates say nothing of a time zone, so their clock is the sun's. */
    private static TimeOfDay moved(TimeOfDay own, String place) {
        Optional<Place> known = Keyed.find(Place.values(), place);
        if (known.isPresent()) {
            return own.at(known.get());
        }
        Coordinates given = Coordinates.parse(place)
                .orElseThrow(() -> new IllegalArgumentException(
                        "--place must be LATITUDE,LONGITUDE such as 48.86,2.35, with decimal points, or one of "
                                + Keyed.list(Place.values()) + "; not " + place));
        if (Math.abs(given.latitude()) > MAX_LATITUDE || Math.abs(given.longitude()) > MAX_LONGITUDE) {
            throw new IllegalArgumentException(
                    "--place needs a latitude from -90 to 90 and then a longitude from -180 to 180, not " + place);
        }
        return own.withLatitude(given.latitude())
                .withLongitude(given.longitude())
                .withTimeZone(TimeOfDay.SOLAR);
    }
}
