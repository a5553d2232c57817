package dev.skywright.render.mesh;

import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.source.ImageFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decodes models and textures, each once for as long as all the files behind it stay unchanged. Thread-safe. */
public final class AssetLoader {
    private static final int MAX_TEXTURE_SIZE = 4096;

    private final Cache<Map<Path, ModelInputs.Version>, ModelFile.Loaded> models = new Cache<>(ModelFile.Loaded::bytes);
    private final Cache<InputFile, Image> textures = new Cache<>(Image::bytes);
    /** For each model, the files that its latest read looked for. Only a read can tell which they are. */
    private final Map<Path, Map<Path, ModelInputs.Version>> latestInputs = new ConcurrentHashMap<>();

    /** The files that some objects need. */
    public record Needs(Set<Path> models, Set<Path> textures) {
        public static Needs of(List<SceneObject> objects) {
            Needs needs = new Needs(new TreeSet<>(), new TreeSet<>());
            for (SceneObject object : objects) {
                Path model = object.model();
                Path texture = object.material().texture();
                if (object.shape() == Shape.MODEL && model != null) {
                    needs.models.add(model);
                }
                if (texture != null) {
                    needs.textures.add(texture);
                }
            }
            return needs;
        }
    }

    public Assets load(Needs needs) {
        List<String> errors = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<Path, Model> loaded = loadEach(needs.models, errors, file -> {
            ModelFile.Loaded model = model(file.path());
            warnings.addAll(model.warnings());
            return model.model();
        });
        return new Assets(
                loaded,
                loadEach(needs.textures, errors, file -> textures.get(file, () -> texture(file))),
                errors,
                warnings);
    }

    /** As {@link #load}, but a file that cannot be read is an error. */
    public Assets require(List<SceneObject> objects) {
        Assets assets = load(Needs.of(objects));
        if (!assets.errors().isEmpty()) {
            throw new SkywrightException(assets.errors().get(0));
        }
        return assets;
    }

    /** A model's own file, and those of its materials, buffers and textures. */
    public List<Path> filesOf(Path model) {
        return model(model).files();
    }

    /**
     * The files whose change would change a model: those that its latest read looked for, found or not, or the model
     * alone before its first read. This does not touch the disk, so it can be polled.
     */
    public List<Path> filesToWatch(Path model) {
        return Stream.concat(
                        Stream.of(model),
                        latestInputs.getOrDefault(model, Map.of()).keySet().stream()
                                .sorted())
                .distinct()
                .toList();
    }

    /** Refuses an output that would replace an image or a model of the scene, a model's texture, or the zip that holds one. */
    public void requireNotRead(Path output, Scene scene) {
        if (Files.isRegularFile(output)
                && withModelFiles(Relinker.files(scene)).stream()
                        .anyMatch(file -> AtomicFiles.isInside(file, output))) {
            throw new SkywrightException(output, "is one of the sky's own images or models. Choose another name.");
        }
    }

    /** The files, each model among them with its materials and textures. The models are read if they have not been. */
    public List<Path> withModelFiles(List<Path> files) {
        load(new Needs(files.stream().filter(SceneObject::isModelFile).collect(Collectors.toSet()), Set.of()));
        return files.stream()
                .flatMap(file -> SceneObject.isModelFile(file) ? filesToWatch(file).stream() : Stream.of(file))
                .toList();
    }

    private ModelFile.Loaded model(Path file) {
        Map<Path, ModelInputs.Version> known = latestInputs.getOrDefault(file, Map.of());
        if (!known.isEmpty() && ModelInputs.areCurrent(known)) {
            return models.get(known, () -> read(file, new ModelInputs()));
        }
        ModelInputs inputs = new ModelInputs();
        ModelFile.Loaded loaded = read(file, inputs);
        return models.get(inputs.versions(), () -> loaded);
    }

    private ModelFile.Loaded read(Path file, ModelInputs inputs) {
        try {
            return ModelFile.read(file, inputs);
        } finally {
            // A model that failed for want of a file is watched for that file.
            latestInputs.put(file, inputs.versions());
        }
    }

    static Image texture(InputFile file) {
        return Resampler.limit(ImageFiles.read(file, DecodeOptions.DEFAULT).image(), MAX_TEXTURE_SIZE, Progress.NONE);
    }

    private static <T> Map<Path, T> loadEach(Set<Path> files, List<String> errors, Function<InputFile, T> load) {
        Map<Path, T> loaded = new HashMap<>();
        for (Path file : files) {
            try {
                loaded.put(file, load.apply(InputFile.of(file)));
            } catch (SkywrightException unreadable) {
                errors.add(unreadable.text());
            }
        }
        return loaded;
    }
}
