package dev.skywright.scene;

import java.nio.file.Path;
import java.util.List;

/** Where a layer's light comes from. */
public sealed interface LayerSource permits ImageSource {
    /** The files that it reads. */
    default List<Path> files() {
        return List.of();
    }
}
