package dev.skywright.importer.pack;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.layout.Convention;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A sky of Valve's Source engine: materials named NAMErt.vmt to NAMEbk.vmt, and the textures that they show. */
public final class SourceSky {
    public static final Convention CONVENTION = Presets.convention("source");

    private static final int FEWEST_FACES = 4;
    private static final int SUFFIX_LENGTH = 2;

    private final List<Path> materials;
    private final Map<Integer, MaterialFace> faces = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    private SourceSky(List<Path> materials, PackFiles pack, Set<Path> named) {
        this.materials = materials;
        for (Path material : materials) {
            try {
                faces.put(indexOf(material), MaterialFace.read(material, pack, named, warnings::add));
            } catch (SkywrightException unusable) {
                failures.add(unusable.text());
            }
        }
    }

    /**
     * The skies that some files belong to. One material brings the rest of its sky, and textures bring the materials
     * beside them.
     */
    public static List<SourceSky> among(List<Path> files, ProjectFiles folders) {
        Set<Path> given = Set.copyOf(files);
        Set<Path> named = files.stream().filter(folders::isNamed).collect(Collectors.toSet());
        PackFiles pack = new PackFiles(folders);
        boolean onlyTextures = files.size() > 1 && files.stream().allMatch(SourceSky::isTexture);
        Map<String, List<Path>> groups = files.stream()
                .filter(file -> onlyTextures || isMaterial(file))
                .map(AtomicFiles::folderOf)
                .distinct()
                .flatMap(folder -> folders.entriesOf(folder).stream())
                .filter(file -> isMaterial(file) && indexOf(file) >= 0)
                .filter(file -> folders.isInside(folders.givenFolderOf(file), file))
                .collect(Collectors.groupingBy(SourceSky::keyOf, LinkedHashMap::new, Collectors.toList()));
        List<SourceSky> skies = groups.values().stream()
                .filter(group -> group.size() >= FEWEST_FACES)
                .filter(group -> onlyTextures || group.stream().anyMatch(given::contains))
                .map(group -> new SourceSky(group, pack, named))
                .toList();
        return onlyTextures ? showing(skies, given) : skies;
    }

    /** An HDR sky names the textures of its LDR twin too, so the materials that are named after them come first. */
    private static List<SourceSky> showing(List<SourceSky> skies, Set<Path> textures) {
        Set<String> keys = textures.stream().map(SourceSky::keyOf).collect(Collectors.toSet());
        Set<Set<Path>> shown = new HashSet<>();
        return skies.stream()
                .filter(sky ->
                        2 * sky.textures().stream().filter(textures::contains).count()
                                > sky.textures().size())
                .sorted(Comparator.comparing(sky -> !keys.contains(sky.key())))
                .filter(sky -> shown.add(sky.textures()))
                .toList();
    }

    public static boolean isMaterial(Path file) {
        return FileNames.extension(file).equals("vmt");
    }

    private static boolean isTexture(Path file) {
        return FileNames.extension(file).equals("vtf");
    }

    private static int indexOf(Path file) {
        return CONVENTION
                .stems()
                .indexOf(FileNames.stem(file).substring(prefixOf(file).length()).toLowerCase(Locale.ROOT));
    }

    private static String prefixOf(Path file) {
        String stem = FileNames.stem(file);
        return stem.substring(0, Math.max(0, stem.length() - SUFFIX_LENGTH));
    }

    private static String keyOf(Path file) {
        return file.getParent() + "\0" + prefixOf(file).toLowerCase(Locale.ROOT);
    }

    private String key() {
        return keyOf(firstMaterial());
    }

    public Path firstMaterial() {
        return materials.get(0);
    }

    /** As a set of faces with such names would be called. It may be empty. */
    public String name() {
        return FaceNames.skyName(prefixOf(firstMaterial()));
    }

    /** Whether the pack holds its textures. Many materials name only those that came with the game. */
    public boolean isUsable() {
        return faces.size() >= FEWEST_FACES;
    }

    /** What is wrong with each material that shows nothing, starting with its file. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** Whether this is NAME_hdr, and the other is NAME. */
    public boolean isHdrTwinOf(SourceSky other) {
        return !key().equals(other.key()) && plainKey("hdr").equals(other.plainKey("ldr"));
    }

    private String plainKey(String range) {
        return key().replaceFirst("_?(" + range + ")?_?$", "");
    }

    public Set<Path> textures() {
        return faces.values().stream().map(MaterialFace::texture).collect(Collectors.toSet());
    }

    /** Whether a file is one of its textures, or the texture with the name of one of its materials. */
    public boolean owns(Path file) {
        return isTexture(file)
                && (faces.values().stream().anyMatch(face -> face.named().contains(file))
                        || (keyOf(file).equals(key()) && indexOf(file) >= 0));
    }

    /** The parameters that name its textures, such as "$basetexture". */
    public String parameters() {
        return faces.values().stream().map(MaterialFace::parameter).distinct().collect(Collectors.joining(" and "));
    }

    /** The tint that most of its faces have. A layer tints all six, so each face that has another gets a warning. */
    public Tint tint(SourceFiles sources, Consumer<String> onWarning) {
        List<Tint> tints =
                faces.values().stream().map(face -> face.tint(sources)).toList();
        Tint usual = Collections.max(tints, Comparator.comparing(tint -> Collections.frequency(tints, tint)));
        faces.values().stream()
                .filter(face -> !face.tint(sources).equals(usual))
                .forEach(face -> onWarning.accept(
                        face.material() + ": its $color differs from that of the other faces, which is used instead."));
        return usual;
    }

    public ImageSource place(Convention convention, SourceFiles sources, Consumer<String> onWarning) {
        failures.forEach(onWarning);
        warnings.forEach(onWarning);
        ImageSource source = ImageSource.DEFAULT;
        for (Map.Entry<Integer, MaterialFace> face : faces.entrySet()) {
            source = source.withSlot(
                    convention.slots().get(face.getKey()), face.getValue().image(sources, onWarning));
        }
        return source;
    }
}
