package dev.skywright.editor.faces;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Resampler;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.sky.Sky;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Small pictures of the active layer's faces, as they are assigned: the sky's own turn is left out. */
public final class FaceThumbnails {
    private static final int SIZE = 160;

    private record Wanted(ImageSource images, DisplayTransform look) {}

    private final ReadOnlyObjectWrapper<Optional<Cubemap>> faces = new ReadOnlyObjectWrapper<>(Optional.empty());

    public FaceThumbnails(Workspace workspace, SkyBaker baker, SkyPreview preview) {
        CoalescingJob<Wanted, Cubemap> latest = new CoalescingJob<>(
                workspace::jobs,
                "Drawing thumbnails",
                (wanted, progress) -> draw(baker, wanted, progress),
                cube -> faces.set(Optional.of(cube)));

        preview.follow(
                latest,
                () -> new Wanted(
                        workspace.state().activeImages(),
                        workspace.scene().sky().displayTransform()));
    }

    public ReadOnlyObjectProperty<Optional<Cubemap>> facesProperty() {
        return faces.getReadOnlyProperty();
    }

    private static Cubemap draw(SkyBaker baker, Wanted wanted, Progress progress) {
        return baker.cube(Sky.of(wanted.images), new BakeSettings(SkyPreview.DRAFT_SIZE, true, true), progress)
                .map(face -> Resampler.limit(face, SIZE, Progress.NONE))
                .map(face -> wanted.look.apply(face, PixelFormat.SRGB8, true, Progress.NONE));
    }
}
