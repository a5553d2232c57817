package dev.skywright.editor.importing;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.notice.Offer;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offers to crop or fit the faces that are stretched out of shape. */
final class FitOffers {
    private FitOffers() {}

    static List<Offer> of(Document document, String layerId, List<FaceImage> stretched) {
        if (stretched.isEmpty()) {
            return List.of();
        }
        return Stream.of(Fit.CROP, Fit.FIT)
                .map(fit -> new Offer(
                        fit.label(),
                        () -> document.edit(
                                "Fit",
                                scene -> ImageLayers.change(scene, layerId, images -> refit(images, stretched, fit)))))
                .toList();
    }

    private static ImageSource refit(ImageSource images, List<FaceImage> which, Fit fit) {
        return images.withFaces(images.faces().entrySet().stream()
                .filter(face -> which.contains(face.getValue()))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, face -> face.getValue().withFit(fit))));
    }
}
