package dev.skywright.export.collect;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PortableNames;
import dev.skywright.scene.io.ModelPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers a model's materials, buffers and textures in the model's folder, and makes the copies refer to them there. */
public final class ModelCopy {
    private final Path model;
    private final Path folder;
    private final List<Path> read;
    private final Map<String, InputFile> copies = new LinkedHashMap<>();
    /** The original of each copy, by the portable key of the copy's name. */
    private final Map<String, Path> claimed = new HashMap<>();

    private final List<Path> leftOut = new ArrayList<>();
    private boolean relative = true;

    private ModelCopy(Path model, List<Path> read) {
        this.model = model;
        this.read = read;
        folder = AtomicFiles.folderOf(model);
    }

    /** {@code read} are the files that loading the model reads. */
    public static FileGroup of(Path model, List<Path> read) {
        ModelCopy copy = new ModelCopy(model, read);
        String name = PortableNames.of(FileNames.name(model));
        copy.claim(name, model);
        copy.copies.put(name, copy.rewritten(model));
        return new FileGroup(name, copy.copies, copy.relative, copy.leftOut);
    }

    private InputFile rewritten(Path file) {
        ModelText text = new ModelText((kind, reference) -> relink(kind, reference, file));
        try {
            InputFile input = InputFile.of(file);
            byte[] bytes = input.slice(0, input.length()).array();
            boolean gltf = file.equals(model) && !FileNames.extension(model).equals("obj");
            return InputFile.held(file, gltf ? text.gltf(bytes) : text.wavefront(bytes));
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(file, failure);
        }
    }

    private String relink(FileKind kind, String reference, Path namedIn) {
        relative &= !ModelPaths.isAbsolute(reference);
        Path file = places(kind, reference, namedIn)
                .filter(InputFile::exists)
                .findFirst()
                .orElse(null);
        if (file == null) {
            return ModelPaths.bareName(reference);
        }
        if (!kind.matches(file)) {
            if (kind == FileKind.BUFFER && read.contains(file)) {
                throw new SkywrightException(
                        model, "takes its mesh from " + file + ", which is not a binary .bin file. Export it as GLB.");
            }
            leftOut.add(file);
            return ModelPaths.bareName(reference);
        }
        String inside =
                file.startsWith(folder) ? folder.relativize(file).toString().replace('\\', '/') : "";
        boolean stays = !inside.isEmpty()
                && !reference.contains("..")
                && ModelPaths.leadsTo(folder, reference, file)
                && claim(inside, file);
        String name = stays ? inside : freeName(file);
        if (!copies.containsKey(name)) {
            // The entry comes first, since a material library may name itself.
            copies.put(name, InputFile.of(file));
            if (kind == FileKind.MATERIALS) {
                copies.put(name, rewritten(file));
            }
        }
        return stays ? reference : name;
    }

    private Stream<Path> places(FileKind kind, String reference, Path namedIn) {
        Stream<Path> named = Stream.of(folder, AtomicFiles.folderOf(namedIn))
                .flatMap(from -> ModelPaths.candidates(from, reference).stream());
        // Assimp falls back on the library that has the model's name.
        return kind == FileKind.MATERIALS
                ? Stream.concat(named, Stream.of(folder.resolve(FileNames.stem(model) + ".mtl")))
                : named;
    }

    /** A name that needs no escaping in a URI or an MTL statement. */
    private String freeName(Path file) {
        String name = PortableNames.of(FileNames.name(file).replaceAll("[^\\p{L}\\p{N}._-]|^-", "_"));
        String free = name;
        for (int number = 2; !claim(free, file); number++) {
            free = number + "-" + name;
        }
        return free;
    }

    private boolean claim(String name, Path file) {
        return claimed.computeIfAbsent(PortableNames.key(name), free -> file).equals(file);
    }
}
