package dev.skywright.importer.project;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.importer.pack.Tint;
import dev.skywright.importer.project.GodotFile.Section;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.value.Rotation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Matrix3d;

/** Godot 3 and 4: an Environment, its Sky and that sky's material, in one text resource or scene or spread over several. */
final class GodotReader implements EngineReader {
    private static final Set<String> TEXT = Set.of("tres", "tscn", "escn");
    private static final Set<String> OTHERS = Set.of("res", "scn", "godot");
    private static final Set<String> SKIES = Set.of("Environment", "Sky", "PanoramaSky", "PanoramaSkyMaterial");
    private static final String MAY_HOLD_A_SKY = "S\0?k\0?y";
    private static final int MAX_SKIES_IN_A_FILE = 256;

    /** Values of background_mode that show the sky. 3 is "colour and sky" in Godot 3, which only lights with it. */
    private static final int SKY_BACKGROUND = 2;

    private static final SkyRotation HALF_TURN = SkyRotation.yaw(180);

    private final ProjectFiles files;
    private final GodotResources resources;

    /** {@code complete} is true if it came from an Environment, which holds the rotation. */
    private record Found(DeclaredSky sky, Layer look, boolean complete) {}

    GodotReader(ProjectFiles files) {
        this.files = files;
        resources = new GodotResources(files);
    }

    @Override
    public boolean reads(Path file) {
        return TEXT.contains(FileNames.extension(file)) || OTHERS.contains(FileNames.extension(file));
    }

    @Override
    public List<DeclaredSky> read(List<Path> given, Consumer<Problem> problems) {
        List<Path> candidates = given.stream()
                .flatMap(file -> FileNames.extension(file).equals("godot") && files.isNamed(file)
                        ? files.under(AtomicFiles.folderOf(file)).stream()
                                .filter(each -> TEXT.contains(FileNames.extension(each)))
                        : Stream.of(file)
                                .filter(each -> files.isNamed(each) || TEXT.contains(FileNames.extension(each))))
                .toList();
        List<Found> all = EngineReader.each(candidates, problems, file -> skiesIn(file, problems));
        given.stream()
                .filter(file -> all.isEmpty()
                        && files.isNamed(file)
                        && FileNames.extension(file).equals("godot"))
                .forEach(file -> problems.accept(
                        new Problem(file, file + ": no scene or resource in its project declares a sky.", false)));
        Set<Path> inEnvironments = new HashSet<>();
        all.stream().filter(Found::complete).forEach(found -> inEnvironments.addAll(found.sky.pictures()));
        // Scenes often hold copies of one environment.
        Set<Layer> seen = new HashSet<>();
        Set<Path> used = all.size() > 1 ? resources.usedAtStart(all.get(0).sky.file()) : Set.of();
        Set<Path> shownAtStart = new HashSet<>();
        all.stream()
                .filter(found -> found.complete && used.contains(found.sky.file()))
                .forEach(found -> shownAtStart.addAll(found.sky.pictures()));
        return all.stream()
                .sorted(Comparator.comparing(found -> !used.contains(found.sky.file())))
                .filter(found -> found.complete || !inEnvironments.containsAll(found.sky.pictures()))
                .filter(found -> seen.add(found.look.withName("")))
                // Another look at the game's own picture, as in a test scene, is a variant.
                .map(found -> found.sky.withAlternative(!used.contains(found.sky.file())
                        && !files.isNamed(found.sky.file())
                        && shownAtStart.containsAll(found.sky.pictures())))
                .toList();
    }

    private List<Found> skiesIn(Path path, Consumer<Problem> problems) {
        boolean named = files.isNamed(path);
        if (!named && !ProjectFiles.mentions(path, MAY_HOLD_A_SKY, GodotFile.MAX_MEGABYTES << 20)) {
            return List.of();
        }
        // A scene that the user names also stands for the environment that it loads from another file.
        List<Section> sections = new GodotFile(path)
                .sections().stream()
                        .filter(section -> section.kind().equals("ext_resource")
                                ? named && section.type().equals("Environment")
                                : !section.kind().startsWith("gd_")
                                        && (SKIES.contains(section.type())
                                                || (named && section.kind().equals("resource"))
                                                || section.type().startsWith("ProceduralSky")))
                        .sorted(Comparator.comparing(section -> !section.type().equals("Environment")))
                        .limit(MAX_SKIES_IN_A_FILE)
                        .toList();
        List<Problem> own = new ArrayList<>();
        List<Found> found = sections.stream()
                .flatMap(section -> EngineReader.each(
                        List.of(path), own::add, any -> sky(path, resources.resolved(section)).stream()
                                .toList())
                        .stream())
                .toList();
        own.stream().distinct().forEach(problems);
        if (named && found.isEmpty() && own.isEmpty()) {
            throw new Problem.NoPictures(
                    path, "declares no sky. Give the file with the Environment, or the project's folder.");
        }
        return found;
    }

