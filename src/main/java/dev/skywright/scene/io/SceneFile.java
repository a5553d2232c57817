package dev.skywright.scene.io;

import dev.skywright.core.Memory;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Unreachable;
import dev.skywright.json.Extras;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonNode;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RangeCheck;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import dev.skywright.json.SchemaWriter;
import dev.skywright.scene.Scene;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads and writes scene files. */
public final class SceneFile {
    public static final String FORMAT = "skywright-scene";
    public static final int VERSION = 3;
    /** What a project's folder or zip calls its scene. */
    public static final String USUAL_NAME = "scene.json";

    /** How the keys start that an autosave adds to a scene. They hold a path of the user's. */
    public static final String AUTOSAVE_KEY = "autosaveOf";

    private static final int MOST_WARNINGS = 20;
    private static final int MAX_BYTES = 32_000_000;

    private SceneFile() {}

    /** Whether the file starts like JSON. */
    public static boolean looksLikeScene(Path file) {
        return JsonTextParser.startsLikeObject(InputFile.of(file).head(512));
    }

    /** Whether the file has a layer that is no picture, which is known much sooner than its whole scene. */
    public static boolean hasPaintedLayers(Path file) {
        try {
            return JsonTextParser.parse(InputFile.of(file).head(MAX_BYTES))
                    .member("sky")
                    .flatMap(sky -> sky.member("layers"))
                    .stream()
                    .flatMap(layers -> layers.elements().stream())
                    .flatMap(layer -> layer.member("source").stream())
                    .anyMatch(source -> !source.text("type").equals("image"));
        } catch (JsonException broken) {
            return false;
        }
    }

    /** Whether the file has comments, which {@link #write} would drop. */
    public static boolean hasComments(Path file) {
        return JsonTextParser.hasComments(InputFile.of(file).head(MAX_BYTES));
    }

    public static Scene read(Path file, Consumer<String> warnings) {
        InputFile input = InputFile.of(file);
        if (input.length() > MAX_BYTES) {
            throw new SkywrightException(
                    file, "is larger than the " + Memory.format(MAX_BYTES) + " limit for a scene.");
        }
        return parse(input.head(MAX_BYTES), file, warnings);
    }

    /** Whether copied text is a scene. */
    public static boolean isSceneText(String text) {
        return text.stripLeading().startsWith("{") && text.contains(FORMAT) && text.length() <= MAX_BYTES;
    }

    /** Reads the text of {@link #toText}. */
    public static Scene fromText(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8), Path.of("The clipboard"), warning -> {});
    }

    /** A scene as text that belongs to no file, so its paths are absolute. */
    public static String toText(Scene scene) {
        return print(scene, file -> Unreachable.original(file).orElse(file.toString()));
    }

    private static String print(Scene scene, Function<Path, String> paths) {
        Map<String, Object> members = header();
        members.putAll(new RecordWriter(paths).members(StoredStates.forFile(scene)));
        return JsonPrinter.print(members);
    }

    private static Scene parse(byte[] text, Path file, Consumer<String> warnings) {
        try {
            JsonNode root = JsonTextParser.parse(text);
            int version = versionOf(file, root);
            Migrations.beforeReading(root, version);
            root.members().keySet().removeIf(key -> key.strip().matches("(?i)format|version|\\$schema"));
            List<String> oddities = new ArrayList<>();
            RecordReader reader = new RecordReader(new ScenePaths(file)::resolve, oddities::add);
            Scene scene = StoredStates.fromFile(reader.read(root, Scene.class), root, reader);
            oddities.stream().limit(MOST_WARNINGS).forEach(warning -> warnings.accept(file + ": " + warning));
            if (oddities.size() > MOST_WARNINGS) {
                warnings.accept(file + ": there are " + (oddities.size() - MOST_WARNINGS) + " more such warnings.");
            }
            return Migrations.afterReading(scene, version);
        } catch (JsonException broken) {
            throw new SkywrightException(file, broken.getMessage() + ". Correct it in a text editor.", broken);
        }
    }

    public static void write(Scene scene, Path file) {
        AtomicFiles.write(file, content(scene, file));
    }

    /** What the scene's file holds when it lies at {@code file}. A scene that {@link #read} would refuse is refused here. */
    public static AtomicFiles.Content content(Scene scene, Path file) {
        RangeCheck.firstViolation(scene, Scene.DEFAULT).ifPresent(violation -> {
            throw new SkywrightException(file, "would not open again, because " + violation + ". Correct that first.");
        });
        byte[] text = print(scene, new ScenePaths(file)::relativise).getBytes(StandardCharsets.UTF_8);
        if (text.length > MAX_BYTES) {
            throw new SkywrightException(
                    file,
                    "would be larger than the " + Memory.format(MAX_BYTES)
                            + " limit for a scene. Remove some objects.");
        }
        return out -> out.write(text);
    }

    public static Scene withoutAutosaveKeys(Scene scene) {
        Map<List<String>, Object> extras = new LinkedHashMap<>(scene.extras().values());
        extras.keySet().removeIf(key -> key.get(0).startsWith(AUTOSAVE_KEY));
        return scene.withExtras(new Extras(extras));
    }

    /** The text of resources/scene.schema.json. */
    public static String schema() {
        return JsonPrinter.print(SchemaWriter.describe("Skywright scene", header(), Scene.class));
    }

    private static Map<String, Object> header() {
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("format", FORMAT);
        header.put("version", VERSION);
        return header;
    }

    private static int versionOf(Path file, JsonNode root) {
        if (!root.text("format").strip().equalsIgnoreCase(FORMAT)) {
            throw new SkywrightException(
                    file, "is JSON but not a Skywright scene, which has \"format\": \"" + FORMAT + "\".");
        }
        JsonNode version = root.member("version").orElseThrow(() -> root.error("\"version\" is missing"));
        Object value = version.value() instanceof String text && text.strip().matches("\\d{1,9}(\\.0)?")
                ? new BigDecimal(text.strip())
                : version.value();
        if (!(value instanceof BigDecimal number) || number.compareTo(BigDecimal.ONE) < 0) {
            throw version.error("version must be a number from 1 up");
        }
        if (number.compareTo(BigDecimal.valueOf(VERSION)) > 0) {
            throw new SkywrightException(
                    file,
                    "is a version %s scene, and this Skywright reads up to version %s. Open it in a newer Skywright."
                            .formatted(JsonPrinter.number(number), VERSION));
        }
        return number.intValue();
    }
}
