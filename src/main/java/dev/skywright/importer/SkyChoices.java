package dev.skywright.importer;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.cube.Face;
import dev.skywright.importer.evidence.PictureShape;
import dev.skywright.importer.pack.GamePack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words a list of skies for the user who must choose one. */
record SkyChoices(SkyFinder finder, Path input) {
    private static final int MAX_MENTIONED = 8;

    /** The first few names, for a warning. */
    static String someOf(List<String> names) {
        return names.stream().limit(MAX_MENTIONED).collect(Collectors.joining(", "))
                + (names.size() > MAX_MENTIONED ? " and " + (names.size() - MAX_MENTIONED) + " more" : "");
    }

    /** The names that --sky takes: a sky's own, or where another has that too, that of its file, with its folder. */
    static List<String> names(List<SkyFinder.Candidate> skies) {
        Map<String, Long> names = counts(skies, SkyFinder.Candidate::name);
        Map<String, Long> labels = counts(skies, SkyFinder.Candidate::label);
        return skies.stream()
                .map(sky -> names.getOrDefault(sky.name(), 0L) == 1
                        ? sky.name()
                        : labels.getOrDefault(sky.label(), 0L) == 1 ? sky.label() : path(sky))
                .toList();
    }

    private static Map<String, Long> counts(
            List<SkyFinder.Candidate> skies, Function<SkyFinder.Candidate, String> key) {
        return skies.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    }

    private static String path(SkyFinder.Candidate sky) {
        return sky.files().isEmpty() || sky.label().contains("/")
                ? sky.label()
                : GamePack.folderName(sky.files().get(0)) + "/" + sky.label();
    }

    /** Such as "dusk (4096x2048, in skies/evening)" and "dawn (512 px faces)". */
    List<String> describe(List<SkyFinder.Candidate> skies) {
        List<String> names = names(skies);
        return IntStream.range(0, skies.size())
                .mapToObj(index -> describe(names.get(index), skies.get(index).files()))
                .toList();
    }

    private String describe(String name, List<Path> files) {
        List<String> details = new ArrayList<>();
        files.stream()
                .flatMap(file -> finder.shapeOf(file).stream())
                .max(Comparator.comparingInt(PictureShape::longerSide))
                .ifPresent(shape -> details.add(
                        shape.cube() || files.size() >= Face.ALL.size() - 1 || (files.size() > 1 && shape.hasAspect(1))
                                ? shape.longerSide() + " px faces"
                                : shape.width() + "x" + shape.height()));
        Path top = input.toAbsolutePath().normalize();
        files.stream()
                .limit(1)
                .map(AtomicFiles::folderOf)
                .filter(folder -> folder.startsWith(top) && !folder.equals(top))
                .forEach(folder ->
                        details.add("in " + top.relativize(folder).toString().replace('\\', '/')));
        return details.isEmpty() ? name : name + " (" + String.join(", ", details) + ")";
    }
}
