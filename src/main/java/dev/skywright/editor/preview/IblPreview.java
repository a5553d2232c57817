package dev.skywright.editor.preview;

import dev.skywright.bake.IblBaker;
import dev.skywright.bake.SkyBaker;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.jobs.Job;
import dev.skywright.scene.sky.Sky;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps lighting maps for as long as the scene shows them: a draft while the sky is one, and then the export's own. */
public final class IblPreview {
    /** Maps, and the sky that they were made from. */
    public record Made(Sky sky, PrefilteredEnvironment maps) {
        public PrefilteredEnvironment mapsFor(Sky now) {
            return maps.rotated(now.rotationSince(sky));
        }
    }

    private final Workspace workspace;
    private final SkyPreview preview;
    private final IblBaker baker;
    private final CoalescingJob<Sky, Made> drafts;
    private final ReadOnlyObjectWrapper<Optional<Made>> made = new ReadOnlyObjectWrapper<>(Optional.empty());
    private SkyPreview.@Nullable Baked followed;
    private @Nullable Job refinement;
    private boolean exact;

    public IblPreview(Workspace workspace, SkyBaker skyBaker, SkyPreview preview) {
        this.workspace = workspace;
        this.preview = preview;
        baker = new IblBaker(skyBaker, true);
        drafts = new CoalescingJob<>(
                workspace::jobs,
                "Filtering the light",
                (sky, progress) -> new Made(sky, baker.draft(sky, progress)),
                draft -> {
                    if (!exact) {
                        made.set(Optional.of(draft));
                    }
                });
        workspace.watch(this::update);
        preview.bakedProperty().subscribe(baked -> update());
    }

    public ReadOnlyObjectProperty<Optional<Made>> madeProperty() {
        return made.getReadOnlyProperty();
    }

    private void update() {
        SkyPreview.Baked baked = preview.bakedProperty().get().orElse(null);
        if (baked == null || baked.equals(followed) || !workspace.scene().needsIbl()) {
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
            refinement = workspace
                    .jobs()
                    .start("Filtering the light", progress -> baker.prefilter(baked.sky(), progress), maps -> {
                        if (baked.equals(followed)) {
                            exact = true;
                            made.set(Optional.of(new Made(baked.sky(), maps)));
                        }
                    });
        }
    }
}
