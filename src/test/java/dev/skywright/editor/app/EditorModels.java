package dev.skywright.editor.app;

import dev.skywright.bake.SkyBaker;
import dev.skywright.editor.capture.GlThread;
import dev.skywright.editor.day.DayEdits;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.layers.LayerEdits;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.repair.BrushTool;
import dev.skywright.scene.Scene;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** The editor's view-models for tests in other packages. Jobs run at once, and the slow full-size preview is off. */
public final class EditorModels {
    private final Wiring models;

    public EditorModels(Path stateFolder) {
        GlThread gl = Windowless.freshContexts();
        models = new Wiring(
                Runnable::run,
                Runnable::run,
                (delay, action) -> action.run(),
                new ScriptedChoosers(),
                gl,
                new SourceFiles(),
                stateFolder);
        models.shaderTrust.allowAll();
    }

    public Document open(Scene scene, Path file) {
        return models.workspace.open(scene, file);
    }

    public SkyBaker baker() {
        return models.baker;
    }

    public BrushTool brush() {
        return models.brush;
    }

    public LayerEdits layers() {
        return models.layers;
    }

    public DayEdits day() {
        return new DayEdits(models.workspace, models.notices);
    }

    /** Exports the open scene's targets, and returns the notices that are then shown. */
    public String exportAll() {
        models.exports.exportAll(models.workspace.document());
        return models.notices.shown().stream().map(Notices.Notice::text).collect(Collectors.joining(" "));
    }
}
