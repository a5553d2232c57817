package dev.skywright.batch;

import dev.skywright.core.ErrorLog;
import dev.skywright.core.Lazy;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.PortableNames;
import dev.skywright.export.ExportOptions;
import dev.skywright.export.Exporter;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.destination.Overwrite;
import dev.skywright.export.destination.OverwriteRefused;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.Opened;
import dev.skywright.importer.SkyList;
import dev.skywright.importer.UnrecognisedPicture;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Exports every sky among some inputs, each into a folder of its own. One sky is in memory at a time, and one that
 * fails does not stop the rest.
 *
 * @param exporters makes an exporter with caches of its own, which end with its sky
 * @param adjust what is done to each scene before it is exported
 * @param exportOptions those of each export. Only a sky without a scene file is metered
 */
public record BatchExport(
        Function<SourceFiles, Exporter> exporters,
        ImportOptions options,
        UnaryOperator<Scene> adjust,
        ExportOptions exportOptions) {
    private static final double OPENING_SHARE = 0.2;

    /** What became of one sky. It has a bundle, or an error, or neither if it was a picture in a folder and no sky. */
    public record Outcome(
            Optional<Exporter.Result> bundle,
            Optional<String> error,
            List<String> warnings,
            Optional<Overwrite> needed) {
        Outcome(Optional<Exporter.Result> bundle, Optional<String> error, List<String> warnings) {
            this(bundle, error, warnings, Optional.empty());
        }
    }

    /**
     * How many skies were written into a folder, and the error of each that was not.
     *
     * @param needed what would have to be allowed for those that were refused
     */
    public record Summary(
            Path folder, int written, List<String> errors, List<String> warnings, Optional<Overwrite> needed) {
        public String text() {
            int total = written + errors.size();
            return "Exported %s of %s %s to %s%s"
                    .formatted(
                            written,
                            total,
                            total == 1 ? "sky" : "skies",
                            folder,
                            errors.isEmpty() ? "" : "; " + errors.size() + " failed");
        }
    }

    /** The target's output is the folder that gets the bundles. {@code report} hears of each as it ends. */
    public Summary run(List<Path> inputs, ExportTarget target, Consumer<Outcome> report, Progress progress) {
        Path folder = Objects.requireNonNull(target.output(), "the target has no output");
        SkyList skies = new SkyList(inputs, folder, new SourceFiles(), options, progress.silent());
        List<Outcome> outcomes =
                new ArrayList<>(List.of(new Outcome(Optional.empty(), Optional.empty(), skies.passedOver())));
        report.accept(outcomes.get(0));
        List<SkyList.Entry> entries = skies.entries();
        Supplier<List<Path>> readByAny =
                Lazy.of(() -> entries.stream().flatMap(this::filesOf).toList());
        ExportOptions guarded = exportOptions.withOtherInputs(scene -> readByAny.get());
        Set<String> taken = new HashSet<>();
        for (int index = 0; index < entries.size(); index++) {
            SkyList.Entry entry = entries.get(index);
            Path output = folder.resolve(freeName(entry.name(), taken));
            Outcome outcome = attempt(entry, target.withOutput(output), guarded, progress.step(index, entries.size()));
            outcomes.add(outcome);
            report.accept(outcome);
            // Otherwise the heap would grow by a sky at a time, up to its limit.
            System.gc();
        }
        Summary summary = new Summary(
                folder,
                (int) outcomes.stream()
                        .filter(outcome -> outcome.bundle.isPresent())
                        .count(),
                outcomes.stream().flatMap(outcome -> outcome.error.stream()).toList(),
                outcomes.stream().flatMap(outcome -> outcome.warnings.stream()).toList(),
                outcomes.stream().flatMap(outcome -> outcome.needed.stream()).max(Comparator.naturalOrder()));
        if (summary.written == 0 && summary.errors.isEmpty()) {
            throw new SkywrightException(
                    inputs.get(0), "holds no sky. Give panoramas, crosses, sets of faces or scene files.");
        }
        return summary;
    }

    /** What one sky reads, found without decoding it. No bundle of the batch may replace any of it. */
    private Stream<Path> filesOf(SkyList.Entry entry) {
        Scene scene = Scene.DEFAULT;
        try {
            scene = Inputs.sceneFile(entry.inputs())
                    .map(file -> SceneFile.read(file, warning -> {}))
                    .orElse(scene);
        } catch (SkywrightException ignored) {
            // The scene's own export reports it.
        }
        return Stream.of(
                        Inputs.filesNamedBy(entry.inputs()),
                        Relinker.files(scene),
                        exportOptions.otherInputs().apply(scene))
                .flatMap(List::stream);
    }

    /** The folder may be copied to any system, so the names are portable. None may end as a zip or a picture does. */
    private static String freeName(String wanted, Set<String> taken) {
        String portable = PortableNames.of(wanted).replaceFirst("^\\.", "_");
        String safe = OutputKind.of(Path.of(portable)) == OutputKind.FOLDER
                ? portable
                : portable.replaceFirst("\\.(\\w+)$", "_$1");
        String name = safe;
        for (int number = 2; !taken.add(PortableNames.key(name)); number++) {
            name = safe + "-" + number;
        }
        return name;
    }

    private Outcome attempt(SkyList.Entry entry, ExportTarget target, ExportOptions guarded, Progress progress) {
        try {
            SourceFiles sources = new SourceFiles();
            List<Outcome> done = new ArrayList<>();
            sources.runJob(() -> done.add(export(entry, sources, target, guarded, progress)));
            return done.get(0);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (failure instanceof UnrecognisedPicture picture && !entry.named()) {
                return new Outcome(
                        Optional.empty(),
                        Optional.empty(),
                        List.of(picture.file() + ": was skipped, because it has no sky layout."));
            }
            return new Outcome(
                    Optional.empty(),
                    Optional.of(naming(entry, ErrorLog.ofThisUser().explain(failure))),
                    List.of(),
                    failure instanceof OverwriteRefused refusal ? Optional.of(refusal.needed()) : Optional.empty());
        }
    }

    private Outcome export(
            SkyList.Entry entry, SourceFiles sources, ExportTarget target, ExportOptions guarded, Progress progress) {
        Opened opened = entry.open(sources, progress.between(0, OPENING_SHARE));
        Exporter.Result result = exporters
                .apply(sources)
                .export(
                        adjust.apply(opened.scene()),
                        target,
                        guarded.withMetered(guarded.metered() && opened.isBare()),
                        progress.between(OPENING_SHARE, 1));
        List<String> warnings = Stream.concat(opened.warnings().stream(), result.warnings().stream())
                .distinct()
                .map(warning -> naming(entry, warning))
                .toList();
        return new Outcome(Optional.of(result), Optional.empty(), warnings);
    }

    /** Among many skies, a message must say which it is about. */
    private static String naming(SkyList.Entry entry, String message) {
        return message.contains(entry.inputs().get(0).toString()) ? message : entry.name() + ": " + message;
    }
}
