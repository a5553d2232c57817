package dev.skywright.importer;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.PortableNames;
import dev.skywright.importer.SkyFinder.Candidate;
import dev.skywright.importer.names.FaceCopies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the skies in a folder's subfolders to those among its own pictures. */
record Subfolders(SkyFinder finder, Set<Path> named) {

    /** The folder's own skies come first. If it has just one, that opens unasked, with a warning of the others. */
    List<Candidate> addTo(List<Candidate> own, List<Path> images) {
        if (own.size() == 1
                && PortableNames.areAlike(finder.options().sky(), own.get(0).name())) {
            return own;
        }
        Set<Path> seen = Set.copyOf(images);
        List<Path> deeper = named.stream()
                .filter(Files::isDirectory)
                .sorted()
                .flatMap(folder -> FaceCopies.dropFrom(Inputs.imagesBelow(folder)).stream())
                .filter(file -> !seen.contains(file))
                .distinct()
                .toList();
        List<Candidate> others = deeper.isEmpty() ? List.of() : skiesAmong(deeper);
        if (others.isEmpty()) {
            return own;
        }
        List<Candidate> first = deeper.size() > SkyFinder.MOST_TO_DECODE ? withoutArtwork(own, images, deeper) : own;
        List<Candidate> all = Stream.concat(first.stream(), others.stream()).toList();
        return first.size() == 1 && finder.options().sky().isEmpty()
                ? List.of(first.get(0).warning(List.of(mention(all))))
                : all;
    }

    private List<Candidate> skiesAmong(List<Path> pictures) {
        if (pictures.size() > SkyFinder.MOST_TO_DECODE) {
            return finder.surveyed(pictures);
        }
        return pictures.stream()
                .collect(Collectors.groupingBy(AtomicFiles::folderOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(folder -> finder.amongFew(folder, Set.of()).stream())
                .filter(sky ->
                        sky.files().size() > 1 || !mayBeArtwork(sky.files().get(0)))
                .toList();
    }

    /** A sheet of sprites can pass for a round picture in a frame. */
    private boolean mayBeArtwork(Path file) {
        return !SkySurvey.hasSkyName(file)
                && finder.shapeOf(file)
                        .filter(shape -> !shape.cube() && !shape.hasAspect(1) && !shape.hasAspect(2))
                        .isPresent()
                && finder.wholeSkyIn(file)
                        .filter(sky -> sky.isInDoubt() && sky.images().faces().isEmpty())
                        .isPresent();
    }

    /** At the top of a game's folder, a lone picture is more likely its title than its sky. */
    private List<Candidate> withoutArtwork(List<Candidate> own, List<Path> images, List<Path> deeper) {
        SkySurvey survey = new SkySurvey(
                finder, Stream.concat(images.stream(), deeper.stream()).toList());
        List<Path> skies = survey.wholeSkies(images);
        return own.stream()
                .filter(sky ->
                        sky.files().size() > 1 || skies.containsAll(sky.files()) || named.containsAll(sky.files()))
                .toList();
    }

    private String mention(List<Candidate> all) {
        Path folder = AtomicFiles.folderOf(all.get(0).files().get(0));
        List<String> others = new SkyChoices(finder, folder).describe(all).subList(1, all.size());
        return "The subfolders also hold " + SkyChoices.someOf(others)
                + ". Open one by its folder or file (--sky NAME takes it too).";
    }
}
