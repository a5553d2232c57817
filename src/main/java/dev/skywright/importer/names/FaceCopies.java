package dev.skywright.importer.names;

import dev.skywright.core.io.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A set of faces that is stored in several formats is one sky. */
public final class FaceCopies {
    /** Floats, lossless pictures, lossy ones, and last those that old games keep with a palette. "" is any other. */
    private static final List<String> BEST_FIRST =
            List.of("exr", "hdr", "png", "tif", "tiff", "tga", "webp", "", "jpg", "jpeg", "bmp", "gif");

    private FaceCopies() {}

    /** The pictures, without each face that lies beside one of its name in a better format. */
    public static List<Path> dropFrom(List<Path> pictures) {
        Map<String, List<Path>> byStem = pictures.stream().collect(Collectors.groupingBy(FaceCopies::stem));
        List<Path> twins = pictures.stream()
                .filter(file -> byStem.getOrDefault(stem(file), List.of()).size() > 1)
                .toList();
        Set<Path> copies = FaceNames.find(twins).stream()
                .filter(set -> set.family().isMeaningful())
                .flatMap(set -> set.files().values().stream())
                .filter(file ->
                        byStem.getOrDefault(stem(file), List.of()).stream().anyMatch(twin -> rank(twin) < rank(file)))
                .collect(Collectors.toSet());
        return pictures.stream().filter(file -> !copies.contains(file)).toList();
    }

    private static String stem(Path file) {
        return file.getParent() + "/" + FileNames.stem(file).toLowerCase(Locale.ROOT);
    }

    private static int rank(Path file) {
        String extension = FileNames.extension(file);
        return BEST_FIRST.indexOf(BEST_FIRST.contains(extension) ? extension : "");
    }
}
