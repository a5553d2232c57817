package dev.skywright.export;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.DayManifest;
import dev.skywright.bundle.Listing;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.bundle.Names;
import dev.skywright.bundle.StatesManifest;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.Take;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.settings.Variations;
import dev.skywright.scene.time.Hours;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a bundle for each of some hours, for each state or variation, or for each hour of each of those. */
final class SeriesExport {
    private final Scene scene;
    private final ExportTarget target;
    private final Path output;
    private final double captureTurn;
    private final Exporter.Site site;
    private final BundleSeries series;

    /** What the top folders hold: "state", "variation", or nothing but hours if it is empty. */
    private final String unit;

    private final Set<String> warnings = new LinkedHashSet<>();

    /** One state or variation, or the whole scene. Its folder is empty or has a slash. */
    private record Branch(String state, String folder, Optional<DayBundles> day, List<BundleSeries.Part> parts) {}

    /** {@code captureTurn} is the degrees by which the exporter turns each capture. */
    SeriesExport(Exporter exporter, Scene scene, ExportTarget target, double captureTurn, Exporter.Site site) {
        this.scene = scene;
        this.target = target;
        this.captureTurn = captureTurn;
        this.site = site;
        output = Objects.requireNonNull(target.output());
        unit = target.states() ? "state" : target.variations() == null ? "" : "variation";
        series = new BundleSeries(exporter, target, site);
    }

    Exporter.Result write(Progress progress) throws IOException {
        List<Branch> branches = branches();
        List<BundleSeries.Part> planned =
                branches.stream().flatMap(branch -> branch.parts.stream()).toList();
        String id = Names.idOf(scene.name(), "");
        String readme = site.placement().freeName("README", ".md", id, BundleSeries.pictures(planned));
        List<BundleSeries.Part> placed = series.placed(planned, id, List.of(readme));
        Progress staging = progress.between(Exporter.DECODED, Exporter.STAGED);
        Listing top = unit.isEmpty()
                ? branches.get(0).day.orElseThrow().stage(series, placed, "", readme, staging)
                : stageStates(branches, placed, readme, staging);
        warnings.addAll(series.commit(top, progress.between(Exporter.STAGED, 1)));
        String holds = (unit.isEmpty() ? "" : Exporter.counted(branches.size(), unit))
                + (target.hours() == null ? "" : Exporter.counted(placed.size() / branches.size(), "hour"));
        return new Exporter.Result(
                output, top, holds, placed.get(0).bundle().size(), Optional.empty(), List.copyOf(warnings));
    }

    private List<Branch> branches() {
        Variations variations = target.variations();
        if (variations == null) {
            return target.states() ? statesBranches() : List.of(branch(scene, scene.state(), ""));
        }
        return variations.takes().stream()
                .map(take -> branch(
                        new Take(take, variations)
                                .of(scene)
                                .withName(scene.name().strip() + " " + take),
                        "variation " + take,
                        "variation-" + take + "/"))
                .toList();
    }

    private List<Branch> statesBranches() {
        if (scene.states().isEmpty()) {
            throw new SkywrightException(
                    output,
                    "was not written: the scene has no states. Add some with Sky > Add a state, or leave out --states.");
        }
        List<String> ids = Names.distinctIds(States.names(scene));
        List<Scene> states = States.each(scene);
        return IntStream.range(0, ids.size())
                .mapToObj(index -> branch(
                        states.get(index)
                                .withName(scene.name().strip() + " "
                                        + states.get(index).state()),
                        states.get(index).state(),
                        ids.get(index) + "/"))
                .toList();
    }

    private Branch branch(Scene shown, String name, String folder) {
        Hours hours = target.hours();
        if (hours == null) {
            String id = Names.idOf(shown.name(), "");
            return new Branch(
                    name, folder, Optional.empty(), List.of(series.plan(folder, "In " + name, unit, shown, id)));
        }
        DayBundles day = new DayBundles(shown, hours.values(), captureTurn, output, warnings::add);
        return new Branch(name, folder, Optional.of(day), day.plan(series, folder));
    }

    private StatesManifest stageStates(
            List<Branch> branches, List<BundleSeries.Part> placed, String readme, Progress progress)
            throws IOException {
        List<StatesManifest.State> listed = new ArrayList<>();
        int each = placed.size() / branches.size();
        for (Branch branch : branches) {
            List<BundleSeries.Part> parts = placed.subList(each * listed.size(), each * (listed.size() + 1));
            Progress step = progress.step(listed.size(), branches.size());
            if (branch.day.isPresent()) {
                DayManifest day = branch.day.get().stage(series, parts, branch.folder, Names.README, step);
                series.stageText(branch.folder + ManifestFile.NAME, RecordWriter.print(day));
            } else {
                series.stage(parts.get(0), step);
            }
            listed.add(
                    new StatesManifest.State(branch.state, parts.get(0).folder().replaceFirst("/.*", "")));
        }
        series.stageText(readme, readme(listed));
        return new StatesManifest(
                StatesManifest.FORMAT,
                StatesManifest.VERSION,
                scene.name(),
                placed.get(0).bundle().preset().key(),
                listed,
                series.entriesIn(""));
    }

    private String readme(List<StatesManifest.State> states) {
        return """
                # The %ss of %s

                Each folder holds one %s, and its own README says how to load it. %s

                | Name | Folder |
                |---|---|
                %s"""
                .formatted(
                        unit,
                        Bundle.inMarkdown(scene.name()),
                        unit,
                        target.states()
                                ? "To fade from one to another in the engine, export with `--live`."
                                : "To work on one, take the same number under Sky > Variations in the editor.",
                        states.stream()
                                .map(state ->
                                        "| " + Bundle.inMarkdown(state.name()) + " | `" + state.folder() + "` |\n")
                                .collect(Collectors.joining()));
    }
}
