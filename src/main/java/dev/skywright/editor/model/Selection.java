package dev.skywright.editor.model;

import dev.skywright.cube.Face;
import dev.skywright.scene.Camera;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.ImageSource;
import dev.skywright.scene.Layer;
import dev.skywright.scene.Lists;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneObject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The part of a scene that the property pane shows.
 *
 * @param index the place in its list; for a face, its layer's
 */
public record Selection(Kind kind, int index, @Nullable Face face) {
    public static final Selection SKY = new Selection(Kind.SKY, 0, null);
    public static final Selection CAMERA = new Selection(Kind.CAMERA, 0, null);

    /** Each kind has a property pane of its name in resources/editor/panes. */
    public enum Kind {
        SKY,
        LAYER,
        FACE,
        OBJECT,
        CAMERA
    }

    public static Selection layer(int index) {
        return new Selection(Kind.LAYER, index, null);
    }

    public static Selection face(int layer, Face face) {
        return new Selection(Kind.FACE, layer, face);
    }

    public static Selection object(int index) {
        return new Selection(Kind.OBJECT, index, null);
    }

    /** The selected record. Empty for a face with no image, and for what the scene no longer has. */
    public Optional<Object> in(Scene scene) {
        return switch (kind) {
            case SKY -> Optional.of(scene);
            case LAYER -> at(scene.sky().layers());
            case FACE ->
                SkyEdits.images(scene, index).map(images -> images.faces().get(face));
            case OBJECT -> at(scene.objects());
            case CAMERA -> Optional.of(scene.camera());
        };
    }

    public boolean existsIn(Scene scene) {
        return kind == Kind.FACE
                ? SkyEdits.images(scene, index).isPresent()
                : in(scene).isPresent();
    }

    /** The scene with the selected record replaced. */
    public Scene replace(Scene scene, Object value) {
        return switch (kind) {
            case SKY -> (Scene) value;
            case LAYER ->
                scene.withSky(scene.sky().withLayers(Lists.replace(scene.sky().layers(), index, (Layer) value)));
            case FACE -> SkyEdits.changeImages(scene, index, images -> withFace(images, (FaceImage) value));
            case OBJECT -> scene.withObjects(Lists.replace(scene.objects(), index, (SceneObject) value));
            case CAMERA -> scene.withCamera((Camera) value);
        };
    }

    /** What the outliner and the pane call it. */
    public String title(Scene scene) {
        return switch (kind) {
            case SKY -> "Sky";
            case LAYER -> scene.sky().layers().get(index).name();
            case FACE -> face == null ? "" : face.label();
            case OBJECT -> scene.objects().get(index).name();
            case CAMERA -> "Camera";
        };
    }

    private ImageSource withFace(ImageSource images, FaceImage image) {
        return face == null ? images : images.withFace(face, image);
    }

    private Optional<Object> at(List<?> list) {
        return index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
    }
}
