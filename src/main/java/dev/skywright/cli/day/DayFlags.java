package dev.skywright.cli.day;

import dev.skywright.cli.flags.FlagValues;
import dev.skywright.core.Keyed;
import dev.skywright.core.SkywrightException;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.Coordinates;
import dev.skywright.scene.time.Place;
import dev.skywright.scene.time.TimeOfDay;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where, on which day and in which state a sky is. Each replaces the scene's own value. */
public final class DayFlags {
    private static final double MAX_LATITUDE = 90;
    private static final double MAX_LONGITUDE = 180;
    private static final double MAX_NORTH = 360;

    @Option(
            names = "--place",
            paramLabel = "PLACE",
            description = "For the time of day: LATITUDE,LONGITUDE, or one of " + FlagValues.CHOICES + ".")
    private @Nullable String place;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "For the time of day: the date.")
    private @Nullable String date;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Whose clock the hours are: such as Europe/Paris, UTC+2 or solar. By default the place's.")
    private @Nullable String timeZone;

    @Option(names = "--north", paramLabel = "D", description = "Degrees from the front face to north, to the right.")
    private @Nullable Double north;

    @Option(
            names = "--state",
            paramLabel = "NAME",
            description = "One of the scene's states; by default the one it shows.")
    private @Nullable String state;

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

    /** The default day with the flags' values. Throws an {@link IllegalArgumentException} that says which is wrong. */
    public Optional<TimeOfDay> checked() {
        return isGiven() ? Optional.of(changed(TimeOfDay.DEFAULT)) : Optional.empty();
    }

    /**
     * The scene on the flags' day, and at {@code hour} if there is one. It gets a time of day if it needs one, and
     * {@code warnings} hears what was assumed.
     */
    public Scene applyTo(Scene opened, @Nullable Double hour, Consumer<String> warnings) {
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
        if (north != null && !(Math.abs(north) <= MAX_NORTH)) {
            throw new IllegalArgumentException("--north must be from -360 to 360, not " + north);
        }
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
