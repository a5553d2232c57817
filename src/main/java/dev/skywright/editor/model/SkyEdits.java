package dev.skywright.editor.model;

import dev.skywright.cube.Face;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.value.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edits of a scene's image layers. */
public final class SkyEdits {
    private SkyEdits() {}

    public static Optional<ImageSource> images(Scene scene, int layer) {
        List<Layer> layers = scene.sky().layers();
        return layer < layers.size() && layers.get(layer).source() instanceof ImageSource images
                ? Optional.of(images)
                : Optional.empty();
    }

    /** The layer that takes dropped images: the selected one, else the first of images, else a new one at the end. */
    public static int activeLayer(Scene scene, Selection selection) {
        boolean onLayer = selection.kind() == Selection.Kind.LAYER || selection.kind() == Selection.Kind.FACE;
        int count = scene.sky().layers().size();
        return IntStream.concat(
                        onLayer ? IntStream.of(selection.index()) : IntStream.empty(), IntStream.range(0, count))
                .filter(layer -> images(scene, layer).isPresent())
                .findFirst()
                .orElse(count);
    }

    /** Changes a layer's images. Where there is no such layer, one is added. */
    public static Scene changeImages(Scene scene, int layer, UnaryOperator<ImageSource> change) {
        List<Layer> layers = scene.sky().layers();
        List<Layer> changed = images(scene, layer)
                .map(images -> Lists.replace(layers, layer, layers.get(layer).withSource(change.apply(images))))
                .orElseGet(() -> Lists.insert(
                        layers, layers.size(), Layer.DEFAULT.withSource(change.apply(ImageSource.DEFAULT))));
        return scene.withSky(scene.sky().withLayers(changed));
    }

    public static ImageSource swap(ImageSource images, Face one, Face other) {
        return images.withFace(one, images.faces().get(other))
                .withFace(other, images.faces().get(one));
    }

    public static ImageSource refit(ImageSource images, List<FaceImage> which, Fit fit) {
        return images.withFaces(images.faces().entrySet().stream()
                .filter(face -> which.contains(face.getValue()))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, face -> face.getValue().withFit(fit))));
    }
}
