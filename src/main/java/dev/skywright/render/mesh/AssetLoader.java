package dev.skywright.render.mesh;

import dev.skywright.core.Progress;
import dev.skywright.core.SizedCache;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.source.ImageFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Decodes models and textures, each once for as long as its file stays unchanged. Thread-safe. */
public final class AssetLoader {
    private static final int LARGEST_TEXTURE = 4096;

    private final SizedCache<InputFile, ModelFile.Loaded> models = new SizedCache<>(0.1, ModelFile.Loaded::bytes);
    private final SizedCache<InputFile, Image> textures = new SizedCache<>(0.1, Image::bytes);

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
            ModelFile.Loaded model = model(file);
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
        return model(InputFile.of(model)).files();
    }

    private ModelFile.Loaded model(InputFile file) {
        return models.get(file, () -> ModelFile.read(file.path()));
    }

    static Image texture(InputFile file) {
        return Resampler.limit(ImageFiles.read(file).image(), LARGEST_TEXTURE, Progress.NONE);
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
