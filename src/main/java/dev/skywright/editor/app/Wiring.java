package dev.skywright.editor.app;

import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.usershader.ShaderLayers;
import dev.skywright.core.ErrorLog;
import dev.skywright.editor.capture.GlThread;
import dev.skywright.editor.capture.SceneCapture;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.exporting.BatchRuns;
import dev.skywright.editor.exporting.ExportModel;
import dev.skywright.editor.exporting.ExportRuns;
import dev.skywright.editor.faces.SeamWatch;
import dev.skywright.editor.files.Autosave;
import dev.skywright.editor.files.Collecting;
import dev.skywright.editor.files.Opening;
import dev.skywright.editor.files.PastedImages;
import dev.skywright.editor.files.Recovery;
import dev.skywright.editor.files.Relinking;
import dev.skywright.editor.files.SaveTargets;
import dev.skywright.editor.files.Saving;
import dev.skywright.editor.files.SceneDisk;
import dev.skywright.editor.files.ShareConsent;
import dev.skywright.editor.files.UserTemplates;
import dev.skywright.editor.importing.Importing;
import dev.skywright.editor.importing.ReadAs;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.jobs.Jobs;
import dev.skywright.editor.jobs.Timer;
import dev.skywright.editor.layers.ColorEdits;
import dev.skywright.editor.layers.LayerEdits;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.editor.preview.IblPreview;
import dev.skywright.editor.preview.SceneAssets;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.editor.repair.BrushTool;
import dev.skywright.editor.repair.GapWatch;
import dev.skywright.editor.repair.SkyReplacing;
import dev.skywright.editor.repair.ViewEditing;
import dev.skywright.editor.safe.SafeMode;
import dev.skywright.editor.shader.ShaderEdits;
import dev.skywright.editor.shader.ShaderTrust;
import dev.skywright.editor.shader.ShaderWatch;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.export.Exporter;
import dev.skywright.render.executor.GlTilePainter;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.usershader.ShaderProcess;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/**
 * Makes the view-models of one window and hands each what it uses. They need no window. Only this package sees them
 * all.
 */
final class Wiring {
    final Notices notices = new Notices();
    final Questions questions = new Questions();
    final BooleanProperty firstStart = new SimpleBooleanProperty();
    final SourceFiles sources;
    final ShaderTrust shaderTrust;
    final ShaderLayers shaderLayers;

    final SafeMode safeMode;
    final SkyBaker baker;
    final AssetLoader loader = new AssetLoader();
    final FileChoosers choosers;
    final Jobs jobs;
    final JobScope windowJobs;
    final PreferenceStore preferences;
    final Workspace workspace;
    final PastedImages pasted;
    final Saving saving;
    final ShareConsent shares;
    final Opening opening;
    final Autosave autosave;
    final Recovery recovery;
    final Collecting collecting;
    final Relinking relinking;
    final Importing importing;
    final SceneCapture capture;
    final ExportRuns exports;
    final ExportModel export;
    final SkyPreview preview;
    final IblPreview ibl;
    final SceneAssets assets;
    final SeamWatch seams;
    final LayerEdits layers;
    final ColorEdits colors;
    final SaveTargets targets;
    final UserTemplates templates;
    final ReadAs readAs;
    final BrushTool brush;
    final SkyReplacing skies;
    final ViewEditing views;
    final ShaderEdits shaderEdits;
    final ShaderWatch shaders;

    Wiring(
            Executor workers,
            Executor ui,
            Timer timer,
            FileChoosers choosers,
            GlThread gl,
            SourceFiles sources,
            Path stateFolder) {
        this.sources = sources;
        this.choosers = choosers;
        safeMode = new SafeMode(stateFolder, notices, workers, warner(ui, "preferences"), warner(ui, "driver"));

        shaderTrust = new ShaderTrust(stateFolder, warner(ui, "shader-trust"));
        shaderLayers = ShaderLayers.forEditor(ShaderProcess.SHARED, shaderTrust, ShaderWatch.LONGEST_VIEW_BAKE);
        baker = new SkyBaker(sources, GlTilePainter.SHARED, shaderLayers);
        jobs = new Jobs(sources.jobsOn(workers), ui, timer, notices::error, new ErrorLog(stateFolder));
        windowJobs = jobs.newScope();
        preferences = new PreferenceStore(stateFolder, workers, warner(ui, "preferences"));
        workspace = new Workspace(jobs, notices, questions);

        pasted = new PastedImages(stateFolder);
        SceneDisk disk = new SceneDisk(pasted);
        targets = new SaveTargets(choosers, questions, stateFolder);
        saving = new Saving(disk, targets, notices, questions, preferences);
        shares = new ShareConsent(workspace, preferences, notices);
        opening = new Opening(workspace, saving, disk, notices, questions, preferences, shares);
        autosave = new Autosave(workspace, disk, stateFolder, warner(ui, "autosave"));
        recovery = new Recovery(opening, autosave, pasted, windowJobs, notices, questions);
        collecting = new Collecting(saving, targets, loader, notices, windowJobs);
        relinking = new Relinking(workspace, choosers, notices);

        capture = new SceneCapture(baker, loader, gl, pasted, notices);
        exports = new ExportRuns(
                new Exporter(baker, capture::render), loader, windowJobs, notices, questions, preferences, stateFolder);
        BatchRuns batches = new BatchRuns(
                exports,
                sources,
                files -> new Exporter(new SkyBaker(files, GlTilePainter.SHARED, shaderLayers), capture::render));
        export = new ExportModel(workspace, exports, batches, choosers);
        layers = new LayerEdits(workspace, sources, baker, notices);
        shaderEdits = new ShaderEdits(workspace, layers, shaderTrust, targets, this::reload);
        colors = new ColorEdits(workspace, sources, baker, choosers, notices, questions);
        templates = new UserTemplates(stateFolder, baker, loader);
        importing = new Importing(
                workspace,
                sources,
                baker,
                loader,
                pasted,
                new Importing.Others(
                        opening::takeDropped,
                        shaderEdits::add,
                        colors::applyLut,
                        (paths, options) -> export.openBatch(workspace.document(), paths, options)),
                notices,
                questions);

        preview = new SkyPreview(workspace, baker, notices, relinking::relink);
        ibl = new IblPreview(workspace, baker, preview);
        assets = new SceneAssets(workspace, loader, notices, relinking::relink);
        seams = new SeamWatch(workspace, sources, baker, preview, notices);
        readAs = new ReadAs(workspace, sources, baker, preview, notices);

        skies = new SkyReplacing(workspace, baker, importing, choosers, colors, notices, questions);
        brush = new BrushTool(workspace, preview, skies, notices);
        views = new ViewEditing(workspace, baker, pasted, notices);
        shaders = new ShaderWatch(workspace, shaderTrust, shaderLayers, preview, notices);
        new GapWatch(workspace, baker, preview, notices);
    }

    /** Posts warnings from any thread. */
    private Consumer<String> warner(Executor ui, String topic) {
        return text -> ui.execute(() -> notices.warnOfEditor(topic, text));
    }

    /** Reads again whatever has changed on the disk. */
    void reload() {
        shaderLayers.forgetFailures();
        preview.reload();
        assets.reload();
    }

    /** For a window that closes in good order. */
    void close() {
        autosave.close();
        windowJobs.close();
        workspace.close();
    }
}
