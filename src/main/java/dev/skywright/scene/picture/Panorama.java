package dev.skywright.scene.picture;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.json.Doc;
import dev.skywright.json.Required;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;

/** One picture of many directions. */
@RecordBuilder
public record Panorama(
        @Required Path file,
        @Doc("How the picture holds its directions.") PanoramaKind kind,
        Decoding decoding,
        @Doc("The part of the file to use, such as one eye of a stereo pair or the square around a circle.")
                Region region,
        @Doc("For the kinds partial and cylindrical.") Coverage coverage,
        @Doc("For the kinds dome-master and dual-fisheye.") FisheyeLens lens,
        Pose pose,
        @Doc("Where no layer lies behind, fill what the picture lacks with a smooth blend of its colours.")
                boolean fill)
        implements Picture, PanoramaBuilder.With {
    public static final Panorama DEFAULT = new Panorama(
            Path.of(""),
            PanoramaKind.EQUIRECT,
            Decoding.DEFAULT,
            Region.DEFAULT,
            Coverage.DEFAULT,
            FisheyeLens.DEFAULT,
            Pose.DEFAULT,
            false);

    public static Panorama of(Path file, PanoramaKind kind) {
        return DEFAULT.withFile(file).withKind(kind);
    }
}
