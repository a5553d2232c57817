package dev.skywright.scene.io;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.ToneCurve;
import dev.skywright.image.codec.exr.ExrDecoder;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.FileHead;
import dev.skywright.json.JsonNode;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.repair.Retouch;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.time.TimeOfDay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Brings the data of a scene that an earlier release saved up to date.
 *
 * <p>Version 1 read the plainest layer of an OpenEXR file, applied no gain map and healed no panorama. Version 2 marked
 * such pictures with a {@code version1} flag. Both become ordinary settings here.
 */
final class Migrations {
    private static final String ID = "id";
    private static final String FORMER_ID = "formerId";

    private Migrations() {}

    static void beforeReading(JsonNode root, int version) {
        Optional<JsonNode> layers = root.member("sky").flatMap(sky -> sky.member("layers"));
        if (version == 1) {
            Stream.of(layers, root.member("objects"), root.member("lights"))
                    .flatMap(Optional::stream)
                    .forEach(Migrations::keepUnusableIds);
        }
        if (version <= 2) {
            layers.stream()
                    .flatMap(list -> list.elements().stream())
                    .flatMap(layer -> layer.member("source").stream())
                    .forEach(source -> migratePictures(source, version));
        }
    }

    static Scene afterReading(Scene scene, int version) {
        Scene named = scene.withSky((version > 2 ? scene.sky() : withExposureTaken(scene.sky()))
                .withLayers(scene.sky().layers().stream()
                        .map(layer -> layer.withSource(layer.source().decodedBy(Migrations::withLayerNamed)))
                        .toList()));
        named = version > 2 ? named : named.withSky(withFineSearches(throughItsToneCurve(named.sky())));
        return version > 1
                ? named
                : named.withLights(
                        scene.lights().stream().map(Migrations::inItsOwnColour).toList());
    }

    /** Before version 3, the tone curve changed the colours of unlit layers too. */
    private static Sky throughItsToneCurve(Sky sky) {
        return sky.withLayers(sky.layers().stream()
                .map(layer -> layer.source().isUnlit() && sky.toneCurve() != ToneCurve.NONE
                        ? layer.withExactColors(false)
                        : layer)
                .toList());
    }

    /** Before version 3, every remove stroke searched finely. Another search would fill its hole with other texture. */
    private static Sky withFineSearches(Sky sky) {
        return sky.withLayers(sky.layers().stream()
                .map(layer -> layer.source() instanceof ImageSource images
                        ? layer.withSource(images.withRepairs(images.repairs()
                                .withRetouches(images.repairs().retouches().stream()
                                        .map(old -> new Retouch(old.stroke(), old.from(), Retouch.FINE_SEARCH))
                                        .toList())))
                        : layer)
                .toList());
    }

    /** Version 2 did not record the stops that starting the clock took, but worked them out again. */
    private static Sky withExposureTaken(Sky sky) {
        TimeOfDay time = sky.timeOfDay();
        return time == null ? sky : sky.withTimeOfDay(time.withExposureTaken(Clock.stopsForOwnSun(sky)));
    }

    /** In version 1, a light that followed the sky took only its direction. */
    private static Light inItsOwnColour(Light light) {
        return light.source() instanceof LightSource.Sun sun && sun.followsSky()
                ? light.withSource(new LightSource.Sun(sun.azimuth(), sun.elevation(), true, false))
                : light;
    }

    private static void migratePictures(JsonNode source, int version) {
        List<JsonNode> faces = source.member("faces").stream()
                .flatMap(each -> each.members().values().stream())
                .filter(JsonNode::isObject)
                .toList();
        faces.forEach(face -> migratePicture(face, version));
        if (source.text("type").strip().matches("(?i)placed|planet")) {
            migratePicture(source, version);
        }
        Optional<JsonNode> panorama = source.member("panorama");
        // Beside faces, the same setting healed the cube's edges, so it stays.
        if (panorama.isPresent() && migratePicture(panorama.get(), version) && faces.isEmpty()) {
            source.remove("heal");
        }
    }

    /** Returns whether the picture was read as in version 1. */
    private static boolean migratePicture(JsonNode picture, int version) {
        if (!picture.isObject()) {
            return false;
        }
        JsonNode decoding = picture.member("decoding").orElseGet(() -> picture.put("decoding", new LinkedHashMap<>()));
        boolean flagged = decoding.remove("version1")
                .filter(flag -> flag.value().toString().strip().equalsIgnoreCase("true"))
                .isPresent();
        if (!flagged && version > 1) {
            return false;
        }
        decoding.remove("gainMap");
        if (decoding.isObject() && decoding.text("layer").isEmpty()) {
            decoding.put("layer", DecodeOptions.PLAINEST_LAYER);
        }
        return true;
    }

    /** Names the plainest layer. An OpenEXR file that is missing or damaged keeps the wildcard; other formats have no layers. */
    private static Decoding withLayerNamed(Picture picture) {
        Decoding decoding = picture.decoding();
        if (!decoding.layer().equals(DecodeOptions.PLAINEST_LAYER)) {
            return decoding;
        }
        return plainestLayerOf(picture.file())
                .map(decoding::withLayer)
                .orElse(picture.file().toString().matches("(?is).*[.][esm]xr") ? decoding : decoding.withLayer(""));
    }

    private static Optional<String> plainestLayerOf(Path path) {
        try {
            InputFile file = InputFile.of(path);
            return FileHead.of(file).has(0, ExrDecoder.MAGIC)
                    ? Optional.of(ExrDecoder.plainestLayer(file))
                    : Optional.empty();
        } catch (IOException | SkywrightException unreadable) {
            return Optional.empty();
        }
    }

    /** Version 1 kept keys that it did not know, so a user's own "id" may hold anything. */
    private static void keepUnusableIds(JsonNode list) {
        Set<String> seen = new HashSet<>(Set.of(""));
        for (JsonNode item : list.elements()) {
            Optional<JsonNode> id = item.member(ID);
            if (id.isPresent() && !seen.add(item.text(ID))) {
                item.remove(ID);
                item.members().putIfAbsent(FORMER_ID, id.get());
            }
        }
    }
}
