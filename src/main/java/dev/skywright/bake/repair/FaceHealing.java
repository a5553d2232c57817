package dev.skywright.bake.repair;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.BorderLines;
import dev.skywright.cube.seam.Healer;
import dev.skywright.image.Image;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.source.FacePictures;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Heals a layer's faces: removes the lines along their borders, then closes the seams that remain. */
public final class FaceHealing {
    private FaceHealing() {}

    /** {@code assembled} is the layer's unrotated cube, at any size. It is returned if healing is off or finds nothing. */
    public static Cubemap apply(ImageSource source, Cubemap assembled, SourceFiles sources, Progress progress) {
        if (source.heal() == 0 || source.faces().isEmpty()) {
            return assembled;
        }
        List<Image> faces = new ArrayList<>(assembled.faces());
        Map<Face, Image> pictures = new EnumMap<>(Face.class);
        for (Face face : Face.ALL) {
            FaceImage image = source.faces().get(face);
            if (image == null) {
                if (source.panorama() != null) {
                    pictures.put(face, assembled.face(face));
                }
                continue;
            }
            SourceFile file;
            try {
                file = sources.read(image);
            } catch (SkywrightException unreadable) {
                // Only the view gets this far, and its placeholder is not to be healed.
                continue;
            }
            pictures.put(face, FacePictures.withoutLines(image, file));
            BorderLines lines = FacePictures.lines(image, file);
            if (lines.count() > 0) {
                faces.set(face.ordinal(), FacePictures.square(image, lines.removed(), assembled.size(), progress));
            }
        }
        return Healer.heal(new Cubemap(faces), pictures, source.heal(), progress);
    }
}
