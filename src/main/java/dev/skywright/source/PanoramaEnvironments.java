package dev.skywright.source;

import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.filter.GapFill;
import dev.skywright.cube.projection.DualFisheye;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.EquiAngularCube;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Fisheye;
import dev.skywright.cube.projection.MirrorBall;
import dev.skywright.cube.projection.Octahedral;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.projection.PartialPanorama;
import dev.skywright.cube.projection.RotatedEnvironment;
import dev.skywright.cube.projection.SphereEnlarger;
import dev.skywright.cube.seam.BorderLines;
import dev.skywright.cube.seam.PanoramaHealer;
import dev.skywright.image.Image;
import dev.skywright.image.enlarge.Enlarger;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.FisheyeLens;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Pose;
import dev.skywright.scene.picture.Region;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.UnaryOperator;

/** Turns a panorama's settings and file into radiance by direction. What takes long to prepare is cached. Thread-safe. */
public final class PanoramaEnvironments {
    /** A dome master looks straight up, with the front at the foot of its picture. */
    private static final double ZENITH_PITCH = 90;

    private final SourceFiles sources;
    private final Cache<List<Object>, Image> prepared;
    private final Cache<List<Object>, Cubemap> backings = new Cache<>(Cubemap::bytes);

    public PanoramaEnvironments(SourceFiles sources) {
        this.sources = sources;
        prepared = new Cache<>(Image::bytes);
    }

    /** The panorama as the sky shows it, levelled but not yet rotated with its layer.
     *
     * @param heal the layer's width of healing
     * @param backmost whether nothing lies behind the layer, so that its gaps are filled if it asks for that
     */
    public Environment of(Panorama panorama, double heal, boolean backmost) {
        return of(panorama, heal, backmost, UnaryOperator.identity());
    }

    /** The same, from a picture that is enlarged for a cube of {@code size}. {@code direct} says that it is not resampled. */
    public Environment of(
            Panorama panorama,
            double heal,
            boolean backmost,
            int size,
            Magnification filter,
            boolean direct,
            Progress progress) {
        int own = inPictureSpace(panorama, heal, UnaryOperator.identity()).faceSize();
        int wanted = direct ? size : SphereEnlarger.sizeBeforeResampling(own, size, filter);
        double scale = (double) wanted / own;
        return of(panorama, heal, backmost, picture -> {
            if (wanted <= own) {
                return picture;
            }
            boolean equirect = panorama.kind() == PanoramaKind.EQUIRECT || panorama.kind() == PanoramaKind.UPPER_HALF;
            return prepared.get(
                    List.of(InputFile.of(panorama.file()), panorama, heal, wanted, filter, direct),
                    () -> equirect
                            ? SphereEnlarger.panorama(picture, wanted, filter, !direct, progress)
                            : Enlarger.of(picture, canHeal(panorama))
                                    .to(
                                            scaled(picture.width(), scale),
                                            scaled(picture.height(), scale),
                                            filter,
                                            true,
                                            progress));
        });
    }

    /** A whole scale keeps the cells and halves of a picture on whole pixels. */
    private static int scaled(int pixels, double scale) {
        return pixels * (int) Math.ceil(scale);
    }

    private Environment of(Panorama panorama, double heal, boolean backmost, UnaryOperator<Image> enlarge) {
        Environment own = inPictureSpace(panorama, heal, enlarge);
        Environment complete = own;
        if (backmost && panorama.fill()) {
            List<Object> key = List.of(InputFile.of(panorama.file()), panorama.withPose(Pose.DEFAULT), heal);
            complete = new GapFill(
                    own,
                    backings.get(
                            key, () -> GapFill.backingOf(inPictureSpace(panorama, heal, UnaryOperator.identity()))));
        }
        SkyRotation pose = panorama.pose().rotation();
        return pose.isNone() ? complete : new RotatedEnvironment(complete, pose);
    }

    /** Whether the panorama wraps all the way round, and so has a seam to heal. */
    public static boolean canHeal(Panorama panorama) {
        return switch (panorama.kind()) {
            case EQUIRECT, UPPER_HALF -> true;
            case PARTIAL, CYLINDRICAL -> panorama.coverage().width() == 360;
            case OCTAHEDRAL, MIRROR_BALL, ANGULAR_MAP, DOME_MASTER, DUAL_FISHEYE, EQUI_ANGULAR -> false;
        };
    }

    private Environment inPictureSpace(Panorama panorama, double heal, UnaryOperator<Image> enlarge) {
        Image whole = sources.read(panorama).image();
        Coverage coverage = panorama.coverage();
        // A lens's region is its circle, which may reach beyond the picture, so it is not cut out.
        boolean round = panorama.kind() == PanoramaKind.ANGULAR_MAP
                || panorama.kind() == PanoramaKind.DOME_MASTER
                || panorama.kind() == PanoramaKind.DUAL_FISHEYE;
        Image own = round ? whole : prepare(panorama, whole, heal);
        Image picture = enlarge.apply(own);
        return switch (panorama.kind()) {
            case EQUIRECT, UPPER_HALF -> new Equirect(picture);
            case OCTAHEDRAL -> new Octahedral(picture);
            case MIRROR_BALL -> new MirrorBall(picture);
            case EQUI_ANGULAR -> new EquiAngularCube(picture, picture.width() / own.width());
            case PARTIAL, CYLINDRICAL ->
                new PartialPanorama(
                        picture,
                        panorama.kind() == PanoramaKind.CYLINDRICAL,
                        coverage.width(),
                        coverage.top(),
                        coverage.bottom(),
                        coverage.azimuth());
            case ANGULAR_MAP -> new Fisheye(picture, circle(panorama.region(), picture), 360, SkyRotation.NONE);
            case DOME_MASTER ->
                new Fisheye(
                        picture,
                        circle(panorama.region(), picture),
                        panorama.lens().angle(),
                        SkyRotation.of(0, ZENITH_PITCH, 0));
            case DUAL_FISHEYE -> dualFisheye(picture, panorama.region(), panorama.lens());
        };
    }

    public static DualFisheye dualFisheye(Image picture, Region region, FisheyeLens lens) {
        return DualFisheye.of(picture, bounds(region, picture), lens.angle(), lens.twist());
    }

    private static Rectangle2D bounds(Region region, Image picture) {
        return new Rectangle2D.Double(
                region.left() * picture.width(),
                region.top() * picture.height(),
                region.width() * picture.width(),
                region.height() * picture.height());
    }

    private static Fisheye.Circle circle(Region region, Image picture) {
        Rectangle2D bounds = bounds(region, picture);
        return new Fisheye.Circle(
                bounds.getCenterX(), bounds.getCenterY(), bounds.getWidth() / 2, bounds.getHeight() / 2);
    }

    /** The picture cut to its region, completed and healed. */
    private Image prepare(Panorama panorama, Image whole, double heal) {
        double width = canHeal(panorama) ? heal : 0;
        PanoramaKind kind = panorama.kind();
        if (width == 0 && kind != PanoramaKind.UPPER_HALF && panorama.region().equals(Region.DEFAULT)) {
            return whole;
        }
        return prepared.get(
                List.of(InputFile.of(panorama.file()), panorama.decoding(), panorama.region(), kind, width), () -> {
                    Image cut = panorama.region().cut(whole);
                    Image complete = kind.complete(
                            width == 0 ? cut : BorderLines.ofPanorama(cut).removed());
                    return width == 0
                            ? complete
                            : PanoramaHealer.heal(
                                    complete, width, kind == PanoramaKind.EQUIRECT || kind == PanoramaKind.UPPER_HALF);
                });
    }
}
