package dev.skywright.importer.pack;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.SystemClutter;
import dev.skywright.core.io.TextEncoding;
import dev.skywright.core.io.Zips;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * The folders of one search, on the disk or in zips, each listed once. A name from a project's file is only ever
 * compared with a folder's entries and never opened as a path, so it cannot lead to a drive or a network share.
 */
public final class ProjectFiles implements AutoCloseable {
    private static final int MAX_FILES = 200_000;
    private static final int MAX_DEPTH = 32;

    /** Unity's caches and builds, which lie beside Assets. */
    private static final Set<String> UNITY_OUTPUT = Set.of("Library", "Temp", "Logs", "obj", "Build", "Builds");

    private final Set<Path> named;
    private final Map<Path, Folder> folders = new HashMap<>();
    private final Map<Path, List<Path>> walks = new HashMap<>();
    private final Map<Path, Boolean> probes = new HashMap<>();
    private final Map<Path, ZipFile> openZips = new HashMap<>();

    /** {@code byKey} finds an entry in any letter case, as Windows does, and in either Unicode form, as macOS does. */
    private record Folder(SortedSet<Path> entries, Map<String, Path> byKey) {
        Folder() {
            this(new TreeSet<>(), new HashMap<>());
        }

        void add(Path entry) {
            entries.add(entry);
            byKey.merge(key(FileNames.name(entry)), entry, BinaryOperator.minBy(Comparator.naturalOrder()));
        }

        static String key(String name) {
            return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        }
    }

    /** {@code inputs} are the absolute paths that the user gave. */
    public ProjectFiles(List<Path> inputs) {
        named = Set.copyOf(inputs);
    }

    public boolean isNamed(Path file) {
        return named.contains(file);
    }

    /** Stands in for a project's root where nothing marks one: the folder that the user gave, or the file's own. */
    public Path givenFolderOf(Path file) {
        return ancestors(file)
                .filter(named::contains)
                .reduce((inner, outer) -> outer)
                .orElse(AtomicFiles.folderOf(file));
    }

    /** The folders around a file, from the nearest outward. A zip is the last. */
    public Stream<Path> ancestors(Path file) {
        return Stream.iterate(
                file.getParent(), Objects::nonNull, folder -> openZips.containsKey(folder) ? null : folder.getParent());
    }

    public SortedSet<Path> entriesOf(Path folder) {
        return folder(folder).entries;
    }

    /** A folder's entry, in the letter case given if there is one, and else in any. */
    public Optional<Path> entry(Path folder, String name) {
        Folder listing = folder(folder);
        return Optional.ofNullable(listing.byKey.get(Folder.key(name))).map(alike -> {
            try {
                return listing.entries.contains(folder.resolve(name)) ? folder.resolve(name) : alike;
            } catch (InvalidPathException unspellable) {
                return alike;
            }
        });
    }

    /** Whether a folder has an entry of exactly this name. Folders above a project are probed so, and never listed. */
    public boolean holds(Path folder, String name) {
        Path entry = folder.resolve(name);
        return folders.containsKey(folder)
                ? entriesOf(folder).contains(entry)
                : probes.computeIfAbsent(entry, Files::exists);
    }

    /** The file whose name is another's with a suffix, such as ".meta". */
    public Optional<Path> sidecar(Path file, String suffix) {
        return entry(AtomicFiles.folderOf(file), FileNames.name(file) + suffix);
    }

    /** The file at a relative path with either kind of slash. Empty if it is missing, or any step leaves {@code root}. */
    public Optional<Path> find(Path root, Path start, String path) {
        if (path.contains(":") || path.startsWith("/") || path.startsWith("\\")) {
            return Optional.empty();
        }
        Optional<Path> reached = Optional.of(start);
        for (String step : path.split("[/\\\\]", -1)) {
            reached = reached.flatMap(folder -> switch (step) {
                        case "", "." -> Optional.of(folder);
                        case ".." -> Optional.ofNullable(folder.getParent());
                        default -> entry(folder, step);
                    })
                    .filter(entry -> isInside(root, entry));
        }
        return reached.filter(InputFile::exists);
    }

