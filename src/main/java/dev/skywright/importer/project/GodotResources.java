package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.importer.project.GodotFile.Section;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows the references between a Godot project's files: res:// paths, relative paths and UIDs. */
final class GodotResources {
    static final String IMPORT = ".import";

    private static final String ROOT = "res://";
    private static final int HEAD_BYTES = 1024;
    private static final Pattern UID = Pattern.compile("uid://\\w+");

    /** Godot names its imported copy of a picture NAME-HASH.ctex. */
    private static final Pattern IMPORTED_COPY = Pattern.compile("[^/\"\\n]{1,255}-\\p{XDigit}{32}");

    private static final Pattern TEXT_RESOURCE = Pattern.compile("res://[^\"\\n]{1,1024}\\.t(?:scn|res)(?=\")");

    private final ProjectFiles files;
    private final Map<Path, GodotFile> parsed = new HashMap<>();
    private final Map<Path, Map<String, Path>> indexes = new HashMap<>();

    GodotResources(ProjectFiles files) {
        this.files = files;
    }

    Optional<Path> projectOf(Path file) {
        return files.ancestors(file)
                .filter(folder -> files.holds(folder, "project.godot"))
                .findFirst();
    }

    /** The scenes and resources to which project.godot leads by their paths, in the project that holds a file. */
    Set<Path> usedAtStart(Path file) {
        Set<Path> used = new HashSet<>();
        Deque<Path> unread = new ArrayDeque<>();
        projectOf(file).flatMap(root -> files.entry(root, "project.godot")).ifPresent(unread::add);
        while (!unread.isEmpty()) {
            Path from = unread.remove();
            if (files.isInside(rootOf(file), from) && used.add(from)) {
                unread.addAll(EngineReader.each(List.of(from), unreadable -> {}, this::referencesOf));
            }
        }
        return used;
    }

    private List<Path> referencesOf(Path file) {
        return TEXT_RESOURCE
                .matcher(ProjectFiles.text(file, GodotFile.MAX_MEGABYTES))
                .results()
                .flatMap(path -> byPath(file, path.group()).stream())
                .toList();
    }

    private Path rootOf(Path file) {
        return projectOf(file).orElse(files.givenFolderOf(file));
    }

    /** The resource itself, for a section that may only point to another file. */
    Section resolved(Section section) {
        if (!section.kind().equals("ext_resource")) {
            return section;
        }
        Path file = fileOf(section);
        return parsed.computeIfAbsent(file, GodotFile::new)
                .section("resource")
                .orElseThrow(() -> new SkywrightException(file, "is not a Godot resource. Give the sky's picture."));
    }

    /** The file behind an external resource, or behind a texture that a scene has made its own. */
    Path fileOf(Section section) {
        Path from = section.owner().path();
        String path = section.attribute("path") + section.string("load_path");
        if (path.isEmpty() && section.attribute("uid").isEmpty()) {
            throw new Problem.NoPictures(
                    from,
                    "its sky shows a " + section.type()
                            + " that is not a picture file, so there is nothing to import.");
        }
        Path root = rootOf(from);
        String uid = path.startsWith("uid://") ? path : section.attribute("uid");
        String key = IMPORTED_COPY
                .matcher(path)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse(uid);
        Optional<Path> byPath = byPath(from, path);
        // A UID outlives a file's move, so Godot prefers it to the path.
        boolean agrees = byPath.filter(file -> key.isEmpty() || keysOf(file).contains(key))
                .isPresent();
        return (agrees || key.isEmpty()
                        ? byPath
                        : Optional.ofNullable(index(root).get(key)).or(() -> byPath))
                .filter(file -> files.isInside(root, file))
                .orElseThrow(() -> new SkywrightException(
                        from,
                        "names " + (path.isEmpty() ? uid : path) + ", which is not inside " + root
                                + ". Keep it in its project, with the sky's picture."));
    }

    private Optional<Path> byPath(Path from, String path) {
        Path root = rootOf(from);
        if (!path.startsWith(ROOT)) {
            return files.find(root, AtomicFiles.folderOf(from), path);
        }
        String inProject = path.substring(ROOT.length());
        return projectOf(from).isPresent()
                ? files.find(root, root, inProject)
                : files.ancestors(from)
                        .filter(folder -> folder.startsWith(root))
                        .flatMap(folder -> files.findByEnding(folder, inProject).stream())
                        .findFirst();
    }

    /** The files of a project by their UIDs and by the names of their imported copies. */
    private Map<String, Path> index(Path root) {
        return indexes.computeIfAbsent(root, any -> {
            Map<String, Path> index = new HashMap<>();
            files.under(root).forEach(file -> keysOf(file).forEach(key -> index.putIfAbsent(key, file)));
            return index;
        });
    }

    private List<String> keysOf(Path file) {
        Optional<Path> holder = FileNames.extension(file).equals("tres")
                ? Optional.of(file)
                : files.sidecar(file, IMPORT).or(() -> files.sidecar(file, ".uid"));
        String head = holder.filter(InputFile::exists)
                .map(found -> ProjectFiles.head(found, HEAD_BYTES))
                .orElse("");
        // A resource's own UID is on its first line. The others are those of what it refers to.
        String own = holder.equals(Optional.of(file)) ? head.lines().findFirst().orElse("") : head;
        return Stream.of(UID, IMPORTED_COPY)
                .flatMap(pattern -> pattern.matcher(own).results().limit(1))
                .map(MatchResult::group)
                .toList();
    }

    /** A picture's import settings. */
    Optional<Section> settingsOf(Path picture) {
        return files.sidecar(picture, IMPORT).flatMap(file -> new GodotFile(file).section("params"));
    }
}
