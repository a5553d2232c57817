package dev.skywright.editor.model;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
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

    public FaceThumbnails(Session session, SkyPreview preview) {
        Latest<Wanted, Cubemap> latest = new Latest<>(
                session.jobs(),
                "Drawing thumbnails",
                (wanted, progress) -> draw(session, wanted, progress),
                cube -> faces.set(Optional.of(cube)));
        Document document = session.document();
        preview.follow(
                latest,
                () -> new Wanted(
                        SkyEdits.images(document.scene(), document.activeLayer())
                                .orElse(ImageSource.DEFAULT),
                        document.scene().sky().displayTransform()));
    }

    public ReadOnlyObjectProperty<Optional<Cubemap>> facesProperty() {
        return faces.getReadOnlyProperty();
    }

    private static Cubemap draw(Session session, Wanted wanted, Progress progress) {
        return session.baker()
                .cube(Sky.of(wanted.images), new BakeSettings(SkyPreview.DRAFT_SIZE, true, true), progress)
                .map(face -> Resampler.limit(face, SIZE, Progress.NONE))
                .map(face -> wanted.look.apply(face, PixelFormat.SRGB8, true, Progress.NONE));
    }
}
