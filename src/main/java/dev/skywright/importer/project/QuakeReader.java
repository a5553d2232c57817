package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.layout.Convention;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Quake 3 and its descendants: the far box of each {@code skyParms} in a shader script. */
final class QuakeReader implements EngineReader {
    private static final Convention CONVENTION = Presets.convention("quake3");
    private static final int MAX_MEGABYTES = 4;
    private static final int MAX_SKIES = 1000;

    /** How many folders above a picture the game's folder may be. */
    private static final int MAX_LEVELS = 5;

    /** The engine tries TGA and then JPEG. The others came with its descendants. */
    private static final List<String> EXTENSIONS = List.of("tga", "jpg", "jpeg", "png", "webp", "dds", "ktx", "bmp");

    private static final Pattern TOKEN =
            Pattern.compile("//[^\\r\\n]*|/\\*(?s:.*?)(?:\\*/|\\z)|(?i:\\bskyparms)[ \\t]+\"?(?<box>[^\\s\"]{1,255})");
    private static final Pattern FACE_NAME = Pattern.compile("(?i).*_(rt|lf|up|dn|ft|bk)");
    private static final Set<String> NO_BOX = Set.of("-", "full", "half");

    private final ProjectFiles files;

    QuakeReader(ProjectFiles files) {
        this.files = files;
    }

    @Override
    public boolean reads(Path file) {
        return FileNames.extension(file).equals("shader");
    }

    @Override
    public List<DeclaredSky> read(List<Path> scripts, Consumer<Problem> problems) {
        // Shaders that differ only in their sun or fog share one box.
        Set<Set<Path>> seen = new HashSet<>();
        return EngineReader.each(scripts, problems, this::skiesIn).stream()
                .filter(sky -> seen.add(sky.pictures()))
                .toList();
    }

    private List<DeclaredSky> skiesIn(Path script) {
        // Unity and Godot 3 have files with this ending too.
        if (!files.isNamed(script)
                && !ProjectFiles.mentions(script, "(?i)s\0?k\0?y\0?p\0?a\0?r\0?m", MAX_MEGABYTES << 20)) {
            return List.of();
        }
        Set<String> boxes = new LinkedHashSet<>();
        for (Matcher token = TOKEN.matcher(ProjectFiles.text(script, MAX_MEGABYTES)); token.find(); ) {
            Optional.ofNullable(token.group("box")).ifPresent(boxes::add);
        }
        if (boxes.size() > MAX_SKIES) {
            throw new SkywrightException(
                    script, "declares more than " + MAX_SKIES + " skies. Give one sky's pictures.");
        }
        boolean clouds = boxes.removeIf(box -> NO_BOX.contains(box.toLowerCase(Locale.ROOT)));
        if (boxes.isEmpty()) {
            throw new Problem.NoPictures(
                    script,
                    clouds
                            ? "has only skies of moving cloud layers, whose skyParms name no box of pictures to import."
                            : "declares no sky. A Quake 3 shader names its sky's pictures with skyParms.");
        }
        List<DeclaredSky> skies =
                boxes.stream().flatMap(box -> sky(script, box).stream()).toList();
        if (skies.isEmpty()) {
            throw new Problem.NoPictures(
                    script,
                    "names " + boxes.iterator().next() + "_rt and five more pictures, which are not inside "
                            + rootOf(script) + ". Give the pack that has both.");
        }
        return skies;
    }

    private Optional<DeclaredSky> sky(Path script, String box) {
        ImageSource placed = ImageSource.DEFAULT;
        for (int index = 0; index < CONVENTION.stems().size(); index++) {
            Optional<Path> picture =
                    picture(script, box + "_" + CONVENTION.stems().get(index));
            if (picture.isPresent()) {
                placed = placed.withSlot(CONVENTION.slots().get(index), FaceImage.of(picture.get()));
            }
        }
        ImageSource source = placed;
        if (source.faces().isEmpty()) {
            return Optional.empty();
        }
        String name = FaceNames.skyName(box.substring(box.replace('\\', '/').lastIndexOf('/') + 1));
        return Optional.of(new DeclaredSky(
                name.isEmpty() ? FileNames.stem(script) : name,
                script,
                source.files(),
                "The skyParms of " + FileNames.name(script) + " declare it as a Quake 3 sky box.",
                (sources, warnings) -> List.of(DeclaredLayers.of(script, DeclaredLayers.opaque(source, sources)))));
    }

    private Optional<Path> picture(Path script, String stem) {
        Path root = rootOf(script);
        return EXTENSIONS.stream()
                .flatMap(extension -> files.findByEnding(root, stem + "." + extension).stream())
                .findFirst();
    }

    private Path rootOf(Path script) {
        return projectOf(script).orElse(AtomicFiles.folderOf(script));
    }

    @Override
    public Optional<Path> projectOf(Path script) {
        return files.ancestors(script)
                .limit(2)
                .filter(folder -> FileNames.name(folder).equalsIgnoreCase("scripts"))
                .findFirst()
                .map(AtomicFiles::folderOf);
    }

    @Override
    public List<Path> foldersDeclaring(Path picture) {
        return FACE_NAME.matcher(FileNames.stem(picture)).matches()
                ? files.ancestors(picture)
                        .limit(MAX_LEVELS)
                        .flatMap(folder -> Stream.of("scripts", "Scripts", "SCRIPTS")
                                .filter(name -> files.holds(folder, name))
                                .map(folder::resolve))
                        .limit(1)
                        .toList()
                : List.of();
    }

    @Override
    public boolean loadsUndeclaredSkies() {
        return true;
    }
}
