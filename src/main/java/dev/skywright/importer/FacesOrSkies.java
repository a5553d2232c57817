package dev.skywright.importer;

import dev.skywright.cube.seam.Evidence;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.importer.evidence.PictureShape;
import dev.skywright.importer.evidence.Poles;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.layout.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Tells the faces of one sky from whole skies that are merely numbered, or called north_beach and hill_top. */
record FacesOrSkies(SkyFinder finder) {
    boolean areFaces(FaceNames.FaceSet set) {
        List<Path> files = List.copyOf(set.files().values());
        // A cube file is a whole sky even if the user calls it a face.
        if (finder.options().convention().isPresent() || finder.options().from().equals(Layout.FACES.key())) {
            return !files.stream().allMatch(this::isCubeFile);
        }
        boolean sure = set.family().isMeaningful() && (!set.family().hasEverydayWords() || files.size() == 6);
        if (sure) {
            return !areAllWhole(files);
        }
        return !holdsWholeSkies(files)
                && !(areSquare(files) && areSquareSkies(files) && finder.verdictOn(set) != Evidence.Verdict.PROVEN);
    }

    /** For pictures whose names say nothing. */
    boolean areFaces(List<Path> files) {
        return !holdsWholeSkies(files) && !(areSquare(files) && areSquareSkies(files));
    }

    /** Whether the picture is recognised as a sky that is not square, or is a cross too dark to tell. */
    boolean isWhole(Path file) {
        return finder.isClearlyWhole(file) || isDarkCross(file);
    }

    /** Which of some pictures are whole skies. A square one may be a stray face, unless all the squares are skies. */
    Predicate<Path> wholeAmong(List<Path> files) {
        List<Path> squares =
                files.stream().filter(file -> areSquare(List.of(file))).toList();
        boolean squareSkies = squares.size() > 1 && areSquareSkies(squares);
        return file -> squares.contains(file) ? squareSkies || isPaddedCube(file) : isWhole(file);
    }

    private boolean isPaddedCube(Path file) {
        return finder.tryRead(file)
                .flatMap(content -> finder.wholeSkyIn(file))
                .filter(sky -> !sky.images().faces().isEmpty())
                .isPresent();
    }

    /** Names that say which face give way only if every picture is a sky. Faces may be stretched to any shape. */
    private boolean areAllWhole(List<Path> files) {
        // The four sides of a sky that ends at the horizon are 2:1, and their ends may happen to meet.
        if (files.size() == 4 && files.stream().allMatch(this::isTwoByOne)) {
            return files.stream().allMatch(file -> isPanorama(file) && showsPoles(file));
        }
        return files.stream().allMatch(file -> isTwoByOne(file) ? isPanorama(file) : isWhole(file));
    }

    /** Whether any picture is a whole sky, other than the half-height sides of a set with a square cap. */
    private boolean holdsWholeSkies(List<Path> files) {
        long wide = files.stream().filter(this::isTwoByOne).count();
        boolean halfHeight = wide == 4 && files.stream().anyMatch(file -> areSquare(List.of(file)));
        if (halfHeight) {
            return files.stream().filter(this::isTwoByOne).allMatch(file -> isPanorama(file) && showsPoles(file));
        }
        // One face of a named set may have an odd shape, and 2:1 is recognised by its shape alone.
        return wide > 1 || files.stream().anyMatch(file -> isTwoByOne(file) ? isPanorama(file) : isWhole(file));
    }

    /** Round pictures, octahedral maps and stereo pairs are as square as faces. */
    private boolean areSquareSkies(List<Path> files) {
        return files.stream().allMatch(file -> finder.tryRead(file)
                .flatMap(content -> finder.wholeSkyIn(file))
                .isPresent());
    }

    private boolean areSquare(List<Path> files) {
        return files.stream()
                .allMatch(file ->
                        finder.shapeOf(file).filter(shape -> shape.hasAspect(1)).isPresent());
    }

    private boolean isTwoByOne(Path file) {
        return finder.shapeOf(file).filter(shape -> shape.hasAspect(2)).isPresent();
    }

    private boolean isCubeFile(Path file) {
        return finder.shapeOf(file).filter(PictureShape::cube).isPresent();
    }

    private boolean isPanorama(Path file) {
        return finder.tryRead(file)
                .filter(content -> !SeamEvidence.ofEnds(content.image()).isRefuted())
                .isPresent();
    }

    private boolean showsPoles(Path file) {
        return finder.tryRead(file)
                .filter(content -> Poles.converge(content.image()))
                .isPresent();
    }

    private boolean isDarkCross(Path file) {
        return finder.shapeOf(file)
                .filter(shape -> shape.hasAspect(4.0 / 3) || shape.hasAspect(3.0 / 4))
                .flatMap(shape -> finder.tryRead(file))
                .filter(content -> !finder.guessAt(file).images().faces().isEmpty())
                .isPresent();
    }
}
