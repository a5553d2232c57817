package dev.skywright.importer.alpha;

import dev.skywright.image.Image;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Picture;
import dev.skywright.source.FacePictures;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;

/** The part of a file that reaches the sky. The empty corners of a cross, say, tell nothing about it. */
final class UsedPixels {
    private UsedPixels() {}

    static Image of(Picture picture, SourceFiles sources) {
        SourceFile file = sources.read(picture);
        if (picture instanceof FaceImage face) {
            return FacePictures.cut(face, file);
        }
        return picture instanceof Panorama panorama ? panorama.region().cut(file.image()) : file.image();
    }
}
