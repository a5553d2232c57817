package dev.skywright.editor.model;

import dev.skywright.cube.Face;
import dev.skywright.scene.Scene;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.stage.Camera;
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
    public static final Selection RENDERING = new Selection(Kind.RENDERING, 0, null);

    /** Each kind has a property pane of its name in resources/editor/panes; layers have one for each source. */
    public enum Kind {
        SKY,
        LAYER,
        FACE,
        OBJECT,
        LIGHT,
        CAMERA,
        RENDERING
    }

    public static Selection face(int layer, Face face) {
        return new Selection(Kind.FACE, layer, face);
    }

    /** The list that the selection is an item of, if it is one. */
    public Optional<SceneList<?>> list() {
        return SceneList.ALL.stream().filter(list -> list.kind() == kind).findFirst();
    }

    /** The selected record. Empty for a face with no image, and for what the scene no longer has. */
    public Optional<Object> in(Scene scene) {
        return switch (kind) {
            case SKY -> Optional.of(scene);
            case CAMERA -> Optional.of(scene.camera());
            case RENDERING -> Optional.of(scene.rendering());
            case FACE ->
                SkyEdits.images(scene, index).map(images -> images.faces().get(face));
            case LAYER, OBJECT, LIGHT -> list().orElseThrow().at(scene, index).map(Object.class::cast);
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
            case CAMERA -> scene.withCamera((Camera) value);
            case RENDERING -> scene.withRendering((Rendering) value);
            case FACE ->
                SkyEdits.changeImages(
                        scene, index, images -> face == null ? images : images.withFace(face, (FaceImage) value));
            case LAYER, OBJECT, LIGHT -> list().orElseThrow().replace(scene, index, value);
        };
    }

    /** What the outliner and the pane call it. */
    public String title(Scene scene) {
        return switch (kind) {
            case SKY -> "Sky";
            case CAMERA -> "Camera";
            case RENDERING -> "Rendering";
            case FACE -> face == null ? "" : face.label();
            case LAYER, OBJECT, LIGHT ->
                list().orElseThrow().at(scene, index).orElseThrow().name();
        };
    }
}
