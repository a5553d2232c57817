package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.importer.pack.GamePack;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * OptiFine and MCPatcher: each world's skyN.properties are the layers of one sky. They fade in and out by the game's
 * clock, so a sky shows those of one moment and hides the rest. The other moments are its variants.
 */
final class OptiFineReader implements EngineReader {
    private static final Pattern LAYER_FILE = Pattern.compile("(?i)sky(\\d{1,4})\\.properties");
    private static final int NOON = OptiFineLayer.DAY / 2;

    /** How many folders above a file its pack's assets folder may be. */
    private static final int MAX_LEVELS = 8;

    private final ProjectFiles files;

    private record Moment(int minute, String weather) {
        String label() {
            String time = minute == NOON
                    ? "noon"
                    : minute == 0 ? "midnight" : String.format(Locale.ROOT, "%02d.%02d", minute / 60, minute % 60);
            return weather.equals(OptiFineLayer.CLEAR) ? time : time + " " + weather;
        }

        boolean shows(OptiFineLayer layer) {
            return layer.isSupported() && layer.strength(minute, weather) > 0;
        }
    }

    OptiFineReader(ProjectFiles files) {
        this.files = files;
    }

    @Override
    public boolean reads(Path file) {
        return LAYER_FILE.matcher(FileNames.name(file)).matches();
    }

    @Override
    public List<DeclaredSky> read(List<Path> given, Consumer<Problem> problems) {
        Set<Path> worlds = given.stream().map(AtomicFiles::folderOf).collect(Collectors.toCollection(TreeSet::new));
        List<Path> current = worlds.stream()
                .filter(world -> newerTwin(world).filter(worlds::contains).isEmpty())
                .toList();
        return EngineReader.each(current, problems, world -> skiesOf(world, current.size() > 1));
    }

    /** A pack for several versions of the game keeps each world twice, and OptiFine's folder replaced MCPatcher's. */
    private Optional<Path> newerTwin(Path world) {
        return files.ancestors(world)
                .skip(1)
                .limit(1)
                .filter(folder -> FileNames.name(folder).equalsIgnoreCase("mcpatcher"))
                .findFirst()
                .flatMap(folder -> files.entry(AtomicFiles.folderOf(folder), "optifine"))
                .flatMap(folder -> files.entry(folder, "sky"))
                .flatMap(folder -> files.entry(folder, FileNames.name(world)));
    }

    private List<DeclaredSky> skiesOf(Path world, boolean amongOthers) {
        List<Path> sheets = files.entriesOf(world).stream()
                .filter(file -> reads(file) && files.isInside(projectOf(file).orElse(world), file))
                .sorted(Comparator.comparingInt(
                        file -> Integer.parseInt(FileNames.stem(file).substring("sky".length()))))
                .toList();
        if (sheets.size() > Sky.MAX_LAYERS) {
            throw new SkywrightException(
                    world, "has more than " + Sky.MAX_LAYERS + " sky layers. Give one picture, with --from optifine.");
        }
        List<Problem> lost = new ArrayList<>();
        List<OptiFineLayer> layers = EngineReader.each(
                sheets, lost::add, file -> List.of(OptiFineLayer.read(file, source -> picture(file, source))));
        List<String> warnings = new ArrayList<>(lost.stream().map(Problem::text).toList());
        layers.stream()
                .filter(layer -> !layer.isSupported())
                .forEach(layer -> warnings.add(layer.file() + ": no layer can blend as " + layer.blend()
                        + " does, so it is hidden. Give its picture with --from optifine to open it alone."));
        List<Moment> moments = moments(layers);
        if (moments.isEmpty()) {
            throw new SkywrightException(
                    warnings.isEmpty() ? world + ": has no sky layer that ever shows." : warnings.get(0));
        }
        String pack = GamePack.folderName(projectOf(sheets.get(0)).orElse(world).resolve("entry"));
        String name = amongOthers && !FileNames.name(world).equals(pack) ? pack + " " + FileNames.name(world) : pack;
        return moments.stream()
                .map(moment -> sky(moment.equals(moments.get(0)) ? name : name + " " + moment.label(), layers, moment)
                        .withAlternative(!moment.equals(moments.get(0)))
                        .warning(warnings))
                .toList();
    }

