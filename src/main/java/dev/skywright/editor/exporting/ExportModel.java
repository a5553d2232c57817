package dev.skywright.editor.exporting;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.jobs.Job;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.export.ExportPreview;
import dev.skywright.export.Exporter;
import dev.skywright.export.StoredTargets;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.destination.Overwrite;
import dev.skywright.export.destination.OverwriteRefused;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.export.plan.ImpossibleExport;
import dev.skywright.export.plan.SkyFacts;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.importer.ImportOptions;
import dev.skywright.layout.Layout;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.settings.Variations;
import dev.skywright.scene.value.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The state of the export dialog. The scene remembers a target once an export of it has succeeded. */
public final class ExportModel {
    public final BooleanProperty showing = new SimpleBooleanProperty();
    /** Which of the scene's targets has this engine and destination; one past the last for a new one. */
    public final IntegerProperty index = new SimpleIntegerProperty();
    /** What the user chose. The rest is left open, for the planner's defaults. */
    public final ObjectProperty<ExportTarget> target = new SimpleObjectProperty<>(ExportTarget.DEFAULT);
    /** The target with its defaults. It needs no bake, and is empty only until the sky's files are read. */
    public final ObjectProperty<Optional<Bundle>> bundle = new SimpleObjectProperty<>(Optional.empty());

    public final ObjectProperty<Optional<ExportPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    /** The error of the settings or of the last export, or empty. */
    public final StringProperty problem = new SimpleStringProperty("");
    /** The hours field's validation error, or empty. */
    public final StringProperty hoursProblem = new SimpleStringProperty("");
    /** What the user must allow, if the last export failed only because files are in the way. */
    public final ObjectProperty<Optional<Overwrite>> needed = new SimpleObjectProperty<>(Optional.empty());
    /** Present while the settings are for many skies, and not for the open scene. */
    public final ObjectProperty<Optional<BatchRuns.Batch>> batch = new SimpleObjectProperty<>(Optional.empty());

    private final BatchRuns batches;
    private final FileChoosers choosers;
    private final ExportRuns runs;
    private final CoalescingJob<Scene, Runnable> reading;
    private final CoalescingJob<Request, Runnable> previews;
    private Scene scene = Scene.DEFAULT;
    private @Nullable SkyFacts facts;
    private volatile @Nullable ExportPreview lastMade;
    // The document that the dialog was opened for.
    private Document document;
    private boolean exporting;
    // The face size that the user picked. It comes back after an engine that cannot have it.
    private @Nullable Integer pickedSize;

    private record Request(Scene scene, ExportTarget target) {}

    public ExportModel(Workspace workspace, ExportRuns runs, BatchRuns batches, FileChoosers choosers) {
        this.batches = batches;
        this.runs = runs;
        this.choosers = choosers;
        document = workspace.document();
        // An export that is running keeps its dialog, with its progress and Cancel.
        workspace.documentProperty().subscribe(opened -> showing.set(showing.get() && exporting));
        reading = new CoalescingJob<>(runs::windowJobs, "Reading the sky", this::readFacts, Runnable::run);
        previews = new CoalescingJob<>(runs::windowJobs, "Previewing the export", this::makePreview, Runnable::run);
        target.addListener((property, before, after) -> {
            needed.set(Optional.empty());
            index.set(StoredTargets.indexOf(after, stored()));
            replan();
        });
    }

    private Runnable readFacts(Scene shown, Progress progress) {
        try {
            SkyFacts read = runs.exporter().facts(shown, progress).evaluated();
            return () -> {
                if (shown.equals(scene)) {
                    facts = read;
                    showPossible(target.get());
                }
            };
        } catch (SkywrightException unreadable) {
            return () -> problem.set(shown.equals(scene) ? unreadable.text() : problem.get());
        }
    }

    /** A saved target may hold what the engine refuses. The nearest possible takes its place, and the user is told. */
    private void showPossible(ExportTarget saved) {
        target.set(saved);
        replan();
        String refusal = problem.get();
        if (facts != null && !refusal.isEmpty()) {
            target.set(BundlePlanner.nearestPossible(saved, facts));
            problem.set(refusal + " That is chosen now.");
        }
    }

    private void replan() {
        if (facts == null) {
            return;
        }
        try {
            bundle.set(Optional.of(new BundlePlanner(target.get()).plan(facts)));
            problem.set("");
            previews.request(request());
        } catch (ImpossibleExport impossible) {
            bundle.set(Optional.of(BundlePlanner.planNearest(target.get(), facts)));
            preview.set(Optional.empty());
            problem.set(impossible.text());
        }
    }

