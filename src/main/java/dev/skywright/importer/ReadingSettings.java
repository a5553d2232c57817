package dev.skywright.importer;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.FisheyeLens;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Pose;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a reading that the user gives, in place of those found. What is absent is left to detection.
 *
 * @param layer the layer or part of an OpenEXR file, or an empty string
 * @param gainMap whether to use a photo's gain map
 * @param level whether to undo the camera's tilt
 * @param fill whether to fill what a picture lacks with a smooth blend
 * @param inpaint whether to invent it, with texture
 */
@RecordBuilder
public record ReadingSettings(
        String layer,
        @Nullable AlphaEncoding alpha,
        @Nullable Double range,
        @Nullable Double gamma,
        boolean gainMap,
        @Nullable Coverage coverage,
        @Nullable Double lensAngle,
        boolean level,
        boolean fill,
        boolean heal,
        boolean inpaint)
        implements ReadingSettingsBuilder.With {
    public static final ReadingSettings DETECT =
            new ReadingSettings("", null, null, null, true, null, null, true, true, false, false);

    /** The source with the settings that concern its geometry. One that it has no use for gets a warning. */
    ImageSource shape(ImageSource source, Consumer<String> warnings) {
        Panorama panorama = source.panorama();
        PanoramaKind kind = panorama == null ? null : panorama.kind();
        if (coverage != null && kind != PanoramaKind.PARTIAL && kind != PanoramaKind.CYLINDRICAL) {
            warnings.accept("--coverage has no effect without --from partial or --from cylindrical.");
        }
        if (lensAngle != null && kind != PanoramaKind.DOME_MASTER && kind != PanoramaKind.DUAL_FISHEYE) {
            warnings.accept("--lens-angle has no effect without --from dome-master or --from dual-fisheye.");
        }
        ImageSource healed = repaired(source);
        if (panorama == null) {
            return healed;
        }
        Pose pose = panorama.pose();
        return healed.withPanorama(panorama.withCoverage(Objects.requireNonNullElse(coverage, panorama.coverage()))
                .withLens(new FisheyeLens(
                        Objects.requireNonNullElse(lensAngle, panorama.lens().angle()),
                        panorama.lens().twist()))
                .withPose(new Pose(pose.pitch(), pose.roll(), level))
                .withFill(panorama.fill() && fill));
    }

    /** The source with the repairs that were asked for. Those that it has already stay as they are. */
    ImageSource repaired(ImageSource source) {
        ImageSource healed = heal && source.heal() == 0 ? source.withHeal(ImageSource.USUAL_HEAL) : source;
        return inpaint ? healed.withRepairs(source.repairs().withFill(true)) : healed;
    }

    /** Whether a reading's warning is about something that these settings have dealt with. */
    boolean settles(String warning) {
        return (heal && warning.contains("--heal"))
                || (inpaint && warning.contains("--fill"))
                || (coverage != null && warning.contains("--coverage"))
                || (lensAngle != null && warning.contains("--lens-angle"))
                || ((!fill || inpaint) && warning.contains("smooth fill"));
    }
}
