package dev.skywright.scene.picture;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.json.Doc;
import dev.skywright.json.Required;
import java.nio.file.Path;

/** One picture of all directions. */
public record Panorama(@Required Path file, @Doc("How the picture holds its directions.") PanoramaKind kind) {
    public static final Panorama DEFAULT = new Panorama(Path.of(""), PanoramaKind.EQUIRECT);
}
