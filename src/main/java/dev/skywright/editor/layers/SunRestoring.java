package dev.skywright.editor.layers;

import dev.skywright.bake.LostLight;
import dev.skywright.bake.SkyBaker;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Ids;

/** Gives a clipped sky its highlights, a sun layer and a light that follows it, in one edit. */
record SunRestoring(Document document, SkyBaker baker, Notices notices) {
    private static final String TOPIC = "sun";
    private static final String KEEPING = " Export in an HDR format to keep that light.";

    void start() {
        Sky sky = document.scene().sky();
        if (sky.isEmpty()) {
            notices.error("There is no sky to find a sun in. Drop a photograph first.");
            return;
        }
        document.jobs().startInOrder("Finding the sun", progress -> LostLight.of(baker, sky, progress), this::restore);
    }

    private void restore(LostLight lost) {
        String id = Ids.fresh();
        Selection selected = lost.showsSun() ? SceneList.LAYERS.select(id) : document.selection();
        if (document.edit("Restore the sun", scene -> lost.restoredIn(scene, id), selected)
                .isEmpty()) {
            return;
        }
        String highlights = lost.clippedLayers().isEmpty() ? "" : ", so only the highlights were restored";
        if (lost.showsSun()) {
            notices.post(
                    TOPIC,
                    Notices.Level.SUCCESS,
                    "The sun and the highlights are back, as strong as on a clear day." + KEEPING);
        } else if (lost.sun().isPresent()) {
            notices.post(
                    TOPIC,
                    Notices.Level.WARNING,
                    "The picture shows no clear sun" + highlights
                            + ". A sun that you add goes in the brightest part of the sky, from where you can drag it."
                            + KEEPING,
                    new Offer(
                            "Add a sun anyway",
                            () -> document.edit(
                                    "Add a sun", scene -> lost.withSun(scene, id), SceneList.LAYERS.select(id))));
        } else {
            notices.post(
                    TOPIC,
                    Notices.Level.WARNING,
                    "This sky has a sun that is not clipped" + highlights
                            + ". To cast its shadows, turn on Follow sky for a sun light.");
        }
    }
}
