package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Zips;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.layout.Convention;
import dev.skywright.scene.layer.Layer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * What the projects among some inputs say about their skies. The inputs may be declaring files, the pictures that
 * those name, or folders and zips that hold either.
 *
 * @param pictures all that the inputs hold, by their extensions
 */
public record Declarations(List<Entry> skies, List<Problem> problems, List<Project> projects, List<Path> pictures) {
    static final Set<String> PICTURES = Set.copyOf(FileFormat.imageExtensions());

    private static final List<Function<ProjectFiles, EngineReader>> ENGINES =
            List.of(UnityReader::new, GodotReader::new, OptiFineReader::new, QuakeReader::new, SourceReader::new);
    private static final List<EngineReader> BY_NAME = readers(new ProjectFiles(List.of()));

    /** A sky in its project. {@code given} is false if only its pictures are among the inputs. */
    public record Entry(DeclaredSky sky, Project project, boolean given) {}

    /**
     * The folder that holds a sky's files.
     *
     * @param marked whether the engine's own files show it to be a project, whose other pictures are its textures
     * @param loadsUndeclaredSkies whether its game also loads faces that no file declares
     */
    public record Project(Path root, boolean marked, boolean loadsUndeclaredSkies) {}

    private static List<EngineReader> readers(ProjectFiles files) {
        return ENGINES.stream().map(engine -> engine.apply(files)).toList();
    }

    /** Whether the file's name is that of a declaring file. */
    public static boolean mayDeclare(Path file) {
        return BY_NAME.stream().anyMatch(reader -> reader.reads(file));
    }

    /** Whether an import made the layer from a declaration, so that it goes when its sky is replaced. */
    public static boolean isDeclared(Layer layer) {
        try {
            return mayDeclare(Path.of(layer.name()));
        } catch (InvalidPathException noFileName) {
            return false;
        }
    }

    /**
     * Searches absolute paths.
     *
     * @param facesAs the convention that the user gave for a Source sky's faces, if any
     */
    public static Declarations among(List<Path> inputs, Optional<Convention> facesAs) {
        try (ProjectFiles files = new ProjectFiles(inputs)) {
            List<Path> given = inputs.stream()
                    .flatMap(input -> filesOf(input, files).stream())
                    .distinct()
                    .toList();
            List<Path> pictures = given.stream()
                    .filter(file -> PICTURES.contains(FileNames.extension(file)))
                    .toList();
            Declarations found = new Declarations(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), pictures);
            for (EngineReader reader : readers(files)) {
                if (reader instanceof SourceReader source) {
                    source.given(pictures, facesAs);
                }
                found.addGiven(reader, given, files);
                found.addAround(reader, Set.copyOf(given), files);
            }
            return found;
        }
    }

    private static List<Path> filesOf(Path input, ProjectFiles files) {
        if (Zips.isZip(input)) {
            files.openZip(input);
        } else if (!Files.isDirectory(input)) {
            Zips.around(input).ifPresent(files::openZip);
            return List.of(input);
        }
        try {
            return files.under(input);
        } catch (SkywrightException tooManyFiles) {
            // The search for pictures may still succeed, and has its own message.
            return List.of();
        }
    }

    private void addGiven(EngineReader reader, List<Path> given, ProjectFiles files) {
        List<Path> declaring = given.stream()
                .filter(reader::reads)
                .filter(file -> files.isInside(files.givenFolderOf(file), file))
                .toList();
        List<Problem> own = new ArrayList<>();
        reader.read(declaring, own::add).forEach(sky -> add(reader, sky, true));
        problems.addAll(own);
        own.forEach(problem -> reader.projectOf(problem.file())
                .ifPresent(root -> projects.add(new Project(root, true, reader.loadsUndeclaredSkies()))));
    }

    /** Adds the skies that show given pictures, and whose declaring files lie outside the inputs. */
    private void addAround(EngineReader reader, Set<Path> given, ProjectFiles files) {
        Set<Path> unclaimed = new HashSet<>(pictures);
        skies.forEach(entry -> unclaimed.removeAll(entry.sky.pictures()));
        Set<Path> folders = new TreeSet<>();
        unclaimed.forEach(picture -> folders.addAll(reader.foldersDeclaring(picture)));
        for (Path folder : folders) {
            List<Path> declaring;
            try {
                declaring = files.under(folder).stream()
                        .filter(file -> reader.reads(file) && !given.contains(file) && files.isInside(folder, file))
                        .toList();
            } catch (SkywrightException tooManyFiles) {
                continue;
            }
            for (DeclaredSky sky : declaring.isEmpty() ? List.<DeclaredSky>of() : reader.read(declaring, any -> {})) {
                if (sky.pictures().stream().anyMatch(unclaimed::contains)) {
                    add(reader, sky, false);
                }
            }
        }
    }

    private void add(EngineReader reader, DeclaredSky sky, boolean given) {
        Optional<Path> marked = reader.projectOf(sky.file());
        Path shared = AtomicFiles.folderOf(sky.file());
        for (Path picture : sky.pictures()) {
            while (!picture.startsWith(shared) && shared.getParent() != null) {
                shared = shared.getParent();
            }
        }
        Project project = new Project(marked.orElse(shared), marked.isPresent(), reader.loadsUndeclaredSkies());
        projects.add(project);
        skies.add(new Entry(sky, project, given));
    }
}
