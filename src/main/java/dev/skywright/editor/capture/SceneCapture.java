package dev.skywright.editor.capture;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.files.PastedImages;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.radiance.RadianceEncoder;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.render.Capture;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Ids;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Renders the scene into a cubemap, for an export or to become the sky. */
public record SceneCapture(SkyBaker baker, AssetLoader loader, GlThread gl, PastedImages pasted, Notices notices) {
    private static final int LARGEST_BAKED_SIZE = 2048;
    private static final Grid STRIP = Layout.VSTRIP.grid().orElseThrow();

    /** Called on a worker. */
    public Cubemap render(Scene given, int size, Progress progress) {
        Scene scene = given.resolved();
        List<ParallaxLayer> sky = baker.parallaxLayers(
                scene.sky().withoutDisplayTransform(), BakeSettings.export(size), progress.between(0, 0.5));
        Assets assets = loader.require(scene.objects());
        Optional<PrefilteredEnvironment> light = new IblBaker(baker, false).prefilterIfNeeded(scene, progress.silent());
        return gl.call(renderer -> Capture.of(renderer, scene, sky, light, assets, progress.between(0.5, 1)));
    }

    /** The capture becomes a new layer, and what it shows is hidden. It is saved like a pasted image. */
    public void bakeIntoSky(Document document, boolean backdropOnly) {
        Scene scene = document.scene();
        Predicate<SceneObject> baked = object -> object.backdrop() || !backdropOnly;
        Scene subject = scene.withObjects(scene.objects().stream().filter(baked).toList())
                .withLights(scene.lights().stream()
                        .filter(light -> !backdropOnly || light.isSun())
                        .toList());
        document.jobs().startInOrder("Capturing the scene", progress -> save(subject, progress), file -> {
            if (!pictured(document.scene(), baked).equals(pictured(scene, baked))) {
                notices.post(
                        "capture",
                        Notices.Level.WARNING,
                        "The scene changed while it was being captured. The capture would hide those changes, so it was not used.",
                        new Offer("Capture again", () -> bakeIntoSky(document, backdropOnly)));
                return;
            }
            Layer layer = Layer.DEFAULT.withName("Capture").withSource(ImageSource.of(STRIP, file));
            String id = Ids.fresh();
            document.edit(
                    "Bake into the sky",
                    now -> SceneList.LAYERS.add(hide(now, baked), id, layer),
                    SceneList.LAYERS.select(id));
        });
    }

    /** The parts of a scene that a capture stands in for. */
    private static Scene pictured(Scene scene, Predicate<SceneObject> baked) {
        return Scene.DEFAULT
                .withSky(scene.sky().withoutDisplayTransform())
                .withObjects(scene.objects().stream().filter(baked).toList());
    }

    private Path save(Scene scene, Progress progress) {
        int size = Math.min(LARGEST_BAKED_SIZE, baker.naturalSize(scene.sky()));
        Image strip = STRIP.pack(render(scene, size, progress).map(face -> face.convert(PixelFormat.RGBE)));
        Path file = pasted.newFile("capture", "hdr");
        AtomicFiles.write(file, out -> RadianceEncoder.write(strip, out, Progress.NONE));
        return file;
    }

    private static Scene hide(Scene scene, Predicate<SceneObject> baked) {
        return scene.withObjects(scene.objects().stream()
                        .map(object -> object.withVisible(object.visible() && !baked.test(object)))
                        .toList())
                .withSky(scene.sky()
                        .unrotated()
                        .ungraded()
                        .withTimeOfDay(null)
                        .withLayers(scene.sky().layers().stream()
                                .map(layer -> layer.withVisible(false))
                                .toList()));
    }
}
