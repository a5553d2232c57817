package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.Look;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.LiveManifest;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.Names;
import dev.skywright.bundle.Sidecars;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.destination.Placement;
import dev.skywright.export.destination.Sidecar;
import dev.skywright.export.live.LiveBaker;
import dev.skywright.export.live.LivePictures;
import dev.skywright.export.live.MinecraftDay;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.codec.jpeg.JpegEncoder;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.EmptyFaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes one bundle that plays a scene's day and its states. */
final class LiveExport {
    private static final LiveData NO_DATA = new LiveData(0, "", List.of(), List.of(), false, false, false, List.of());

    private final Exporter exporter;
    private final Scene given;
    private final ExportTarget target;
    private final Path output;
    private final Exporter.Site site;
    private final Bundle bundle;
    private final LiveForm form;
    private final List<Manifest.Entry> pictures = new ArrayList<>();

    LiveExport(Exporter exporter, Scene scene, ExportTarget target, Bundle planned, Exporter.Site site) {
        this.exporter = exporter;
        this.target = target;
        this.site = site;
        given = scene;
        output = Objects.requireNonNull(target.output());
        form = planned.preset().live().orElseThrow();
        Bundle placed = site.placement().inFolder("", planned, BundleStaging.fingerprint(scene, planned, false));
        bundle = placed.withNames(new Names(
                planned.id(), Names.LIGHTING, site.placement().freeName("README", ".md", planned.id(), List.of())));
    }

    /** The files that are known before the bake, with the folder of the pictures. */
    static List<String> fileNames(Bundle bundle) {
        LiveForm form = bundle.preset().live().orElseThrow();
        List<String> names =
                new ArrayList<>(form.sidecars().apply(bundle, NO_DATA).files().keySet());
        if (form.player() != LiveForm.Player.PAGE) {
            names.add(form.folder() + LivePictures.folderOf(bundle) + "…");
        }
        names.add(bundle.names().readme());
        return names;
    }

    Exporter.Result write(boolean metered, Progress progress) throws IOException {
        Map<String, String> early = texts(NO_DATA);
        site.ownership().check(List.copyOf(early.keySet()), settingsAmong(early).keySet());
        Optional<Look> look = metered
                ? Optional.of(Look.metered(exporter.baker(), given.sky(), progress))
                        .filter(chosen -> !chosen.equals(Look.AS_STORED))
                : Optional.empty();
        Scene scene = look.map(chosen -> chosen.applyTo(given)).orElse(given);
        List<Scene> states = States.each(scene);
        states.forEach(state -> exporter.facts(state, progress.silent()));

        Progress baking = progress.between(Exporter.DECODED, Exporter.STAGED);
        LivePictures store = new LivePictures(exporter.baker(), bundle, this::stage);
        LiveData data = form.player() == LiveForm.Player.MINECRAFT
                ? new MinecraftDay(store).bake(scene, baking)
                : new LiveBaker(store).bake(scene, baking);
        Map<String, String> texts = texts(data);
        LiveManifest manifest = describe(scene, data, stageTexts(texts));
        List<String> warnings = new ArrayList<>(EmptyFaces.warnings(scene.sky()));
        warnings.addAll(site.ownership().commit(manifest, settingsAmong(texts), progress.between(Exporter.STAGED, 1)));
        int keys = manifest.states().stream()
                .mapToInt(state -> state.hours().size())
                .sum();
        String holds =
                (states.size() > 1 ? Exporter.counted(states.size(), "state") : "") + Exporter.counted(keys, "key");
        return new Exporter.Result(output, manifest, holds, bundle.size(), look, warnings);
    }

    /** An engine rewrites its import settings and its scenes. The data and OptiFine's layers are ours alone. */
    private static Map<String, Sidecar> settingsAmong(Map<String, String> texts) {
        Map<String, Sidecar> settings = Placement.constantSidecars(texts);
        settings.keySet().removeIf(path -> path.matches(".*\\.(json|properties|gdshader)"));
        return settings;
    }

    /** Each picture goes to the disk at once, since a day of them would not fit in memory. */
    private void stage(String path, Image picture) {
        FileFormat format = path.endsWith(".png") ? FileFormat.PNG : FileFormat.JPG;
        BundleFile file = new BundleFile(Manifest.Entry.of(form.folder() + path, ""), (out, progress) -> {
            if (format == FileFormat.PNG) {
                PngEncoder.write(picture, out, progress);
            } else {
                JpegEncoder.write(picture, target.quality(), out, progress);
            }
        });
        try {
            pictures.add(file.writeInto(site.destination().staging(), Progress.NONE));
        } catch (IOException failure) {
            throw SkywrightException.cannotWrite(output, failure);
        }
    }

    /** The runtime, the data and the README, or only the page that the output names. */
    private Map<String, String> texts(LiveData data) {
        Sidecars own = form.sidecars().apply(bundle, data);
        if (OutputKind.of(output) == OutputKind.FILE) {
            return Map.of(
                    FileNames.name(output), Objects.requireNonNull(own.files().get(bundle.id() + ".html")));
        }
        String states = data.states().stream()
                .map(state -> "- " + Bundle.inMarkdown(state.name()) + "\n")
                .collect(Collectors.joining());
        String readme = "# %s\n\nA live %s sky, %s px a face.\n\n%s\n## Its states\n\n%s"
                .formatted(
                        Bundle.inMarkdown(bundle.name()),
                        bundle.preset().label(),
                        bundle.size(),
                        bundle.fill(own.steps()),
                        states);
        return own.with(bundle.names().readme(), readme).files();
    }

    private List<Manifest.Entry> stageTexts(Map<String, String> texts) throws IOException {
        Path staging = site.destination().staging();
        Map<String, BundleFile> staged = new LinkedHashMap<>();
        pictures.stream()
                .sorted(Comparator.comparing(Manifest.Entry::path))
                .forEach(entry -> staged.put(
                        entry.path(),
                        new BundleFile(entry, (out, progress) -> Files.copy(staging.resolve(entry.path()), out))));
        boolean embedded = form.player() == LiveForm.Player.PAGE;
        List<Manifest.Entry> entries = new ArrayList<>(embedded ? List.of() : pictures);
        for (BundleFile text : SidecarFiles.of(texts, embedded ? List.copyOf(staged.values()) : List.of())) {
            entries.add(text.writeInto(staging, Progress.NONE));
        }
        return entries;
    }

    private LiveManifest describe(Scene scene, LiveData data, List<Manifest.Entry> files) {
        Sky sky = scene.sky().forDisplay();
        Cubemap small = exporter.baker().cube(sky, BakeSettings.draft(LivePictures.PROBE_SIZE), Progress.NONE);
        FogAndAmbient air = LivePictures.air(small, sky.resolved()).rounded();
        return new LiveManifest(
                LiveManifest.FORMAT,
                LiveManifest.VERSION,
                scene.name(),
                bundle.preset().key(),
                bundle.size(),
                data.states().stream()
                        .map(state -> new LiveManifest.State(
                                state.name(),
                                state.keys().stream()
                                        .map(LiveData.Key::hour)
                                        .limit(state.keys().size() - 1L)
                                        .toList()))
                        .toList(),
                Manifest.Fog.of(air),
                Manifest.Ambient.of(air),
                files);
    }
}
