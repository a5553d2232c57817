package dev.skywright.editor.layers;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.repair.LostSun;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.notice.Notices;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Grading;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.value.Ids;
import java.util.Optional;

/** Gives a clipped sky a sun layer, and a light that follows it, in one edit. */
record SunRestoring(Document document, SkyBaker baker, Notices notices) {
    private static final String TOPIC = "sun";

    void start() {
        Sky sky = document.scene().sky();
        if (sky.isEmpty()) {
            notices.error("There is no sky to find a sun in. Drop a photograph first.");
            return;
        }
        // The new layer is turned and graded with the rest, so it is measured before both.
        Sky plain = sky.unrotated().withGrading(Grading.DEFAULT);
        document.jobs()
                .startInOrder(
                        "Finding the sun",
                        progress -> LostSun.of(
                                baker.cube(plain, BakeSettings.view(IblBaker.MIN_SOURCE_SIZE), progress),
                                progress.silent()),
                        lost -> lost.ifPresentOrElse(
                                this::add,
                                () -> notices.post(
                                        TOPIC,
                                        Notices.Level.WARNING,
                                        "This sky has a sun that is not clipped. To cast its shadows, turn on Follow sky for a sun light.")));
    }

    private void add(LostSun lost) {
        String id = Ids.fresh();
        document.edit(
                        "Restore the sun",
                        scene -> withFollowingLight(SceneList.LAYERS.add(scene, id, Layer.of(lost.disc()))),
                        SceneList.LAYERS.select(id))
                .ifPresent(
                        edit -> notices.post(
                                TOPIC,
                                lost.seen() ? Notices.Level.SUCCESS : Notices.Level.WARNING,
                                lost.seen()
                                        ? "The sun is back, as strong as on a clear day. Export in an HDR format to keep it."
                                        : "The picture does not show exactly where the sun is, so it was put in the brightest part of the sky. Drag it to where it belongs."));
    }

    private static Scene withFollowingLight(Scene scene) {
        LightSource following = new LightSource.Sun(0, 0, true, true);
        Optional<String> existing =
                scene.lights().stream().filter(Light::isSun).findFirst().map(Light::id);
        if (existing.isPresent()) {
            return SceneList.LIGHTS.change(scene, existing.get(), light -> light.withSource(following));
        }
        return SceneList.LIGHTS.hasRoom(scene)
                ? SceneList.LIGHTS.add(scene, Ids.fresh(), Light.DEFAULT.withSource(following))
                : scene;
    }
}
