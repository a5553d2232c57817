package dev.skywright.importer.pack;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the files that a material names. A name is only ever compared with the entries of a folder, and never opened
 * as a path, so it cannot lead out of the pack or to a network share.
 */
final class PackFiles {
    /** How many folders above a material its pack's materials folder can be. */
    private static final int MAX_LEVELS_BELOW_ROOT = 4;

    private final Set<Path> given;
    private final Map<Path, SortedSet<Path>> listings = new HashMap<>();
    private final Set<Path> listedZips = new HashSet<>();

    /** A symbolic link is followed only if it is among the {@code given} files. */
    PackFiles(Set<Path> given) {
        this.given = given;
    }

    /** {@code name} is relative to materials/, in any letter case. Loose files that have lost their folders are found too. */
    Optional<Path> find(Path material, String name, String extension) {
        String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        List<String> steps = Stream.of((path.endsWith(extension) ? path : path + extension).split("/", -1))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        if (path.startsWith("//") || path.contains(":") || steps.contains("..")) {
            return Optional.empty();
        }
        Path folder = AtomicFiles.folderOf(material);
        Stream<Optional<Path>> beside =
                IntStream.range(0, steps.size()).mapToObj(first -> follow(folder, steps.subList(first, steps.size())));
        return materialsFolder(folder).flatMap(root -> follow(root, steps)).or(() -> beside.flatMap(Optional::stream)
                .findFirst());
    }

    private static Optional<Path> materialsFolder(Path start) {
        Optional<Path> zip = Zips.around(start.resolve("entry"));
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .limit(MAX_LEVELS_BELOW_ROOT + 1)
                .filter(folder -> zip.map(folder::startsWith).orElse(true))
                .filter(folder -> FileNames.name(folder).equalsIgnoreCase("materials"))
                .findFirst();
    }

    private Optional<Path> follow(Path folder, List<String> steps) {
        Optional<Path> reached = Optional.of(folder);
        for (String step : steps) {
            reached = reached.flatMap(parent -> entriesOf(parent).stream()
                    .filter(entry -> FileNames.name(entry).equalsIgnoreCase(step))
                    .findFirst()
                    .filter(entry -> given.contains(entry) || !Files.isSymbolicLink(entry)));
        }
        return reached.filter(InputFile::exists);
    }

    /** What a folder on the disk or in a zip holds. */
    SortedSet<Path> entriesOf(Path folder) {
        if (!listings.containsKey(folder)) {
            if (Files.isDirectory(folder)) {
                listings.put(folder, listDisk(folder));
            } else {
                Zips.around(folder.resolve("entry")).filter(listedZips::add).ifPresent(this::listZip);
            }
        }
        return listings.getOrDefault(folder, Collections.emptySortedSet());
    }

    private static SortedSet<Path> listDisk(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.collect(Collectors.toCollection(TreeSet::new));
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(folder, failure);
        }
    }

    private void listZip(Path zip) {
        for (Path file : Zips.list(zip)) {
            for (Path entry = file; !entry.equals(zip); entry = AtomicFiles.folderOf(entry)) {
                listings.computeIfAbsent(AtomicFiles.folderOf(entry), any -> new TreeSet<>())
                        .add(entry);
            }
        }
    }
}
