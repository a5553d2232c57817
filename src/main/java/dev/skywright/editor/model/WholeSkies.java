package dev.skywright.editor.model;

import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
import dev.skywright.importer.FoundSky;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.LightSource;
import java.util.ArrayList;
import java.util.List;

/** Puts an imported sky into the open scene. */
record WholeSkies(Session session, String topic) {
    static final String VERB = "Import ";

    /** A sample's layers and exposure are not the user's, and would spoil the sky. The user's own work is kept. */
    void show(FoundSky sky, Offer... offers) {
        Document document = session.document();
        show(
                sky,
                document.fileProperty().get().isEmpty()
                        && !document.modifiedProperty().get(),
                List.of(offers));
    }

    private void show(FoundSky sky, boolean alone, List<Offer> offers) {
        Document document = session.document();
        Scene before = document.scene();
        Scene merged = merged(before, sky);
        Scene lone = alone(before, sky);
        document.edit(VERB + sky.name(), scene -> alone ? lone : merged);
        List<Offer> all = new ArrayList<>(offers);
        if (!merged.sky().equals(lone.sky())) {
            all.add(new Offer(
                    alone ? "Keep the old layers" : "Use it alone",
                    () -> document.instead(VERB, () -> show(sky, !alone, offers))));
        }
        boolean clean = sky.warnings().isEmpty();
        String text = clean ? String.join(" ", sky.reasons()) : String.join("\n", sky.warnings());
        session.notices()
                .post(
                        topic,
                        clean ? Level.SUCCESS : Level.WARNING,
                        "Imported " + sky.name() + ". " + text,
                        all.toArray(Offer[]::new));
    }

    private Scene merged(Scene scene, FoundSky sky) {
        int layer = session.document().activeLayer();
        Scene named = layer == 0 ? named(scene, sky) : scene;
        Scene turned = sky.yaw() == 0 ? named : named.withSky(named.sky().withYaw(sky.yaw()));
        return SkyEdits.changeImages(turned, layer, images -> sky.source());
    }

    private Scene alone(Scene scene, FoundSky sky) {
        Scene replaced = named(scene, sky).withSky(Sky.of(sky.source()).withYaw(sky.yaw()));
        // A light that followed the old sky's sun has that sun's colour too.
        return replaced.withLights(scene.lights().stream()
                .map(light -> light.source() instanceof LightSource.Sun sun && sun.followsSky()
                        ? Scene.starter().lights().get(0)
                        : light)
                .toList());
    }

    private Scene named(Scene scene, FoundSky sky) {
        return session.document().fileProperty().get().isEmpty() ? scene.withName(sky.name()) : scene;
    }
}
