package dev.skywright.editor.view;

import dev.skywright.editor.model.ExportModel;
import dev.skywright.editor.model.FileActions;
import dev.skywright.editor.model.ImportActions;
import dev.skywright.editor.model.SceneActions;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.model.SkyPreview;

/** The view-models of one window. */
public record Actions(
        Session session,
        FileActions files,
        ImportActions imports,
        SceneActions edits,
        ExportModel export,
        SkyPreview preview) {
    public static Actions of(Session session) {
        FileActions files = new FileActions(session);
        return new Actions(
                session,
                files,
                new ImportActions(session, files),
                new SceneActions(session.document()),
                new ExportModel(session),
                new SkyPreview(session, files::relink));
    }
}