    /** {@code start} is an environment, a sky or a material. */
    private Optional<Found> sky(Path file, Section start) {
        Section sky = start.reference("sky", "background_sky")
                .map(resources::resolved)
                .orElse(start);
        Section material =
                sky.reference("sky_material").map(resources::resolved).orElse(sky);
        if (material.type().startsWith("ProceduralSky") || material.type().equals("PhysicalSkyMaterial")) {
            throw new Problem.NoPictures(
                    file,
                    "has a procedural sky, which Godot computes, so it has no picture to import. An Atmosphere or Gradient layer makes a similar one.");
        }
        if (material.type().startsWith("PanoramaSky")) {
            Path picture = resources.fileOf(material.reference("panorama")
                    .orElseThrow(() ->
                            new Problem.NoPictures(file, "has a panorama sky with no picture. Assign one in Godot.")));
            ImageSource source = ImageSource.of(Panorama.of(picture, PanoramaKind.EQUIRECT));
            return Optional.of(found(file, start, source, material.number(1, "energy_multiplier"), List.of()));
        }
        return material.type().equals("ShaderMaterial")
                ? shaded(file, start, new GodotShader(material, resources))
                : Optional.empty();
    }

    private Optional<Found> shaded(Path file, Section start, GodotShader shader) {
        if (!shader.isSky()) {
            return Optional.empty();
        }
        ImageSource source = shader.picture()
                .orElseThrow(
                        () -> new Problem.NoPictures(
                                file,
                                "has a sky that its own shader draws, with no cube map or panorama. Give the sky's pictures, if it has any."));
        List<String> warnings = shader.addsEffects()
                ? List.of(file + ": its sky has a shader of its own. What that shader adds to the picture is left out.")
                : List.of();
        return Optional.of(found(file, start, source, shader.exposure(), warnings));
    }

    private static Found found(Path file, Section start, ImageSource source, double energy, List<String> warnings) {
        boolean shown = start.number(SKY_BACKGROUND, "background_mode") == SKY_BACKGROUND;
        double background = shown ? start.number(1, "background_energy_multiplier", "background_energy") : 1;
        SkyRotation turn = rotation(start);
        if (source.panorama() != null) {
            // Godot shows a panorama's centre at +Z, behind its camera. The centre stays our front, unless the file
            // says that the picture was rolled for that camera.
            turn = HALF_TURN.then(turn);
            turn = start.string(Presets.GODOT_FRONT).equals("-Z") ? turn : turn.then(HALF_TURN);
        }
        // A game that fades its sky in starts at an energy of 0.
        double gain = energy * background > 0 ? Math.min(energy * background, Float.MAX_VALUE) : 1;
        Layer layer =
                Tint.NONE.times(gain).applyTo(DeclaredLayers.of(file, source)).withRotation(Rotation.of(turn));
        DeclaredSky sky = new DeclaredSky(
                FileNames.stem(file),
                file,
                source.files(),
                "Godot's " + FileNames.name(file) + " declares it as "
                        + (source.panorama() == null ? "a cube map." : "a panorama."),
                (sources, any) -> List.of(layer.withSource(DeclaredLayers.opaque(source, sources))));
        return new Found(sky.warning(warnings), layer, start.type().equals("Environment"));
    }

    /** Godot 4 saves Euler angles in the order YXZ, and Godot 3 a basis row by row. Its world is ours with Z negated. */
    private static SkyRotation rotation(Section environment) {
        double[] angles = environment.numbers("sky_rotation");
        double[] rows = environment.numbers("background_sky_orientation");
        Matrix3d world = new Matrix3d();
        if (angles.length == 3) {
            world.rotationYXZ(angles[1], angles[0], angles[2]);
        } else if (rows.length == 9 && Math.abs(new Matrix3d().set(rows).determinant() - 1) < 0.01) {
            world.set(rows).transpose();
        }
        Matrix3d flip = new Matrix3d().scaling(1, 1, -1);
        Matrix3d toSource = new Matrix3d(flip).mul(world.transpose()).mul(flip);
        return toSource.isFinite() ? new SkyRotation(toSource) : SkyRotation.NONE;
    }

    @Override
    public Optional<Path> projectOf(Path file) {
        return resources.projectOf(file);
    }

    @Override
    public List<Path> foldersDeclaring(Path picture) {
        return projectOf(picture)
                .or(() -> files.sidecar(picture, GodotResources.IMPORT).map(AtomicFiles::folderOf))
                .stream()
                .toList();
    }

    @Override
    public boolean loadsUndeclaredSkies() {
        return false;
    }
}
