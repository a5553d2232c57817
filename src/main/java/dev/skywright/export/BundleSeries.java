package dev.skywright.export;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Listing;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.bundle.Names;
import dev.skywright.core.Progress;
import dev.skywright.export.destination.Placement;
import dev.skywright.export.destination.Sidecar;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Bundles in subfolders of one destination, which arrive together or not at all. */
final class BundleSeries {
    private final Exporter exporter;
    private final ExportTarget target;
    private final Exporter.Site site;
    private final Map<String, Sidecar> sidecars = new HashMap<>();
    private final List<Manifest.Entry> entries = new ArrayList<>();

    /** The bundles' warnings, by their words without numbers, since those differ from bundle to bundle. */
    private final Map<String, Repeated> warnings = new LinkedHashMap<>();

    /** A warning as its first bundle gave it, and the folders of all that gave one like it. */
    private record Repeated(Part first, String warning, Set<String> folders) {
        String text() {
            int more = folders.size() - 1;
            return more == 0
                    ? "%s: %s".formatted(first.label, warning)
                    : "%s, and likewise %s %s more %s%s: %s"
                            .formatted(
                                    first.label,
                                    first.unit.equals("hour") ? "at" : "in",
                                    more,
                                    first.unit,
                                    more == 1 ? "" : "s",
                                    warning);
        }
    }

    /**
     * One bundle.
     *
     * @param folder with its slash
     * @param label starts its warnings, as "At 06:30" does
     * @param unit what it is one of, such as "hour"
     * @param scene resolved
     */
    record Part(String folder, String label, String unit, Scene scene, Bundle bundle) {}

    BundleSeries(Exporter exporter, ExportTarget target, Exporter.Site site) {
        this.exporter = exporter;
        this.target = target;
        this.site = site;
    }

    /** Settles a bundle's formats. Its sky's id is {@code id}. */
    Part plan(String folder, String label, String unit, Scene scene, String id) {
        Scene resolved = scene.resolved();
        Bundle bundle = new BundlePlanner(target).plan(exporter.facts(resolved, Progress.NONE));
        return new Part(folder, label, unit, resolved, bundle.withNames(Names.of(id)));
    }

    static List<String> pictures(List<Part> parts) {
        return parts.stream()
                .flatMap(part -> part.bundle.pictures().stream().map(path -> part.folder + path))
                .toList();
    }

    /** Fits the parts to what is in the destination, and fails if they or the {@code others} could not be written. */
    List<Part> placed(List<Part> parts, String id, List<String> others) throws IOException {
        List<String> pictures = pictures(parts);
        List<Part> placed = new ArrayList<>();
        List<String> names = new ArrayList<>(others);
        Set<String> mergeable = new HashSet<>();
        for (Part part : parts) {
            String folder = site.placement().freeName(part.folder.replaceFirst("/$", ""), "/", id, pictures);
            Bundle bundle = site.placement()
                    .inFolder(
                            folder, part.bundle, BundleStaging.fingerprint(part.scene, part.bundle, target.capture()));
            placed.add(new Part(folder, part.label, part.unit, part.scene, bundle));
            BundleStaging.fileNames(bundle, target).forEach(name -> names.add(folder + name));
            names.add(folder + ManifestFile.NAME);
            mergeable.addAll(Placement.mergeable(folder, bundle));
        }
        site.ownership().check(names, mergeable);
        return placed;
    }

    Manifest stage(Part part, Progress progress) throws IOException {
        BundleStaging.Staged staged = new BundleStaging(
                        exporter, part.scene, part.scene, target, warning -> warn(part, warning))
                .stage(part.bundle, site.destination().staging().resolve(part.folder), progress);
        sidecars.putAll(site.placement().sidecars(part.folder, staged.bundle()));
        staged.manifest()
                .files()
                .forEach(file -> entries.add(Manifest.Entry.of(part.folder + file.path(), file.sha256())));
        stageText(part.folder + ManifestFile.NAME, RecordWriter.print(staged.manifest()));
        // A job's collector would wait until the whole initial heap is full of the earlier parts' cubes.
        System.gc();
        return staged.manifest();
    }

    void stageText(String path, String text) throws IOException {
        entries.add(BundleFile.text(path, text).writeInto(site.destination().staging(), Progress.NONE));
    }

    /** The files staged so far below a folder, with their paths from there. */
    List<Manifest.Entry> entriesIn(String folder) {
        return entries.stream()
                .filter(entry -> entry.path().startsWith(folder))
                .map(entry -> entry.withPath(entry.path().substring(folder.length())))
                .toList();
    }

    private void warn(Part part, String warning) {
        warnings.computeIfAbsent(
                        warning.replaceAll("(?<=\\s)[\\d.]+(?=[\\s,])", ""),
                        words -> new Repeated(part, warning, new HashSet<>()))
                .folders
                .add(part.folder);
    }

    /** Moves the files in, and returns the warnings. */
    List<String> commit(Listing top, Progress progress) throws IOException {
        List<String> all =
                new ArrayList<>(warnings.values().stream().map(Repeated::text).toList());
        all.addAll(site.ownership().commit(top, sidecars, progress));
        return all;
    }
}
