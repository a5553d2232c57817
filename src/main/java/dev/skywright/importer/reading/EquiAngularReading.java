package dev.skywright.importer.reading;

import dev.skywright.cube.projection.EquiAngularCube;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.cube.seam.Seams;
import dev.skywright.image.Image;
import dev.skywright.importer.evidence.PictureProbe;
import dev.skywright.layout.Grid;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Region;
import java.util.Optional;

/** The reading of a frame of 360 degree video, which its own order of faces gives away at any aspect. */
final class EquiAngularReading {
    private static final Grid ORDER = Grid.parse("nx pz px / ny:r3 nz:r1 py:r3");
    /** The same with the lower row mirrored. Each row still runs on, but the two no longer join. */
    private static final Grid BROKEN = Grid.parse("nx pz px / py:r1 nz:r3 ny:r1");

    private static final double NARROWEST = 1.2;
    private static final double WIDEST = 2.2;
    private static final int MOST_BAD_SEAMS = 3;
    /** The picture changes at least this many times more from one row of faces to the other than beside that line. */
    private static final double CUT = 1.8;

    private EquiAngularReading() {}

    /** {@code plain} is the picture's best reading as a plain grid, if it is recognised as one. */
    static Optional<Reading> of(Subject subject, Optional<Reading> plain) {
        Panorama panorama = subject.as(PanoramaKind.EQUI_ANGULAR);
        Image picture = subject.picture();
        boolean shaped = subject.aspect() > NARROWEST && subject.aspect() < WIDEST;
        if (shaped && new PictureProbe(picture).stepAcross(false, picture.height() / 2.0) > CUT) {
            ImageSource faces = faces(subject, ORDER);
            SeamEvidence joins = subject.joins(faces);
            if (joins.broken() <= MOST_BAD_SEAMS
                    && joins.isProven()
                    && joins.beats(subject.joins(faces(subject, BROKEN)))
                    && plain.stream().allMatch(grid -> joins.beats(subject.joins((ImageSource) grid.source())))) {
                Seams seams = subject.borders().seams(faces);
                return Optional.of(Reading.of(
                        "an equi-angular cube",
                        panorama,
                        Score.PROVEN + Score.NUDGE,
                        "Cut as 360 degree video cuts its equi-angular cube, it has " + seams.summary() + "."));
            }
        }
        boolean wanted = subject.isAsked(PanoramaKind.EQUI_ANGULAR)
                || NameHints.names(PanoramaKind.EQUI_ANGULAR, subject.file());
        return wanted
                ? Optional.of(
                        Reading.of("an equi-angular cube", panorama, unproven(subject), "Its seams do not show that."))
                : Optional.empty();
    }

    /** With the gain of its name, this outranks the picture's shape unless the seams refute it. */
    private static double unproven(Subject subject) {
        return subject.joins(faces(subject, ORDER)).isRefuted() ? Score.OFFERED : Score.PLAUSIBLE;
    }

    /** The faces' edges lie where a plain cube's do, and points along them are spread alike on both sides. */
    private static ImageSource faces(Subject subject, Grid order) {
        double padX = (double) EquiAngularCube.PADDING / subject.picture().width();
        double padY = (double) EquiAngularCube.PADDING / subject.picture().height();
        double width = (1 - 2 * padX) / 3;
        ImageSource faces = ImageSource.DEFAULT;
        for (Grid.Place place : order.places()) {
            Region cell = new Region(padX + width * place.column(), padY + place.row() / 2.0, width, 0.5 - 2 * padY);
            faces = faces.withSlot(
                    place.slot(),
                    FaceImage.of(subject.file())
                            .withDecoding(subject.decoding())
                            .withRegion(subject.region().part(cell)));
        }
        return faces;
    }
}
