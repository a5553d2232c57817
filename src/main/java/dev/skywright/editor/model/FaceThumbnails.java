package dev.skywright.editor.model;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Look;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Resampler;
import dev.skywright.scene.ImageSource;
import dev.skywright.scene.Scene;
import dev.skywright.scene.Sky;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Small pictures of the active layer's faces, as they are assigned: the sky's own turn is left out. */
public final class FaceThumbnails {
    private static final int SIZE = 160;

    private record Wanted(ImageSource images, Look look) {}

    private final ReadOnlyObjectWrapper<Optional<Cubemap>> faces = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** They follow the preview, which has decoded the files by then. */
    public FaceThumbnails(Session session, SkyPreview preview) {
        Latest<Wanted, Cubemap> latest = new Latest<>(
                session.jobs(),
                "Drawing thumbnails",
                (wanted, progress) -> draw(session, wanted, progress),
                cube -> faces.set(Optional.of(cube)));
        Document document = session.document();
        Runnable update = () -> {
            Scene scene = document.scene();
            if (preview.shows(scene.sky())) {
                ImageSource images =
                        SkyEdits.images(scene, document.activeLayer()).orElse(ImageSource.DEFAULT);
                latest.request(new Wanted(images, scene.sky().look()));
            }
        };
        document.watch(update);
        preview.bakedProperty().addListener((property, before, after) -> {
            update.run();
            if (after.filter(SkyPreview.Baked::finished).isPresent()) {
                latest.repeat();
            }
        });
    }

    public ReadOnlyObjectProperty<Optional<Cubemap>> facesProperty() {
        return faces.getReadOnlyProperty();
    }

    private static Cubemap draw(Session session, Wanted wanted, Progress progress) {
        return session.baker()
                .cube(Sky.of(wanted.images), new BakeSettings(SkyPreview.DRAFT_SIZE, true, true), progress)
                .map(face -> Resampler.limit(face, SIZE, Progress.NONE))
                .map(face -> wanted.look.develop(face, PixelFormat.SRGB8, true, Progress.NONE));
    }
}
