package dev.skywright.importer.reading;

import dev.skywright.core.SkywrightException;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.decode.PhotoSphere;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Pose;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Locale;

/** The reading that a photo's GPano tags give. */
final class TagReadings {
    static final String KEY = "photo-sphere";

    /** Resizing rounds each side, and so changes the aspect a little. */
    private static final double SAME_ASPECT = 0.02;

    private static final double SLOPPY_ASPECT = 0.1;
    /** Degrees short of the whole sphere that are only rounding. */
    private static final double ROUNDING = 0.2;
    /** Degrees of tilt that are not worth resampling the picture for. */
    private static final double LEVEL = 0.05;

    private TagReadings() {}

    static List<Reading> of(Subject subject) {
        PhotoSphere tags = subject.metadata().photoSphere().orElse(null);
        boolean cylindrical = tags != null && tags.projection().equals("cylindrical");
        if (tags == null || !(cylindrical || tags.projection().equals("equirectangular"))) {
            if (subject.from().equals(KEY)) {
                throw new SkywrightException(
                        subject.file(),
                        "has no GPano tags of a panorama, which --from " + KEY + " needs. Leave it out.");
            }
            return List.of();
        }
        PhotoSphere.Crop crop = tags.crop().orElse(new PhotoSphere.Crop(0, 0, 2, 1, 2, 1));
        return read(
                subject,
                tags,
                crop.height() < crop.fullHeight() || cylindrical ? withAspectOf(subject, crop) : crop,
                cylindrical);
    }

    private static List<Reading> read(Subject subject, PhotoSphere tags, PhotoSphere.Crop crop, boolean cylindrical) {

        Panorama panorama = withCoverage(subject, crop, cylindrical);
        boolean tilted = Math.abs(tags.pitch()) > LEVEL || Math.abs(tags.roll()) > LEVEL;
        if (tilted) {
            panorama = panorama.withPose(new Pose(
                    Vec3.tidy(Math.IEEEremainder(tags.pitch(), 360)),
                    Vec3.tidy(Math.IEEEremainder(tags.roll(), 360)),
                    true));
        }
        boolean whole = panorama.kind() == PanoramaKind.EQUIRECT;
        if (whole && !tilted && !subject.from().equals(KEY)) {
            // Such tags add nothing to the plain reading, which they support instead.
            return List.of();
        }
        String extent = whole ? "the whole sphere" : PanoramaReadings.describe(panorama.coverage());
        Reading reading = Reading.of(
                        "a photo sphere by its tags",
                        panorama,
                        Score.TAGGED,
                        "Its GPano tags say that it covers " + extent + ".")
                .withFrom(KEY);
        if (tilted) {
            reading = reading.supportedBy(
                    0,
                    String.format(
                            Locale.ROOT,
                            "They give a pitch of %.1f and a roll of %.1f degrees, which are undone; --no-level keeps them.",
                            tags.pitch(),
                            tags.roll()));
        }
        if (!whole) {
            reading = reading.warning(PanoramaReadings.gapNotice(subject, extent));
        }
        if (!subject.hasAspect(crop.width() / crop.height(), SAME_ASPECT)) {
            reading = reading.withScore(Score.RECOGNISED)
                    .warning(
                            subject.file()
                                    + ": its GPano tags are for a picture of another shape, so it was cropped or stretched after they were written.");
        }
        return List.of(reading);
    }

    /** Some phones write a height that is several percent off. Their pixels are square all the same. */
    private static PhotoSphere.Crop withAspectOf(Subject subject, PhotoSphere.Crop crop) {
        double aspect = crop.width() / crop.height();
        if (subject.hasAspect(aspect, SAME_ASPECT) || !subject.hasAspect(aspect, SLOPPY_ASPECT)) {
            return crop;
        }
        double height = crop.width() / subject.aspect();
        double top = crop.top() == 0 ? 0 : crop.top() + (crop.height() - height) / 2;
        return new PhotoSphere.Crop(crop.left(), top, crop.width(), height, crop.fullWidth(), crop.fullHeight());
    }

    /** Only ratios of the tags' lengths are used, so a picture that was resized after tagging comes out the same. */
    private static Panorama withCoverage(Subject subject, PhotoSphere.Crop crop, boolean cylindrical) {
        double degreesPerPixel = 360 / crop.fullWidth();
        double width = Math.max(1, crop.width() * degreesPerPixel);
        double top;
        double bottom;
        if (cylindrical) {
            // Rows count down from the horizon. Writers that start at 0 mean a picture whose middle is on it.
            double first = crop.top() < 0 ? crop.top() : -crop.height() / 2;
            top = Math.toDegrees(Math.atan(-first * Math.toRadians(degreesPerPixel)));
            bottom = Math.toDegrees(Math.atan(-(first + crop.height()) * Math.toRadians(degreesPerPixel)));
        } else {
            // Pixels are square, whatever full height the tags claim, unless that would pass the poles.
            double perRow = Math.min(degreesPerPixel, 180 / crop.fullHeight());
            top = (crop.fullHeight() / 2 - crop.top()) * perRow;
            bottom = top - crop.height() * perRow;
        }
        top = top > 90 - ROUNDING ? 90 : Math.max(-89, Vec3.tidy(top));
        bottom = bottom < -90 + ROUNDING ? -90 : Math.min(top - 1, Vec3.tidy(bottom));
        width = width > 360 - ROUNDING ? 360 : Vec3.tidy(width);
        if (!cylindrical && width == 360 && top == 90 && bottom == -90) {
            return subject.as(PanoramaKind.EQUIRECT);
        }
        double azimuth = Math.IEEEremainder((crop.left() + crop.width() / 2) * degreesPerPixel - 180, 360);
        return subject.as(cylindrical ? PanoramaKind.CYLINDRICAL : PanoramaKind.PARTIAL)
                .withCoverage(new Coverage(width, top, bottom, Vec3.tidy(azimuth)))
                .withFill(true);
    }
}
