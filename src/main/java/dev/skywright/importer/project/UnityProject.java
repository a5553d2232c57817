package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.importer.pack.ProjectFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds a Unity project's assets by the GUIDs in their .meta files. Each .meta file is read at most once. */
final class UnityProject {
    static final String META = ".meta";

    /** The GUID is on a .meta file's second line. */
    private static final int HEAD_BYTES = 1024;

    private static final Pattern GUID = Pattern.compile("(?m)^guid:\\s*[\"']?(\\w{32})");
    private static final Set<String> OTHER_KINDS = Set.of("mat", "shader");

    /** What an asset pack that has lost its project calls its subfolders. */
    private static final Pattern PART_OF_A_PACK = Pattern.compile("(?i)materials?|textures?|images");

    private final ProjectFiles files;
    private final Map<Path, Map<String, Path>> byFolder = new HashMap<>();
    private final Map<Path, Map<String, Path>> byRoot = new HashMap<>();

    UnityProject(ProjectFiles files) {
        this.files = files;
    }

    /** The folder with Assets and ProjectSettings; else Assets; else a package, whose every folder has a .meta file. */
    Optional<Path> projectOf(Path file) {
        Path folder = AtomicFiles.folderOf(file);
        return files.ancestors(file)
                .filter(each -> files.holds(each, "ProjectSettings") && files.holds(each, "Assets"))
                .findFirst()
                .or(() -> files.ancestors(file)
                        .filter(each -> FileNames.name(each).equals("Assets"))
                        .findFirst())
                .or(() -> files.ancestors(file)
                        .filter(each -> each.getParent() == null
                                || files.sidecar(each, META).isEmpty())
                        .findFirst()
                        .filter(top -> !top.equals(folder)));
    }

    /** The folder in which a file's references are looked up. */
    Path rootOf(Path file) {
        Path given = files.givenFolderOf(file);
        return projectOf(file)
                .map(project -> project.startsWith(given) ? given : project)
                .orElseGet(() ->
                        PART_OF_A_PACK.matcher(FileNames.name(given)).matches() ? AtomicFiles.folderOf(given) : given);
    }

    /** The asset that a file refers to. Copies of a pack share their GUIDs, so the file's own folder comes first. */
    Optional<Path> find(Path from, String guid) {
        Path root = rootOf(from);
        return Optional.ofNullable(inFolder(AtomicFiles.folderOf(from)).get(guid))
                .or(() -> Optional.ofNullable(inRoot(nearestProject(from, root)).get(guid)))
                .or(() -> Optional.ofNullable(inRoot(root).get(guid)))
                .filter(asset -> files.isInside(root, asset) && InputFile.exists(asset));
    }

    private Path nearestProject(Path from, Path root) {
        return projectOf(from).orElse(root);
    }

    private Map<String, Path> inRoot(Path root) {
        return byRoot.computeIfAbsent(root, any -> {
            Map<String, Path> assets = new HashMap<>();
            files.under(root).stream().map(AtomicFiles::folderOf).distinct().forEach(folder -> inFolder(folder)
                    .forEach(assets::putIfAbsent));
            return assets;
        });
    }

    private Map<String, Path> inFolder(Path folder) {
        return byFolder.computeIfAbsent(folder, any -> {
            Map<String, Path> assets = new HashMap<>();
            for (Path asset : files.entriesOf(folder)) {
                String extension = FileNames.extension(asset);
                if (OTHER_KINDS.contains(extension) || Declarations.PICTURES.contains(extension)) {
                    files.sidecar(asset, META)
                            .flatMap(UnityProject::guidIn)
                            .ifPresent(guid -> assets.putIfAbsent(guid, asset));
                }
            }
            return assets;
        });
    }

    private static Optional<String> guidIn(Path meta) {
        try {
            return GUID.matcher(ProjectFiles.head(meta, HEAD_BYTES))
                    .results()
                    .findFirst()
                    .map(found -> found.group(1).toLowerCase(Locale.ROOT));
        } catch (SkywrightException unreadable) {
            return Optional.empty();
        }
    }

    /** A texture's import settings. */
    UnityObject settingsOf(Path texture) {
        return files.sidecar(texture, META)
                .map(meta -> UnityObject.parse(meta, ProjectFiles.text(meta, 1), "TextureImporter"))
                .orElse(UnityObject.ABSENT)
                .get("TextureImporter");
    }
}
