package dev.skywright.editor.importing;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.scene.value.Ids;
import java.util.Optional;

/** Where an import lands: the document, and the layer, that were active when the user asked for it. */
record ImportTarget(Document document, Optional<String> askedFor) {
    static ImportTarget in(Document document) {
        return new ImportTarget(document, document.state().activeLayer());
    }

    /** That layer's id if it still exists, else the active layer's, else one for a new layer. */
    String layerId() {
        return askedFor.filter(id -> ImageLayers.images(document.scene(), id).isPresent())
                .or(document.state()::activeLayer)
                .orElseGet(Ids::fresh);
    }
}
