package dev.skywright.importer.project;

import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;

/** The steps that readers share in making layers. */
final class DeclaredLayers {
    private DeclaredLayers() {}

    /** A layer is named after its declaring file, by which {@link Declarations#isDeclared} knows it. */
    static Layer of(Path file, ImageSource source) {
        return Layer.IMAGES.withName(FileNames.name(file)).withSource(source);
    }

    /** Engines draw a sky opaque, whatever its alpha holds. */
    static ImageSource opaque(ImageSource source, SourceFiles sources) {
        return source.decodedBy(picture -> sources.read(picture).image().isOpaque()
                ? picture.decoding()
                : picture.decoding().withAlpha(AlphaEncoding.IGNORE));
    }

    /** The faces of a container, such as a DDS cube, as they are stored. */
    static ImageSource container(Path file) {
        ImageSource source = ImageSource.DEFAULT;
        for (Face face : Face.ALL) {
            source = source.withFace(face, FaceImage.of(file).withStored(face));
        }
        return source;
    }

    /** A finite number from a project's file, or {@code usual} for any other text. */
    static double number(String text, double usual) {
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : usual;
        } catch (NumberFormatException noNumber) {
            return usual;
        }
    }
}
