package dev.skywright.editor.view;

import dev.skywright.editor.model.CollectActions;
import dev.skywright.editor.model.ExportModel;
import dev.skywright.editor.model.ExportRuns;
import dev.skywright.editor.model.FileActions;
import dev.skywright.editor.model.GlThread;
import dev.skywright.editor.model.ImportActions;
import dev.skywright.editor.model.LightPreview;
import dev.skywright.editor.model.Recovery;
import dev.skywright.editor.model.SceneActions;
import dev.skywright.editor.model.SceneAssets;
import dev.skywright.editor.model.SceneCapture;
import dev.skywright.editor.model.SeamWatch;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.model.SkyActions;
import dev.skywright.editor.model.SkyPreview;
import dev.skywright.export.Exporter;

/** The view-models of one window. */
public record Actions(
        Session session,
        FileActions files,
        ImportActions imports,
        SceneActions edits,
        SkyActions sky,
        SceneCapture capture,
        ExportRuns exports,
        ExportModel export,
        SkyPreview preview,
        LightPreview light,
        SeamWatch seams,
        SceneAssets assets) {
    public static Actions of(Session session, GlThread gl) {
        FileActions files = new FileActions(session);
        SceneActions edits = new SceneActions(session.document());
        SceneCapture capture = new SceneCapture(session, gl);
        SkyPreview preview = new SkyPreview(session, files::relink);
        ExportRuns exports = new ExportRuns(session, new Exporter(session.baker(), capture::render));
        return new Actions(
                session,
                files,
                new ImportActions(session, files, edits),
                edits,
                new SkyActions(session),
                capture,
                exports,
                new ExportModel(session, exports),
                preview,
                new LightPreview(session, preview),
                new SeamWatch(session, preview),
                new SceneAssets(session, files::relink));
    }

    public Recovery recovery() {
        return new Recovery(session, files);
    }

    public CollectActions collect() {
        return new CollectActions(session, files);
    }

    /** Reads again whatever has changed on the disk. */
    public void reload() {
        preview.reload();
        assets.reload();
    }
}
