package dev.skywright.editor.model;

import dev.skywright.core.AtomicFiles;
import dev.skywright.core.FileNames;
import dev.skywright.core.SkywrightException;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.export.Capturer;
import dev.skywright.export.ExportPreview;
import dev.skywright.export.Exporter;
import dev.skywright.export.OverwriteRefused;
import dev.skywright.scene.ExportTarget;
import dev.skywright.scene.Lists;
import dev.skywright.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The state of the export dialog. The scene remembers the settings once an export with them has succeeded. */
public final class ExportModel {
    public final BooleanProperty showing = new SimpleBooleanProperty();
    public final ObjectProperty<ExportTarget> target = new SimpleObjectProperty<>(ExportTarget.DEFAULT);
    public final ObjectProperty<Optional<ExportPreview>> preview = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    /** Why the last try failed, or an empty string. */
    public final StringProperty problem = new SimpleStringProperty("");
    /** Whether the last try failed only because something is in the way. */
    public final BooleanProperty canForce = new SimpleBooleanProperty();

    private final Session session;
    private final Capturer capturer;
    private final Latest<ExportTarget, ExportPreview> previews;
    private volatile Scene scene = Scene.DEFAULT;

    public ExportModel(Session session, Capturer capturer) {
        this.capturer = capturer;
        this.session = session;
        previews = new Latest<>(
                session.jobs(),
                "Previewing the export",
                (settings, progress) -> ExportPreview.of(session.baker(), capturer, scene, settings, progress),
                picture -> preview.set(Optional.of(picture)));
        target.addListener((property, before, after) -> {
            problem.set("");
            canForce.set(false);
            previews.request(after.withOutput(null));
        });
    }

    public void open() {
        scene = session.document().scene();
        preview.set(Optional.empty());
        problem.set("");
        canForce.set(false);
        ExportTarget remembered = scene.exports().isEmpty()
                ? ExportTarget.DEFAULT
                : scene.exports().get(0);
        target.set(remembered.withOutput(Objects.requireNonNullElseGet(remembered.output(), this::suggestedOutput)));
        previews.request(target.get().withOutput(null));
        previews.repeat();
        showing.set(true);
    }

    /** Where a relative destination starts: the scene's folder, or the user's home for an untitled one. */
    public Path baseFolder() {
        return session.document()
                .fileProperty()
                .get()
                .map(AtomicFiles::folderOf)
                .orElse(Path.of(System.getProperty("user.home")));
    }

    private Path suggestedOutput() {
        return baseFolder().resolve(FileNames.safe(scene.name()) + "-skybox");
    }

    public boolean isZip() {
        return FileNames.extension(output()).equals("zip");
    }

    public void setZip(boolean zip) {
        if (zip != isZip()) {
            setOutput(output().resolveSibling(zip ? FileNames.name(output()) + ".zip" : FileNames.stem(output())));
        }
    }

    public Path output() {
        return Objects.requireNonNullElseGet(target.get().output(), this::suggestedOutput);
    }

    public void setOutput(Path output) {
        target.set(target.get().withOutput(baseFolder().resolve(output).normalize()));
    }

    /** The bundle goes into a folder of its own inside the chosen one. */
    public void chooseOutput() {
        session.choosers()
                .folder("Export into")
                .ifPresent(folder -> setOutput(folder.resolve(FileNames.name(output()))));
    }

    public void export(boolean force) {
        if (job.get().isPresent()) {
            return;
        }
        ExportTarget settings = target.get();
        Scene exported = scene;
        problem.set("");
        canForce.set(false);
        job.set(Optional.of(session.jobs()
                .start(
                        "Exporting",
                        progress -> new Exporter(session.baker(), capturer).export(exported, settings, force, progress),
                        result -> succeed(settings, result),
                        this::fail)));
    }

    /** Stops a running export, or closes the dialog. */
    public void cancel() {
        job.get().ifPresentOrElse(Job::cancel, () -> showing.set(false));
    }

    private void succeed(ExportTarget settings, Exporter.Result result) {
        job.set(Optional.empty());
        showing.set(false);
        session.document()
                .edit(
                        "Export settings",
                        now -> now.withExports(
                                now.exports().isEmpty()
                                        ? List.of(settings)
                                        : Lists.replace(now.exports(), 0, settings)));
        String text = "Exported " + (result.manifest().files().size() + 1) + " files to " + settings.output() + ".";
        session.notices()
                .post(
                        "export",
                        result.warnings().isEmpty() ? Level.SUCCESS : Level.WARNING,
                        (text + "\n" + String.join("\n", result.warnings())).strip());
    }

    private void fail(Throwable failure) {
        job.set(Optional.empty());
        canForce.set(failure instanceof OverwriteRefused);
        if (failure instanceof OverwriteRefused refusal) {
            problem.set(refusal.finding());
        } else {
            problem.set(
                    failure instanceof CancellationException
                            ? "Cancelled. Nothing was written."
                            : SkywrightException.describe(failure));
        }
    }
}
