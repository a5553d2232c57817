package dev.skywright.editor.preview;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps the open sky as shaders from an edit until its bake is finished, with the detail that frames have time for. */
public final class LivePreview {

    private record Wanted(Sky sky, int faceSize) {}

    private final Workspace workspace;
    private final ObservableValue<Optional<SkyPreview.Baked>> baked;
    private final ReadOnlyObjectWrapper<Optional<LiveSky>> live = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final CoalescingJob<Optional<Wanted>, Optional<LiveSky>> job;
    private final ReadOnlyBooleanWrapper behind = new ReadOnlyBooleanWrapper();
    private final LiveDetail plainDetail = LiveDetail.forPlainLayers();
    private final LiveDetail landscapeDetail = LiveDetail.forLandscapes();
    private List<List<Object>> bakedImages = List.of();
    private boolean active;
    private boolean unrepaired;
    private @Nullable UnaryOperator<Scene> stroke;

    LivePreview(Workspace workspace, SkyBaker baker, ObservableValue<Optional<SkyPreview.Baked>> baked) {
        this.workspace = workspace;
        this.baked = baked;
        job = new CoalescingJob<>(
                workspace::jobs,
                "Refining the sky",
                (wanted, progress) ->
                        wanted.map(it -> baker.live(it.sky, BakeSettings.draftView(it.faceSize), progress)),
                made -> {
                    live.set(made.filter(any -> active));
                    behind.set(isBehind());
                });
        workspace.watch(this::update);
        baked.addListener((property, before, after) -> update());
    }

    public ReadOnlyObjectProperty<Optional<LiveSky>> skyProperty() {
        return live.getReadOnlyProperty();
    }

    /** Whether a newer live sky is on its way, so that a frame of the present one would only delay it. */
    public ReadOnlyBooleanProperty behindProperty() {
        return behind.getReadOnlyProperty();
    }

    boolean isShown() {
        return live.get().isPresent();
    }

    private boolean isBehind() {
        return live.get().filter(shown -> !shown.sky().equals(openSky())).isPresent();
    }

    /** The open scene's sky as it is baked for the view. */
    Sky openSky() {
        Scene scene = stroke == null ? workspace.scene() : stroke.apply(workspace.scene());
        Sky sky = scene.sky().resolved().sky().forViewBake();
        return unrepaired ? Unrepaired.of(sky) : sky;
    }

    void setStroke(@Nullable UnaryOperator<Scene> underWay) {
        stroke = underWay;
    }

    boolean hasStroke() {
        return stroke != null;
    }

    void setUnrepaired(boolean on) {
        unrepaired = on;
    }

    /** Tells how long a frame of a live sky took to draw. The next edit gets more or less detail. */
    public void frameTook(LiveSky drawn, double milliseconds) {
        detailFor(drawn.sky()).frameTook(drawn.askedSize(), milliseconds);
    }

    private LiveDetail detailFor(Sky sky) {
        return sky.hasLandscape() ? landscapeDetail : plainDetail;
    }

    void update() {
        SkyPreview.Baked last = baked.getValue().orElse(null);
        if (last == null) {
            return;
        }
        if (last.finished()) {
            bakedImages = imagesOf(last.sky());
        }
        Sky sky = openSky();
        int faceSize = detailFor(sky).faceSize();
        // A landscape's cube grows sharper in steps, and takes over as soon as it is as sharp as the live sky.
        boolean sharpEnough =
                last.finished() || (sky.hasLandscape() && last.cube().size() >= faceSize);
        boolean onlyTurned = sharpEnough && last.sky().unrotated().equals(sky.unrotated());
        boolean wasActive = active;
        // Images that have changed must be resampled, for which the small draft is the quicker way.
        active = !onlyTurned
                && sky.hasPaintedLayers()
                && (imagesOf(sky).isEmpty() || imagesOf(sky).equals(bakedImages));
        if (active) {
            job.request(Optional.of(new Wanted(sky, faceSize)));
        } else if (wasActive) {
            live.set(Optional.empty());
            job.request(Optional.empty());
        }
        behind.set(isBehind());
    }

    private static List<List<Object>> imagesOf(Sky sky) {
        return sky.visibleLayers().stream()
                .filter(layer -> layer.source() instanceof ImageSource)
                .map(layer -> List.<Object>of(
                        layer.source(),
                        sky.resolved().rotationOf(layer),
                        layer.mask().painted()))
                .toList();
    }
}
