package dev.skywright.scene.picture;

import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.image.Orientation;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Required;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The picture on one face: a file or a cell of one, flipped and then turned. */
@RecordBuilder
public record FaceImage(
        @Required Path file,
        Decoding decoding,
        @Doc("The part of the file that holds the faces, such as one eye of a stereo strip.") Region region,
        @Doc("The part of a cross, strip or grid to use.") @Nullable Cell cell,
        @Doc("The face to use of a file that holds a cube map.") @Nullable Face stored,
        @Doc("Flip left-right, before turning.") boolean flip,
        @Doc("Clockwise quarter turns.") @Range(min = 0, max = 3) int turns,
        @Doc("How a picture that is not square fills the face.") Fit fit)
        implements Picture, FaceImageBuilder.With {
    public static final FaceImage DEFAULT =
            new FaceImage(Path.of(""), Decoding.DEFAULT, Region.DEFAULT, null, null, false, 0, Fit.STRETCH);

    public static FaceImage of(Path file) {
        return DEFAULT.withFile(file);
    }

    public Orientation orientation() {
        return new Orientation(turns, flip);
    }

    /** The same picture, moved further from how it lies now. */
    public FaceImage moved(Orientation further) {
        Orientation total = orientation().then(further);
        return withFlip(total.flip()).withTurns(total.turns());
    }

    /** In words: "sky.png, column 2, row 1, turned 90". */
    public String describe() {
        String part = cell == null ? "" : ", column " + (cell.column() + 1) + ", row " + (cell.row() + 1);
        return FileNames.name(file)
                + (stored == null ? part : ", face " + stored.key())
                + (flip || turns != 0 ? ", " + orientation().describe() : "");
    }
}
