package dev.skywright.editor.model;

import dev.skywright.bake.IblBaker;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.scene.sky.Sky;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps lighting maps for as long as the scene shows them: a draft while the sky is one, and then the export's own. */
public final class LightPreview {
    /** Maps, and the sky that they were made from. */
    public record Made(Sky sky, PrefilteredEnvironment maps) {
        public PrefilteredEnvironment mapsFor(Sky now) {
            return maps.rotated(now.rotationSince(sky));
        }
    }

    private final Session session;
    private final SkyPreview preview;
    private final IblBaker baker;
    private final Latest<Sky, Made> drafts;
    private final ReadOnlyObjectWrapper<Optional<Made>> made = new ReadOnlyObjectWrapper<>(Optional.empty());
    private SkyPreview.@Nullable Baked followed;
    private @Nullable Job refinement;
    private boolean exact;

    public LightPreview(Session session, SkyPreview preview) {
        this.session = session;
        this.preview = preview;
        baker = new IblBaker(session.baker(), true);
        drafts = new Latest<>(
                session.jobs(),
                "Filtering the light",
                (sky, progress) -> new Made(sky, baker.draft(sky, progress)),
                draft -> {
                    if (!exact) {
                        made.set(Optional.of(draft));
                    }
                });
        session.document().watch(this::update);
        preview.bakedProperty().subscribe(baked -> update());
    }

    public ReadOnlyObjectProperty<Optional<Made>> madeProperty() {
        return made.getReadOnlyProperty();
    }

    private void update() {
        SkyPreview.Baked baked = preview.bakedProperty().get().orElse(null);
        if (baked == null
                || baked.equals(followed)
                || !session.document().scene().needsIbl()) {
            return;
        }
        followed = baked;
        if (refinement != null) {
            refinement.cancel();
        }
        if (made.get()
                .filter(last -> last.sky.unrotated().equals(baked.sky().unrotated()))
                .isEmpty()) {
            exact = false;
            drafts.request(baked.sky());
        }
        if (baked.finished()) {
            refinement = session.jobs()
                    .start("Filtering the light", progress -> baker.prefilter(baked.sky(), progress), maps -> {
                        if (baked.equals(followed)) {
                            exact = true;
                            made.set(Optional.of(new Made(baked.sky(), maps)));
                        }
                    });
        }
    }
}
