package dev.skywright.source;

import dev.skywright.core.Progress;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.BorderLines;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.picture.Cell;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;

/** Cuts, turns and fits the picture of one face. */
public final class FacePictures {
    private FacePictures() {}

    /** The picture as the file holds it. */
    public static Image cut(FaceImage face, SourceFile file) {
        Cell cell = face.cell();
        Face stored = face.stored();
        Image picture = face.region()
                .cut(stored != null && file.isCube() ? file.images().get(stored.ordinal()) : file.image());
        return cell == null ? picture : cell.cut(picture);
    }

    /** The face size that loses none of the picture. */
    public static int naturalSize(FaceImage face, SourceFile file) {
        return naturalSize(face, cut(face, file));
    }

    private static int naturalSize(FaceImage face, Image picture) {
        return face.fit() == Fit.CROP
                ? Math.min(picture.width(), picture.height())
                : Math.max(picture.width(), picture.height());
    }

    public static Image square(FaceImage face, SourceFile file, int size, Progress progress) {
        return square(face, cut(face, file), size, progress);
    }

    public static BorderLines lines(FaceImage face, SourceFile file) {
        return BorderLines.ofFace(cut(face, file));
    }

    /** The upright face at its natural size, without any lines along the picture's border. */
    public static Image withoutLines(FaceImage face, SourceFile file) {
        Image picture = lines(face, file).removed();
        return face.fit() == Fit.STRETCH
                ? face.orientation().apply(picture)
                : square(face, picture, naturalSize(face, picture), Progress.NONE);
    }

    /** Turns, fits and resizes a picture that is already cut. */
    public static Image square(FaceImage face, Image picture, int size, Progress progress) {
        if (face.fit() == Fit.STRETCH) {
            return face.orientation().apply(CubeShrink.face(picture, size, progress));
        }
        Image upright = face.orientation().apply(picture);
        int side = naturalSize(face, picture);
        if (face.fit() == Fit.UPPER_HALF) {
            upright = Resampler.resize(upright, side, (side + 1) / 2, progress);
        }
        int top = face.fit() == Fit.UPPER_HALF ? 0 : (upright.height() - side) / 2;
        return CubeShrink.face(window(upright, (upright.width() - side) / 2, top, side), size, progress);
    }

    /** A square of the picture; where it reaches outside, the border pixels go on. */
    private static Image window(Image picture, int left, int top, int side) {
        Image square = new Image(side, side, picture.format());
        int words = picture.format().words();
        for (int y = 0; y < side; y++) {
            int[] row = picture.row(Math.max(0, Math.min(picture.height() - 1, top + y)));
            for (int x = 0; x < side; x++) {
                int column = Math.max(0, Math.min(picture.width() - 1, left + x));
                System.arraycopy(row, column * words, square.row(y), x * words, words);
            }
        }
        return square;
    }
}
