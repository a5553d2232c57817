package dev.skywright.bake;

import dev.skywright.bake.repair.LostSun;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.value.Lists;
import java.util.List;
import java.util.Optional;

/**
 * The light that an 8-bit sky has lost: its sun, and its other clipped highlights.
 *
 * @param clippedLayers the ids of the layers whose pictures hold nothing above white
 * @param sun empty if the sky has a sun that is not clipped
 */
public record LostLight(List<String> clippedLayers, Optional<LostSun> sun) {
    public static LostLight of(SkyBaker baker, Sky sky, Progress progress) {
        // The new sun is turned and graded with the rest, so it is measured before both.
        Sky plain = sky.unrotated()
                .ungraded()
                .withLayers(sky.layers().stream()
                        .map(layer -> withHighlights(layer, 0))
                        .toList());
        Cubemap cube = baker.cube(plain, BakeSettings.view(IblBaker.MIN_SOURCE_SIZE), progress);
        List<String> clipped = sky.visibleLayers().stream()
                .filter(layer -> layer.source() instanceof ImageSource images
                        && !images.pictures().isEmpty()
                        && images.repairs().highlights() == 0
                        && !baker.hasHdrFiles(Sky.of(images)))
                .map(Layer::id)
                .toList();
        return new LostLight(clipped, LostSun.of(cube, progress.silent()));
    }

    private static Layer withHighlights(Layer layer, double amount) {
        return layer.source() instanceof ImageSource images
                ? layer.withSource(images.withRepairs(images.repairs().withHighlights(amount)))
                : layer;
    }

    /** Whether the picture shows where its sun is. A room or an overcast sky does not, and a guess would mislight it. */
    public boolean showsSun() {
        return sun.filter(LostSun::seen).isPresent();
    }

    /** The scene with its highlights, and with its sun if that {@link #showsSun shows}. */
    public Scene restoredIn(Scene scene, String sunId) {
        Scene bright = scene.withSky(scene.sky()
                .withLayers(scene.sky().layers().stream()
                        .map(layer -> clippedLayers.contains(layer.id()) ? withHighlights(layer, 1) : layer)
                        .toList()));
        return showsSun() ? withSun(bright, sunId) : bright;
    }

    /** The scene with a layer for the sun, wherever that is thought to be, and a light that follows it. */
    public Scene withSun(Scene scene, String sunId) {
        List<Layer> layers = scene.sky().layers();
        Layer disc = Layer.of(sun.orElseThrow().disc()).withId(sunId);
        Scene sunny = scene.withSky(scene.sky().withLayers(Lists.insert(layers, layers.size(), disc)));
        LightSource following = new LightSource.Sun(0, 0, true, true);
        List<Light> lights = scene.lights();
        Optional<Light> existing = lights.stream().filter(Light::isSun).findFirst();
        if (existing.isPresent()) {
            return sunny.withLights(Lists.replace(
                    lights, lights.indexOf(existing.get()), existing.get().withSource(following)));
        }
        return lights.size() < Scene.MAX_LIGHTS
                ? sunny.withLights(Lists.insert(lights, lights.size(), Light.DEFAULT.withSource(following)))
                : sunny;
    }
}