    /** The destination matters to a preview only where it names one file. */
    private Request request() {
        return new Request(scene, isOneFile() ? target.get() : target.get().withOutput(null));
    }

    private Runnable makePreview(Request asked, Progress progress) {
        try {
            ExportPreview made = ExportPreview.of(runs.exporter(), asked.scene, asked.target, lastMade, progress);
            lastMade = made;
            return () -> preview.set(asked.equals(request()) ? Optional.of(made) : preview.get());
        } catch (SkywrightException failure) {
            return () -> {
                if (asked.equals(request())) {
                    preview.set(Optional.empty());
                    problem.set(failure.text());
                }
            };
        }
    }

    public void open(Document toExport) {
        open(toExport, Optional.empty());
    }

    /** Opens the dialog with a new target for some takes. */
    public void openVariations(Document toExport, Variations takes) {
        open(toExport);
        show(stored().size());
        setSeries(false, false, takes);
    }

    /** Opens the dialog for every sky among some files. */
    public void openBatch(Document current, List<Path> inputs, ImportOptions options) {
        batches.prepare(current.jobs(), inputs, options, many -> open(current, Optional.of(many)));
    }

    private void open(Document toExport, Optional<BatchRuns.Batch> many) {
        if (exporting) {
            return;
        }
        document = toExport;
        batch.set(many);
        scene = many.map(BatchRuns.Batch::first).orElse(document.scene());
        facts = null;
        lastMade = null;
        bundle.set(Optional.empty());
        preview.set(Optional.empty());
        problem.set("");
        needed.set(Optional.empty());
        show(0);
        // The files may have changed since the same request was last answered.
        reading.forget();
        previews.forget();
        reading.request(scene);
        showing.set(true);
    }

    Scene scene() {
        return scene;
    }

    public List<ExportTarget> stored() {
        return batch.get().isPresent() ? List.of() : document.scene().exports();
    }

    /** Shows a stored target or, past the last, a new one with a destination that no other has. */
    public void show(int which) {
        ExportTarget chosen = which < stored().size() ? stored().get(which) : ExportTarget.DEFAULT;
        pickedSize = chosen.size();
        showPossible(chosen.withOutput(Objects.requireNonNullElse(chosen.output(), suggestedOutput(chosen.preset()))));
        index.set(which);
    }

    public void removeTarget() {
        document.edit("Remove an export target", now -> now.withExports(Lists.remove(now.exports(), index.get())));
        show(0);
    }

    /** Switching the lighting maps on leaves an 8-bit format to the defaults again, which keep the maps' light. */
    public void edit(UnaryOperator<ExportTarget> change) {
        ExportTarget before = target.get();
        ExportTarget changed = change.apply(before);
        // The sun is split off the lighting maps, so it switches them on and goes off with them.
        boolean lit = changed.ibl() || (changed.splitSun() && !before.splitSun());
        changed = changed.withIbl(lit).withSplitSun(lit && changed.splitSun());
        boolean wouldClip = lit
                && !before.ibl()
                && bundle.get().filter(shown -> !shown.pixel().isHdr()).isPresent();
        choose(wouldClip ? changed.withFormat(null).withPixel(null) : changed);
    }

    /** The earlier engine's formats are dropped. Its destination is kept only if the user has just chosen it. */
    public void setPreset(Preset preset) {
        ExportTarget now = target.get();
        boolean ownDestination = index.get() >= stored().size() && !output().equals(suggestedOutput(now.preset()));
        int known = stored().stream().map(ExportTarget::preset).toList().indexOf(preset.key());
        if (known >= 0 && !ownDestination) {
            show(known);
            return;
        }
        choose(withoutFormat(now)
                .withLayout(null)
                .withPreset(preset.key())
                .withOutput(ownDestination ? output() : suggestedOutput(preset.key())));
    }

    /** A live bundle has formats of its own. */
    public void setSeries(boolean states, boolean live, @Nullable Variations variations) {
        ExportTarget now = live == target.get().live()
                ? target.get()
                : withoutFormat(target.get()).withLayout(null);
        choose(now.withStates(states).withLive(live).withVariations(variations));
    }

    public void setLayout(Layout layout) {
        choose(withoutFormat(target.get()).withLayout(layout));
    }

    public void setFormat(FileFormat format) {
        Path output = isOneFile() && !OutputKind.isPage(output())
                ? output().resolveSibling(FileNames.stem(output()) + "." + format.key())
                : output();
        choose(withoutFormat(inShownLayout())
                .withFormat(format)
                .withMips(format.isContainer())
                .withOutput(output));
    }

