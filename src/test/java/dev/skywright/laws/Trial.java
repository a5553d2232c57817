package dev.skywright.laws;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.editor.app.EditorModels;
import dev.skywright.editor.document.Document;
import dev.skywright.image.Image;
import dev.skywright.image.ToneCurve;
import dev.skywright.render.Renderer;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.settings.Antialiasing;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Vec3;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One sky under one check.
 *
 * @param folder empty, for the check's files
 * @param random makes the same choices whenever the seed is tried again
 * @param baked the cubes of {@link #SIZE} that this seed's checks have made, since most need the same one
 */
record Trial(
        Sky sky,
        EditorModels editor,
        Renderer renderer,
        Pictures pictures,
        Path folder,
        Random random,
        Map<Sky, Cubemap> baked) {
    /** The face size and the picture size of most checks. */
    static final int SIZE = 64;

    static Scene sceneOf(Sky sky) {
        return Scene.DEFAULT
                .withSky(sky)
                .withCamera(Camera.DEFAULT.withPosition(Vec3.ZERO).withFov(90))
                .withRendering(Rendering.DEFAULT.withAntialiasing(Antialiasing.OFF));
    }

    Cubemap cube(Sky of, int size) {
        Function<Sky, Cubemap> bake =
                any -> editor.baker().cube(of.withToneCurve(ToneCurve.NONE), BakeSettings.export(size), Progress.NONE);
        return size == SIZE ? baked.computeIfAbsent(of, bake) : bake.apply(of);
    }

    Radiance light(Sky of) {
        return Radiance.of(cube(of, SIZE));
    }

    Path save(Scene scene) {
        SceneFile.write(scene, folder.resolve("scene.json"));
        return folder.resolve("scene.json");
    }

    Document open(Scene scene) {
        return editor.open(scene, save(scene));
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static Sky changed(Sky sky, String layerId, UnaryOperator<Layer> change) {
        return sky.withLayers(sky.layers().stream()
                .map(layer -> layer.id().equals(layerId) ? change.apply(layer) : layer)
                .toList());
    }

    /** The sky with one more layer in front, which shows even if others are soloed. */
    Sky under(Layer layer) {
        boolean solo = sky.visibleLayers().stream().anyMatch(Layer::solo);
        return sky.withLayers(Lists.insert(
                sky.layers(), sky.layers().size(), layer.withId("added").withSolo(solo)));
    }

    static Image read(Path file) {
        return new SourceFiles().read(file).image();
    }

    /** Six files whose names are {@code prefix}, the face's key and ".exr". */
    static Cubemap readFaces(Path folder, String prefix) {
        return Cubemap.of(face -> read(folder.resolve(prefix + face.key() + ".exr")));
    }
}
