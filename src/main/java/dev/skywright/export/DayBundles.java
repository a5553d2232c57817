package dev.skywright.export;

import dev.skywright.bundle.DayManifest;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.Names;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Vec3;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.joml.Vector3d;

/** The bundles of some hours of one day, and their manifest and README. */
final class DayBundles {
    private final Scene scene;
    private final TimeOfDay time;
    private final List<Double> hours;
    private final SkyRotation rotation;

    /** {@code captureTurn} is the degrees by which the exporter turns each capture. */
    DayBundles(Scene given, List<Double> hours, double captureTurn, Path output, Consumer<String> warnings) {
        this.hours = hours;
        rotation = given.sky().rotation().then(SkyRotation.yaw(captureTurn));
        time = Objects.requireNonNullElse(given.sky().timeOfDay(), TimeOfDay.DEFAULT);
        scene = given.withSky(Clock.started(given.sky(), time));
        if (!DayCycle.movesAnything(scene.sky())) {
            throw new SkywrightException(output, "was not written: " + Clock.NOTHING_TO_MOVE);
        }
        if (given.sky().timeOfDay() == null) {
            warnings.accept(Clock.assumed(time));
        }
        if (!DayCycle.hasSun(scene.sky())) {
            warnings.accept(Clock.NO_SUN);
        }
    }

    /** Each folder is called 0630 or the like, so that the folders sort by time. The sky's id ends in it too. */
    List<BundleSeries.Part> plan(BundleSeries series, String folder) {
        TimeOfDay running = Objects.requireNonNull(scene.sky().timeOfDay());
        return hours.stream()
                .map(hour -> {
                    String clock = ClockTime.format(hour).replace(":", "");
                    Scene then = scene.withSky(scene.sky().withTimeOfDay(running.withHour(hour)))
                            .withName(scene.name().strip() + " " + clock);
                    String label = "At " + ClockTime.format(hour) + (folder.isEmpty() ? "" : " in " + scene.state());
                    return series.plan(
                            folder + clock + "/", label, "hour", then, Names.idOf(scene.name(), "_" + clock));
                })
                .toList();
    }

    /** Stages the parts that {@link #plan} gave for a folder, and a README there. */
    DayManifest stage(
            BundleSeries series, List<BundleSeries.Part> parts, String folder, String readme, Progress progress)
            throws IOException {
        List<DayManifest.Hour> listed = new ArrayList<>();
        for (BundleSeries.Part part : parts) {
            Manifest bundle = series.stage(part, progress.step(listed.size(), parts.size()));
            listed.add(describe(hours.get(listed.size()), part.folder().substring(folder.length()), bundle));
        }
        series.stageText(folder + readme, readme(listed));
        return new DayManifest(
                DayManifest.FORMAT,
                DayManifest.VERSION,
                scene.name(),
                parts.get(0).bundle().preset().key(),
                time.date(),
                time.latitude(),
                time.longitude(),
                time.timeZone(),
                inCube(new Bearing(time.north(), 0)).direction(),
                listed,
                series.entriesIn(folder));
    }

    private DayManifest.Hour describe(double hour, String folder, Manifest bundle) {
        DayCycle day = new DayCycle(scene.sky(), time.withHour(hour));
        return new DayManifest.Hour(
                hour,
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        day.almanac().time().moment()),
                folder.replace("/", ""),
                day.exposure(),
                inCube(day.almanac().sun()),
                inCube(day.almanac().moon()),
                day.almanac().moonLit(),
                bundle.sun());
    }

    private DayManifest.Body inCube(Bearing inSky) {
        Vector3d direction = rotation.fromSource(inSky.direction());
        Vec3 rounded = Vec3.of(direction);
        Bearing shown = Bearing.of(direction);
        return new DayManifest.Body(
                List.of(rounded.x(), rounded.y(), rounded.z()),
                Vec3.tidy(shown.azimuth()),
                Vec3.tidy(shown.elevation()));
    }

    private String readme(List<DayManifest.Hour> hours) {
        String rows = hours.stream()
                .map(hour -> String.format(
                        Locale.ROOT,
                        "| %s | `%s` | %.1f | %.1f | %.1f |\n",
                        ClockTime.format(hour.hour()),
                        hour.folder(),
                        hour.sun().azimuth(),
                        hour.sun().elevation(),
                        hour.exposure()))
                .collect(Collectors.joining());
        return """
                # The sky of %s on %s

                Each folder is a whole bundle for one hour (%s), and its own README says how to load it.

                The directions in `manifest.json` are in the cube's space: +X is right, +Y is up and +Z is the front face.
                The pictures are already exposed for their hours, so keep the engine's exposure fixed.

                These are stills, and a blend of two shows two suns. For a day that plays, export with `--live`.

                | Time | Folder | Sun: degrees right of the front | Sun: degrees up | Stops added |
                |---|---|---|---|---|
                %s"""
                .formatted(time.placeName(), time.date(), time.clockName(), rows);
    }
}