    public void setPixel(Pixel pixel) {
        bundle.get()
                .ifPresent(shown -> choose(inShownLayout()
                        .withFormat(shown.format())
                        .withPixel(pixel)
                        .withZstd(target.get().zstd() && pixel != Pixel.ETC1S)));
    }

    /** Null is the sky's own size. */
    public void setSize(@Nullable Integer size) {
        pickedSize = size;
        choose(target.get());
    }

    private static ExportTarget withoutFormat(ExportTarget target) {
        return target.withFormat(null).withPixel(null).withMips(false).withZstd(false);
    }

    /** So that a change of format does not lead to another layout. */
    private ExportTarget inShownLayout() {
        return bundle.get()
                .map(shown -> target.get().withLayout(shown.layout()))
                .orElse(target.get());
    }

    private void choose(ExportTarget choice) {
        ExportTarget sized = choice.withSize(pickedSize);
        target.set(facts == null ? sized : BundlePlanner.nearestPossible(sized, facts));
    }

    /** Where a relative destination starts: the scene's folder, or the user's home for an untitled one. */
    private Path baseFolder() {
        return document.file().map(AtomicFiles::folderOf).orElse(Path.of(System.getProperty("user.home")));
    }

    private Path suggestedOutput(String preset) {
        if (batch.get().isPresent()) {
            return BatchRuns.folderFor(batch.get().get().inputs());
        }
        String name = FileNames.safe(scene.name()) + "-" + FileNames.safe(preset.equals("generic") ? "skybox" : preset);
        return StoredTargets.unusedOutput(baseFolder().resolve(name), stored());
    }

    public boolean isZip() {
        return OutputKind.of(output()) == OutputKind.ZIP;
    }

    private boolean isOneFile() {
        return target.get().output() != null && OutputKind.of(output()) == OutputKind.FILE;
    }

    public void setZip(boolean zip) {
        if (zip != isZip()) {
            setOutput(output().resolveSibling(zip ? FileNames.name(output()) + ".zip" : FileNames.stem(output())));
        }
    }

    public Path output() {
        return Objects.requireNonNullElse(target.get().output(), baseFolder());
    }

    /** A name such as sky.exr chooses the format too. */
    public void setOutput(Path output) {
        ExportTarget now = target.get();
        boolean otherFormat = OutputKind.formatOf(output)
                .filter(named -> named != now.format())
                .isPresent();
        target.set((otherFormat ? withoutFormat(now).withLayout(null) : now)
                .withOutput(baseFolder().resolve(output).normalize()));
    }

    /** The bundle goes into a folder of its own inside the chosen one. */
    public void chooseOutput() {
        choosers.folder("Export into").ifPresent(folder -> setOutput(folder.resolve(FileNames.name(output()))));
    }

    /** With {@code anyway}, it may overwrite what the last try was refused. */
    public void export(boolean anyway) {
        if (!hoursProblem.get().isEmpty()) {
            problem.set(hoursProblem.get());
        } else if (!exporting) {
            exporting = true;
            ExportTarget settings = target.get();
            Overwrite overwrite = needed.get().filter(refused -> anyway).orElse(Overwrite.OWN_FILES);
            problem.set("");
            needed.set(Optional.empty());
            Job started = batch.get()
                    .map(many -> batches.start(many, settings, overwrite, this::finish, this::fail))
                    .orElseGet(() -> runs.start(
                            document, scene, settings, overwrite, result -> succeed(settings, result), this::fail));
            job.set(exporting ? Optional.of(started) : Optional.empty());
        }
    }

    /** Stops a running export, or closes the dialog. */
    public void cancel() {
        job.get().ifPresentOrElse(Job::cancel, () -> showing.set(false));
    }

    private void finish() {
        exporting = false;
        job.set(Optional.empty());
        showing.set(false);
    }

    private void succeed(ExportTarget settings, Exporter.Result result) {
        finish();
        document.edit("Export settings", now -> StoredTargets.remembering(now, settings));
        runs.report(List.of(result));
    }

    private void fail(Throwable failure) {
        exporting = false;
        job.set(Optional.empty());
        if (failure instanceof OverwriteRefused refusal) {
            needed.set(Optional.of(refusal.needed()));
            problem.set(refusal.finding());
        } else if (failure instanceof CancellationException) {
            problem.set(
                    batch.get().isPresent()
                            ? "Cancelled. The bundles that were finished stay."
                            : "Cancelled. Nothing was written.");
        } else {
            problem.set(runs.windowJobs().explain(failure));
        }
    }
}
