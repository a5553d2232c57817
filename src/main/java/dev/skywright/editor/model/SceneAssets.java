package dev.skywright.editor.model;

import dev.skywright.core.io.InputFile;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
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
    private final Latest<AssetLoader.Needs, Loaded> latest;

    private record Loaded(Assets assets, boolean missing) {}

    public SceneAssets(Session session, Runnable relink) {
        latest = new Latest<>(
                session.jobs(),
                "Loading models",
                (needs, progress) -> new Loaded(
                        session.assets().load(needs),
                        !Stream.concat(needs.models().stream(), needs.textures().stream())
                                .allMatch(InputFile::exists)),
                loaded -> {
                    assets.set(loaded.assets);
                    List<String> problems = Stream.concat(
                                    loaded.assets.errors().stream(), loaded.assets.warnings().stream())
                            .toList();
                    session.notices().withdraw(TOPIC);
                    if (!problems.isEmpty()) {
                        Offer[] offers = loaded.missing ? new Offer[] {new Offer("Relink…", relink)} : new Offer[0];
                        session.notices().post(TOPIC, Level.WARNING, String.join("\n", problems), offers);
                    }
                });
        session.document()
                .watch(() -> latest.request(
                        AssetLoader.Needs.of(session.document().scene().objects())));
    }

    public ReadOnlyObjectProperty<Assets> property() {
        return assets.getReadOnlyProperty();
    }

    public void reload() {
        latest.repeat();
    }
}
