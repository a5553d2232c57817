package dev.skywright.importer.reading;

import dev.skywright.core.Keyed;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.image.Image;
import dev.skywright.image.decode.Metadata;
import dev.skywright.layout.Grid;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Region;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFile;
import java.nio.file.Path;

/**
 * The picture that readings are made of: a whole file, or a region of it.
 *
 * @param from the reading that the user asked for, or an empty string
 */
public record Subject(
        Path file,
        Decoding decoding,
        Metadata metadata,
        Region region,
        Image picture,
        FaceBorders borders,
        String from) {
    public static Subject of(Path file, Decoding decoding, SourceFile content, FaceBorders borders, String from) {
        return new Subject(file, decoding, content.metadata(), Region.DEFAULT, content.image(), borders, from);
    }

    /** A part of this one, about which the user has said nothing. */
    Subject part(Region inner) {
        return new Subject(file, decoding, metadata, region.part(inner), inner.cut(picture), borders, "");
    }

    double aspect() {
        return (double) picture.width() / picture.height();
    }

    boolean hasAspect(double wanted, double tolerance) {
        return Math.abs(aspect() / wanted - 1) < tolerance;
    }

    boolean isAsked(Keyed kind) {
        return from.equals(kind.key());
    }

    /** The start of a sentence about its shape. */
    String atItsSize() {
        return "At " + picture.dimensions() + " it is ";
    }

    SeamEvidence joins(ImageSource faces) {
        return SeamEvidence.ofCube(borders.borders(faces));
    }

    /** Whether the left and right edges meet, or at least are not shown not to. */
    boolean mayWrap() {
        return !SeamEvidence.ofEnds(picture).isRefuted();
    }

    Panorama as(PanoramaKind kind) {
        return Panorama.of(file, kind).withDecoding(decoding).withRegion(region).withFill(metadata.hasGaps());
    }

    ImageSource as(Grid grid) {
        return ImageSource.of(grid, file)
                .withEachFace(face -> face.withDecoding(decoding).withRegion(region));
    }
}
