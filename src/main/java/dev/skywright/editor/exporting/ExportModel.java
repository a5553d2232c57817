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
import dev.skywright.export.BundlePlanner;
import dev.skywright.export.ExportPreview;
import dev.skywright.export.ImpossibleExport;
import dev.skywright.export.destination.Destination;
import dev.skywright.export.destination.OverwriteRefused;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.importer.ImportOptions;
import dev.skywright.layout.Layout;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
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
    /** Which of the scene's targets is shown; one past the last for a new one. */
    public final IntegerProperty index = new SimpleIntegerProperty();

    public final ObjectProperty<ExportTarget> target = new SimpleObjectProperty<>(ExportTarget.DEFAULT);
    public final ObjectProperty<Optional<ExportPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    /** Why the settings cannot be, or why the last try failed; or an empty string. */
    public final StringProperty problem = new SimpleStringProperty("");
    /** Why the text in the box for hours is none; or an empty string. */
    public final StringProperty hoursProblem = new SimpleStringProperty("");

    /** Whether the last try failed only because something is in the way. */
    public final BooleanProperty canForce = new SimpleBooleanProperty();

    /** Present while the settings are for many skies, and not for the open scene. */
    public final ObjectProperty<Optional<BatchRuns.Batch>> batch = new SimpleObjectProperty<>(Optional.empty());

    private final BatchRuns batches;
    private final FileChoosers choosers;
    private final ExportRuns runs;
    private final CoalescingJob<Request, Runnable> previews;
    private volatile Scene scene = Scene.DEFAULT;
    private volatile @Nullable ExportPreview lastMade;

    // The document that the dialog was opened for.
    private Document document;
    private boolean exporting;
    // Whether a format that is left open may be chosen for the user. A saved target must export as it did before.
    private boolean suggesting;

    /** {@code keepHdr} says whether the format is still to be chosen to suit the sky. */
    private record Request(ExportTarget target, boolean keepHdr) {}

    public ExportModel(Workspace workspace, ExportRuns runs, BatchRuns batches, FileChoosers choosers) {
        this.batches = batches;
        this.runs = runs;
        this.choosers = choosers;
        document = workspace.document();
        // An export that is running keeps its dialog, with its progress and Cancel.
        workspace.documentProperty().subscribe(opened -> showing.set(showing.get() && exporting));
        previews = new CoalescingJob<>(runs::windowJobs, "Previewing the export", this::makePreview, Runnable::run);
        target.addListener((property, before, after) -> {
            canForce.set(false);
            problem.set(preview.get().isEmpty() ? problem.get() : "");
            previews.request(request());
        });
    }

    private Request request() {
        return new Request(
                target.get().withOutput(null), suggesting && target.get().format() == null);
    }

    private ExportTarget settle(Request request, Scene exported, Progress progress) {
        return request.keepHdr()
                ? ExportPreview.keepingHdr(runs.exporter(), exported, request.target(), progress)
                : request.target();
    }

    /** Lighting maps of a sky with a sun need an HDR format, so switching them on picks one where the preset has it. */
    public void edit(UnaryOperator<ExportTarget> change) {
        ExportTarget before = target.get();
        ExportTarget changed = change.apply(before);
        // The sun is split off the lighting maps, so it switches them on and goes off with them.
        boolean lit = changed.ibl() || (changed.splitSun() && !before.splitSun());
        target.set(changed.withIbl(lit).withSplitSun(lit && changed.splitSun()));
        preview.get()
                .filter(shown -> lit
                        && !before.ibl()
                        && shown.hdrSky()
                        && !shown.bundle().pixel().isHdr())
                .flatMap(shown -> ExportPreview.hdrOffer(shown.bundle()))
                .ifPresent(offer -> choose(withFormat(offer.format()).withPixel(offer.pixel())));
    }

    private Runnable makePreview(Request asked, Progress progress) {
        Scene shown = scene;
        try {
            ExportPreview made = ExportPreview.of(
                    runs.exporter(), shown, settle(asked, shown, progress.silent()), lastMade, progress);
            lastMade = made;
            return () -> {
                // Lists that showed an earlier choice would seem to undo the user's last one.
                if (!asked.equals(request()) || !shown.equals(scene)) {
                    return;
                }
                problem.set(preview.get().isEmpty() ? "" : problem.get());
                target.set(made.target().withOutput(target.get().output()));
                preview.set(Optional.of(made));
            };
        } catch (SkywrightException impossible) {
            return () -> {
                preview.set(Optional.empty());
                problem.set(impossible.text());
            };
        }
    }

    public void open(Document toExport) {
        open(toExport, Optional.empty());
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
        lastMade = null;
        preview.set(Optional.empty());
        problem.set("");
        canForce.set(false);
        show(0);
        previews.repeat();
        showing.set(true);
    }

    Sky sky() {
        return scene.sky();
    }

    public List<ExportTarget> stored() {
        return batch.get().isPresent() ? List.of() : document.scene().exports();
    }

    public void show(int which) {
        ExportTarget chosen = which < stored().size() ? stored().get(which) : ExportTarget.DEFAULT;
        suggesting = which >= stored().size();
        index.set(which);
        target.set(chosen.withOutput(Objects.requireNonNullElse(chosen.output(), suggestedOutput(chosen.preset()))));
        previews.request(request());
    }

    public void removeTarget() {
        document.edit("Remove an export target", now -> now.withExports(Lists.remove(now.exports(), index.get())));
        show(0);
    }

    /** What belongs to the earlier preset is dropped, and a suggested destination follows the new one. */
    public void setPreset(Preset preset) {
        ExportTarget now = target.get();
        Path output = output().equals(suggestedOutput(now.preset())) ? suggestedOutput(preset.key()) : output();
        suggesting = true;
        target.set(ExportTarget.DEFAULT
                .withSplitSun(now.splitSun())
                .withEffort(now.effort())
                .withPreset(preset.key())
                .withOutput(output)
                .withCapture(now.capture())
                .withHours(now.hours())
                .withIbl(now.ibl())
                .withIblSize(now.iblSize())
                .withBrdfLut(now.brdfLut())
                .withExtras(now.extras()));
    }

    public void setLayout(Layout layout) {
        suggesting = true;
        choose(target.get()
                .withLayout(layout)
                .withFormat(null)
                .withPixel(null)
                .withMips(false)
                .withZstd(false));
    }

    public void setFormat(FileFormat format) {
        choose(withFormat(format));
    }

    public void setPixel(Pixel pixel) {
        preview.get()
                .ifPresent(shown -> choose(pinned().withFormat(Objects.requireNonNullElse(
                                target.get().format(), shown.bundle().format()))
                        .withPixel(pixel)
                        .withZstd(target.get().zstd() && pixel != Pixel.ETC1S)));
    }

    private ExportTarget withFormat(FileFormat format) {
        return pinned().withFormat(format)
                .withPixel(null)
                .withMips(format.isContainer())
                .withZstd(false);
    }

    /** The target in the layout that is shown, so that a change of format does not lead to another. */
    private ExportTarget pinned() {
        ExportTarget now = target.get();
        return now.layout() == null
                ? now.withLayout(preview.get()
                        .map(ExportPreview::bundle)
                        .filter(shown -> shown.preset().key().equals(now.preset()))
                        .map(Bundle::layout)
                        .orElse(null))
                : now;
    }

    /** A face size that the new choice cannot have goes back to the sky's own. */
    private void choose(ExportTarget choice) {
        Integer size = choice.size();
        target.set(size == null || loads(choice, size) ? choice : choice.withSize(null));
    }

    private boolean loads(ExportTarget choice, int size) {
        try {
            Bundle bundle = new BundlePlanner(choice).plan(scene.name(), size, () -> false);
            return bundle.preset().loadsSize(bundle.form(), bundle.pixel(), size);
        } catch (ImpossibleExport refused) {
            return false;
        }
    }

    /** Where a relative destination starts: the scene's folder, or the user's home for an untitled one. */
    private Path baseFolder() {
        return document.file().map(AtomicFiles::folderOf).orElse(Path.of(System.getProperty("user.home")));
    }

    private Path suggestedOutput(String preset) {
        if (batch.get().isPresent()) {
            return BatchRuns.folderFor(batch.get().get().inputs());
        }
        return baseFolder()
                .resolve(FileNames.safe(scene.name()) + "-"
                        + FileNames.safe(preset.equals("generic") ? "skybox" : preset));
    }

    public boolean isZip() {
        return Destination.isZip(output());
    }

    public void setZip(boolean zip) {
        if (zip != isZip()) {
            setOutput(output().resolveSibling(zip ? FileNames.name(output()) + ".zip" : FileNames.stem(output())));
        }
    }

    public Path output() {
        return Objects.requireNonNullElse(target.get().output(), baseFolder());
    }

    public void setOutput(Path output) {
        target.set(target.get().withOutput(baseFolder().resolve(output).normalize()));
    }

    /** The bundle goes into a folder of its own inside the chosen one. */
    public void chooseOutput() {
        choosers.folder("Export into").ifPresent(folder -> setOutput(folder.resolve(FileNames.name(output()))));
    }

    public void export(boolean force) {
        if (!hoursProblem.get().isEmpty()) {
            problem.set(hoursProblem.get());
        } else if (!exporting) {
            exporting = true;
            Request asked = request();
            Path output = target.get().output();
            Scene exported = scene;
            problem.set("");
            canForce.set(false);
            Function<Progress, ExportTarget> settings =
                    progress -> settle(asked, exported, progress).withOutput(output);
            Job started = batch.get()
                    .map(many -> batches.start(many, settings, this::finish, this::fail))
                    .orElseGet(() -> runs.startOne(exported, settings, force, this::succeed, this::fail));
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

    private void succeed(ExportTarget settings) {
        finish();
        int at = Math.min(Scene.MAX_EXPORTS - 1, index.get());
        document.edit(
                "Export settings",
                now -> now.withExports(
                        at < now.exports().size()
                                ? Lists.replace(now.exports(), at, settings)
                                : Lists.insert(now.exports(), now.exports().size(), settings)));
    }

    private void fail(Throwable failure) {
        exporting = false;
        job.set(Optional.empty());
        canForce.set(failure instanceof OverwriteRefused);
        if (failure instanceof OverwriteRefused refusal) {
            problem.set(refusal.finding());
        } else {
            problem.set(
                    failure instanceof CancellationException
                            ? (batch.get().isPresent()
                                    ? "Cancelled. The bundles that were finished stay."
                                    : "Cancelled. Nothing was written.")
                            : runs.windowJobs().explain(failure));
        }
    }
}