    /** Noon and midnight, and then whatever shows the remaining pictures. One that shows what the user named is first. */
    private List<Moment> moments(List<OptiFineLayer> layers) {
        Stream<Moment> peaks = layers.stream()
                .sorted(Comparator.comparing(layer -> !layer.weather().contains(OptiFineLayer.CLEAR)))
                .flatMap(layer -> Stream.of(OptiFineLayer.CLEAR, "rain", "thunder")
                        .filter(layer.weather()::contains)
                        .limit(1)
                        .map(weather -> new Moment(layer.peak(), weather)));
        Set<Path> shown = new HashSet<>();
        List<Moment> moments = new ArrayList<>();
        for (Moment moment : Stream.concat(
                        Stream.of(new Moment(NOON, OptiFineLayer.CLEAR), new Moment(0, OptiFineLayer.CLEAR)), peaks)
                .toList()) {
            if (shown.addAll(layers.stream()
                    .filter(moment::shows)
                    .map(OptiFineLayer::picture)
                    .toList())) {
                moments.add(moment);
            }
        }
        List<OptiFineLayer> named = layers.stream()
                .filter(layer -> files.isNamed(layer.file()) || files.isNamed(layer.picture()))
                .toList();
        moments.sort(Comparator.comparing(
                moment -> layers.stream().filter(moment::shows).noneMatch(layer -> named.stream()
                        .anyMatch(other -> other.picture().equals(layer.picture())))));
        return moments;
    }

    private static DeclaredSky sky(String name, List<OptiFineLayer> sheets, Moment moment) {
        List<Layer> layers = new ArrayList<>();
        for (OptiFineLayer sheet : sheets) {
            Layer layer = sheet.toLayer();
            boolean shown = moment.shows(sheet);
            if (shown && layer.blend() == Blend.MULTIPLY && layers.stream().noneMatch(Layer::visible)) {
                // It tints the game's own sky, which is not here. Alone, it is shown as a picture.
                shown = sheets.stream()
                        .filter(moment::shows)
                        .allMatch(other -> other.toLayer().blend() == Blend.MULTIPLY);
                layer = shown ? layer.withBlend(Blend.NORMAL).withExposure(0) : layer;
            }
            Layer last = layers.isEmpty() ? Layer.DEFAULT : layers.get(layers.size() - 1);
            // Packs repeat an opaque layer to cover the instant at which the first is off.
            if (!(shown
                    && last.visible()
                    && sheet.blend().equals("replace")
                    && last.source().equals(layer.source()))) {
                layers.add(layer.withVisible(shown)
                        .withOpacity(shown ? sheet.strength(moment.minute, moment.weather) : 1));
            }
        }
        boolean whole = sheets.stream().allMatch(moment::shows);
        return new DeclaredSky(
                name,
                sheets.get(0).file(),
                sheets.stream().map(OptiFineLayer::picture).toList(),
                "OptiFine's properties files declare its layers."
                        + (whole ? "" : " Those that do not show at " + moment.label() + " are hidden."),
                (sources, warnings) -> layers);
    }

    private Path picture(Path file, String source) {
        Path folder = AtomicFiles.folderOf(file);
        Path root = projectOf(file).orElse(folder);
        String path = source.toLowerCase(Locale.ROOT).endsWith(".png") ? source : source + ".png";
        Stream<String> fromRoot = path.startsWith("~/")
                ? Stream.of("optifine", "mcpatcher").map(mod -> "assets/minecraft/" + mod + path.substring(1))
                : path.matches("[\\w.-]{2,}:.*")
                        ? Stream.of("assets/" + path.replaceFirst(":", "/"))
                        : Stream.of("assets/minecraft/" + path, path, "assets/minecraft/mcpatcher" + path);
        return (path.startsWith(".") ? files.find(root, folder, path) : Optional.<Path>empty())
                .or(() -> fromRoot.flatMap(each -> files.find(root, root, each).stream())
                        .findFirst())
                .or(() -> files.findByEnding(folder, path.replaceFirst("^(/(?!/)|[\\w.-]{2,}:)", "")))
                .orElseThrow(() -> new SkywrightException(
                        file,
                        "names the picture " + source + ", which is not inside " + root + ". Give the whole pack."));
    }

    @Override
    public Optional<Path> projectOf(Path file) {
        return files.ancestors(file)
                .limit(MAX_LEVELS)
                .filter(folder -> FileNames.name(folder).equalsIgnoreCase("assets")
                        && files.entry(folder, "minecraft").isPresent())
                .findFirst()
                .map(AtomicFiles::folderOf);
    }

    @Override
    public List<Path> foldersDeclaring(Path picture) {
        Path folder = AtomicFiles.folderOf(picture);
        return projectOf(picture)
                .flatMap(root -> files.entry(root, "assets"))
                .flatMap(assets -> files.entry(assets, "minecraft"))
                .map(minecraft -> Stream.of("optifine", "mcpatcher")
                        .flatMap(
                                mod -> files.entry(minecraft, mod).flatMap(found -> files.entry(found, "sky")).stream())
                        .limit(1)
                        .toList())
                .orElseGet(
                        () -> Stream.of("sky0.properties", "sky1.properties", FileNames.stem(picture) + ".properties")
                                .flatMap(name -> files.entry(folder, name).stream())
                                .filter(this::reads)
                                .limit(1)
                                .map(AtomicFiles::folderOf)
                                .toList());
    }

    @Override
    public boolean loadsUndeclaredSkies() {
        return true;
    }
}
