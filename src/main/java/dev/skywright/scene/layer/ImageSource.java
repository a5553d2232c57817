package dev.skywright.scene.layer;

import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.layout.Grid;
import dev.skywright.scene.picture.Cell;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.repair.Repairs;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sky from image files. A face that has no image of its own shows the panorama, if there is one. */
@Variant("image")
public record ImageSource(
        @Nullable Panorama panorama,
        @Doc("The image on each face of the cube.") Map<Face, FaceImage> faces,
        @Doc("Blends mismatched edges together over this part of a face. The files are not changed.")
                @Range(min = 0, max = 0.5)
                double heal,
        Repairs repairs,
        @Doc(
                        "How the pictures are enlarged. With nearest, the sky's own size is at least 1024 px, to keep its pixels crisp.")
                Magnification enlarge)
        implements LayerSource {
    /** The width of healing that is used when it is simply switched on. */
    public static final double USUAL_HEAL = 0.08;

    public static final ImageSource DEFAULT = new ImageSource(null, Map.of(), 0, Repairs.DEFAULT, Magnification.SHARP);

    public ImageSource {
        faces = Map.copyOf(faces);
    }

    public static ImageSource of(Panorama panorama) {
        return DEFAULT.withPanorama(panorama);
    }

    /** The six cells of one picture. */
    public static ImageSource of(Grid grid, Path file) {
        ImageSource source = DEFAULT;
        for (Grid.Place place : grid.places()) {
            Cell cell = new Cell(place.column(), place.row(), grid.columns(), grid.rows());
            source = source.withSlot(place.slot(), FaceImage.of(file).withCell(cell));
        }
        return source;
    }

    /** A copy with one face set, or cleared by null. */
    public ImageSource withFace(Face face, @Nullable FaceImage image) {
        Map<Face, FaceImage> changed = new EnumMap<>(Face.class);
        changed.putAll(faces);
        changed.compute(face, (key, old) -> image);
        return new ImageSource(panorama, changed, heal, repairs, enlarge);
    }

    public ImageSource withFaces(Map<Face, FaceImage> added) {
        Map<Face, FaceImage> changed = new EnumMap<>(Face.class);
        changed.putAll(faces);
        changed.putAll(added);
        return new ImageSource(panorama, changed, heal, repairs, enlarge);
    }

    public ImageSource withHeal(double width) {
        return new ImageSource(panorama, faces, width, repairs, enlarge);
    }

    public ImageSource withEnlarge(Magnification filter) {
        return new ImageSource(panorama, faces, heal, repairs, filter);
    }

    public ImageSource withRepairs(Repairs changed) {
        return new ImageSource(panorama, faces, heal, changed, enlarge);
    }

    /** A copy in which each face has the picture of the face that its slot names, moved as the slot says. */
    public ImageSource arranged(Map<Face, Slot> moves) {
        ImageSource result = this;
        for (Map.Entry<Face, Slot> move : moves.entrySet()) {
            FaceImage image = faces.get(move.getValue().face());
            result = result.withFace(
                    move.getKey(),
                    image == null ? null : image.moved(move.getValue().orientation()));
        }
        return result;
    }

    /** A copy with a picture that lies as {@code slot} says, set upright on its face. */
    public ImageSource withSlot(Slot slot, FaceImage image) {
        return withFace(slot.face(), image.moved(slot.orientation().inverse()));
    }

    /** The faces that show nothing. */
    public List<Face> emptyFaces() {
        return Face.ALL.stream()
                .filter(face -> panorama == null && !faces.containsKey(face))
                .toList();
    }

    @Override
    public List<Picture> pictures() {
        return Stream.<Picture>concat(
                        Stream.ofNullable(panorama),
                        Face.ALL.stream().flatMap(face -> Stream.ofNullable(faces.get(face))))
                .toList();
    }

    @Override
    public ImageSource decodedBy(Function<Picture, Decoding> change) {
        return withEachFace(image -> image.withDecoding(change.apply(image)))
                .withPanorama(panorama == null ? null : panorama.withDecoding(change.apply(panorama)));
    }

    public ImageSource withPanorama(@Nullable Panorama changed) {
        return new ImageSource(changed, faces, heal, repairs, enlarge);
    }

    public ImageSource withEachFace(UnaryOperator<FaceImage> change) {
        Map<Face, FaceImage> changed = new EnumMap<>(Face.class);
        faces.forEach((face, image) -> changed.put(face, change.apply(image)));
        return new ImageSource(panorama, changed, heal, repairs, enlarge);
    }

    /** Restored highlights are brighter than white, whatever the files hold. */
    @Override
    public boolean exceedsWhite() {
        return repairs.highlights() > 0;
    }

    @Override
    public boolean isPicture() {
        return true;
    }
}
