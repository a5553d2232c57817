package dev.skywright.export;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.DayManifest;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.Hashes;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Vec3;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Writes one bundle for each of some hours into subfolders, under a manifest of their own. All arrive, or none. */
final class DayExport {
    private static final String README = "README.md";

    private final Exporter exporter;
    private final Scene scene;
    private final TimeOfDay time;
    private final ExportTarget target;
    private final Path output;
    private final List<String> warnings = new ArrayList<>();

    /** The bundles' warnings, by their words without numbers, since those differ from hour to hour. */
    private final Map<String, Repeated> hourlyWarnings = new LinkedHashMap<>();

    /** A warning as its first hour gave it, and all the hours that gave one like it. */
    private record Repeated(String first, Set<Double> hours) {
        String text() {
            String time = ClockTime.format(Collections.min(hours));
            int more = hours.size() - 1;
            return more == 0
                    ? "At %s: %s".formatted(time, first)
                    : "At %s, and likewise at %s more %s: %s"
                            .formatted(time, more, more == 1 ? "hour" : "hours", first);
        }
    }

    private final List<Manifest> manifests = new ArrayList<>();

    DayExport(Exporter exporter, Scene given, ExportTarget target, Path output) {
        this.exporter = exporter;
        this.target = target;
        this.output = output;
        time = Objects.requireNonNullElse(given.sky().timeOfDay(), TimeOfDay.DEFAULT);
        scene = given.withSky(Clock.started(given.sky(), time));
        if (!DayCycle.movesAnything(scene.sky())) {
            throw new SkywrightException(output, "was not written: " + Clock.NOTHING_TO_MOVE);
        }
        if (given.sky().timeOfDay() == null) {
            warnings.add(Clock.assumed(time));
        }
        if (!DayCycle.hasSun(scene.sky())) {
            warnings.add(Clock.NO_SUN);
        }
    }

    Exporter.Result write(List<Double> hours, boolean force, Progress progress) {
        exporter.requireSources(scene.sky(), progress.silent());
        List<String> names = new ArrayList<>(List.of(README));
        for (double hour : hours) {
            Stream.concat(
                            Exporter.fileNames(exporter.plan(at(hour), target), target).stream(),
                            Stream.of(Manifest.FILE))
                    .forEach(name -> names.add(folderOf(hour) + "/" + name));
        }
        BundleWriter writer = new BundleWriter(output, force);
        writer.check(names, scene.sky().files());
        DayManifest day = writer.write(progress, (staging, writing) -> stage(hours, writer, staging, writing));
        hourlyWarnings.values().forEach(warning -> warnings.add(warning.text()));
        return new Exporter.Result(output, manifests.get(0), Optional.of(day), warnings);
    }

    /** Such as 0630, so that the folders sort by time. */
    private static String folderOf(double hour) {
        return ClockTime.format(hour).replace(":", "");
    }

    /** Engines tell skies apart by an id that is cut from the name, so the name must leave room for the hour. */
    private Scene at(double hour) {
        Scene then = scene.withSky(scene.sky().withTimeOfDay(time.withHour(hour)));
        String suffix = " " + folderOf(hour);
        String name = scene.name();
        while (!name.isEmpty() && !Bundle.idOf(name + suffix).endsWith(folderOf(hour))) {
            name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
        }
        return then.withName(name.strip() + suffix);
    }

    private BundleWriter.Staged<DayManifest> stage(
            List<Double> hours, BundleWriter writer, Path staging, Progress progress) {
        List<DayManifest.Hour> listed = new ArrayList<>();
        List<Manifest.Entry> entries = new ArrayList<>();
        for (double hour : hours) {
            String folder = folderOf(hour);
            Exporter.Result bundle = exporter.exportOne(
                    at(hour).resolved(),
                    target.withOutput(staging.resolve(folder)),
                    output.resolve(folder),
                    false,
                    progress.step(listed.size(), hours.size()));
            manifests.add(bundle.manifest());
            for (String warning : bundle.warnings()) {
                hourlyWarnings
                        .computeIfAbsent(
                                warning.replaceAll("(?<=\\s)[\\d.]+(?=[\\s,])", ""),
                                words -> new Repeated(warning, new HashSet<>()))
                        .hours
                        .add(hour);
            }
            bundle.manifest().files().forEach(file -> entries.add(entry(folder, file.path(), file.sha256())));
            entries.add(
                    entry(folder, Manifest.FILE, Hashes.sha256(bundle.output().resolve(Manifest.FILE))));
            listed.add(describe(hour, bundle.manifest()));
        }
        entries.add(writer.stage(BundleFile.text(README, readme(listed)), staging, Progress.NONE));
        return new BundleWriter.Staged<>(
                new DayManifest(
                        DayManifest.FORMAT,
                        DayManifest.VERSION,
                        scene.name(),
                        manifests.get(0).preset(),
                        time.date(),
                        time.latitude(),
                        time.longitude(),
                        time.timeZone(),
                        inCube(new Bearing(time.north(), 0)).direction(),
                        listed,
                        entries),
                entries);
    }

    private static Manifest.Entry entry(String folder, String path, String hash) {
        return BundleFile.text(folder + "/" + path, "").entry().withHash(hash);
    }

    private DayManifest.Hour describe(double hour, Manifest bundle) {
        DayCycle day = new DayCycle(scene.sky(), time.withHour(hour));
        return new DayManifest.Hour(
                hour,
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        day.almanac().time().moment()),
                folderOf(hour),
                day.exposure(),
                inCube(day.almanac().sun()),
                inCube(day.almanac().moon()),
                day.almanac().moonLit(),
                bundle.sun());
    }

    private DayManifest.Body inCube(Bearing inSky) {
        Vector3d direction = scene.sky().rotation().fromSource(inSky.direction());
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

                Between two hours, load both and blend them by how far the time has gone from the first to the second.
                Turn your sun light between the two `sun.direction`s of `manifest.json` in the same way. They point toward
                the sun in the cube's space: +X is right, +Y is up and +Z is the front face. The pictures are already
                exposed for their hours, so keep the engine's exposure fixed.

                | Time | Folder | Sun: degrees right of the front | Sun: degrees up | Stops added |
                |---|---|---|---|---|
                %s"""
                .formatted(time.placeName(), time.date(), time.clockName(), rows);
    }
}