    /** For files that have lost their folders: the longest end of a path that leads from a folder to a file. */
    public Optional<Path> findByEnding(Path folder, String path) {
        List<String> steps = List.of(path.split("[/\\\\]", -1));
        if (steps.contains("..") || steps.get(0).isEmpty() || path.contains(":")) {
            return Optional.empty();
        }
        return IntStream.range(Math.max(0, steps.size() - MAX_DEPTH), steps.size())
                .mapToObj(first -> find(folder, folder, String.join("/", steps.subList(first, steps.size()))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Whether an entry lies in {@code root}, and so does its target if it is a symbolic link that the user did not name. */
    public boolean isInside(Path root, Path entry) {
        try {
            return entry.startsWith(root)
                    && (entry.equals(root)
                            || !Files.isSymbolicLink(entry)
                            || isNamed(entry)
                            || entry.toRealPath().startsWith(root.toRealPath()));
        } catch (IOException brokenLink) {
            return false;
        }
    }

    /** The files in a folder or a zip at any depth, without hidden ones. Links to folders are not entered. */
    public List<Path> under(Path root) {
        return walks.computeIfAbsent(root, any -> {
            List<Path> files = new ArrayList<>();
            walk(root, root, MAX_DEPTH, files);
            return files;
        });
    }

    private void walk(Path root, Path folder, int depth, List<Path> files) {
        boolean unity = entry(folder, "ProjectSettings").isPresent();
        boolean onDisk = Files.isDirectory(folder);
        for (Path entry : entriesOf(folder)) {
            String name = FileNames.name(entry);
            if (name.startsWith(".") || SystemClutter.matches(name) || (unity && UNITY_OUTPUT.contains(name))) {
                continue;
            }
            if (onDisk ? Files.isRegularFile(entry) : !folders.containsKey(entry)) {
                files.add(entry);
            } else if (depth > 0 && (!onDisk || Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))) {
                walk(root, entry, depth - 1, files);
            }
            if (files.size() > MAX_FILES) {
                throw new SkywrightException(
                        root, "holds more than " + MAX_FILES + " files, too many to search. Give the sky's pictures.");
            }
        }
    }

    /** Lists a zip, after which paths may lead through it. */
    public void openZip(Path zip) {
        if (openZips.containsKey(zip)) {
            return;
        }
        for (Path file : Zips.list(zip)) {
            for (Path entry = file; !entry.equals(zip); entry = AtomicFiles.folderOf(entry)) {
                folders.computeIfAbsent(AtomicFiles.folderOf(entry), any -> new Folder())
                        .add(entry);
            }
        }
        try {
            // The JDK shares a zip's index while one handle is open. Without it, each entry that is read reloads it.
            openZips.put(zip, Zips.openZip(zip));
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(zip, failure);
        }
    }

    private Folder folder(Path path) {
        return folders.computeIfAbsent(path, any -> {
            Folder folder = new Folder();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                entries.forEach(folder::add);
            } catch (IOException | DirectoryIteratorException unreadable) {
                // What is no readable folder holds nothing, and the file that names it gets the error.
            }
            return folder;
        });
    }

    /** The start of a file as text, in UTF-8 or UTF-16. */
    public static String head(Path file, int bytes) {
        return TextEncoding.decode(InputFile.of(file).head(bytes));
    }

    /** Whether the first bytes of a file, in any encoding, hold a match of a regular expression. */
    public static boolean mentions(Path file, String expression, int bytes) {
        return Pattern.compile(expression)
                .matcher(new String(InputFile.of(file).head(bytes), StandardCharsets.ISO_8859_1))
                .find();
    }

    /** A whole text file of at most {@code megabytes}. */
    public static String text(Path file, int megabytes) {
        if (InputFile.of(file).length() > (long) megabytes << 20) {
            throw new SkywrightException(
                    file, "is larger than " + megabytes + " MB, the limit for its kind. Give the sky's pictures.");
        }
        String text = head(file, megabytes << 20);
        if (text.startsWith("version https://git-lfs")) {
            throw new SkywrightException(file, "is a Git LFS pointer. Run `git lfs pull` to get the file itself.");
        }
        return text;
    }

    @Override
    public void close() {
        for (ZipFile zip : openZips.values()) {
            try {
                zip.close();
            } catch (IOException ignored) {
                // The zip was only read.
            }
        }
    }
}
