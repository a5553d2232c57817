package dev.skywright.editor.preview;

import dev.skywright.core.io.InputFile;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Notices.Level;
import dev.skywright.editor.notice.Offer;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Keeps the open scene's models and textures decoded. */
public final class SceneAssets {
    private static final String TOPIC = "assets";

    private final ReadOnlyObjectWrapper<Assets> assets = new ReadOnlyObjectWrapper<>(Assets.NONE);
    private final CoalescingJob<AssetLoader.Needs, Loaded> latest;

    private record Loaded(Assets assets, boolean missing) {}

    public SceneAssets(Workspace workspace, AssetLoader loader, Notices notices, Runnable relink) {
        latest = new CoalescingJob<>(
                workspace::jobs,
                "Loading models",
                (needs, progress) -> new Loaded(
                        loader.load(needs),
                        !Stream.concat(needs.models().stream(), needs.textures().stream())
                                .allMatch(InputFile::exists)),
                loaded -> {
                    assets.set(loaded.assets);
                    List<String> problems = Stream.concat(
                                    loaded.assets.errors().stream(), loaded.assets.warnings().stream())
                            .toList();
                    notices.withdraw(TOPIC);
                    if (!problems.isEmpty()) {
                        Offer[] offers = loaded.missing ? new Offer[] {new Offer("Relink…", relink)} : new Offer[0];
                        notices.post(TOPIC, Level.WARNING, String.join("\n", problems), offers);
                    }
                });
        workspace.watch(
                () -> latest.request(AssetLoader.Needs.of(workspace.scene().objects())));
        workspace.documentProperty().addListener((property, closed, opened) -> latest.repeat());
    }

    public ReadOnlyObjectProperty<Assets> property() {
        return assets.getReadOnlyProperty();
    }

    public void reload() {
        latest.repeat();
    }
}
