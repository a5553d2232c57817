package dev.skywright.editor.repair;

import dev.skywright.bake.SkyBaker;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.RepairTargets;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.importing.Importing;
import dev.skywright.editor.layers.ColorEdits;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Ids;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** Hides a photograph's sky, and puts another behind it. */
public record SkyReplacing(
        Workspace workspace,
        SkyBaker baker,
        Importing importing,
        FileChoosers choosers,
        ColorEdits colors,
        Notices notices,
        Questions questions) {
    private static final String TOPIC = "skyline";

    /** Selects the layer too, since its pane has the tolerance. */
    void hideSky(String layerId, SkyPoint from) {
        Document document = workspace.document();
        document.edit(
                "Replace the sky",
                scene -> SceneList.LAYERS.change(scene, layerId, layer -> {
                    Skyline old = Objects.requireNonNullElse(layer.mask().skyline(), Skyline.DEFAULT);
                    return layer.withMask(layer.mask().withSkyline(new Skyline(from, old.tolerance())));
                }),
                SceneList.LAYERS.select(layerId));
        if (isBackmost(document.scene(), layerId)) {
            notices.post(
                    TOPIC,
                    Notices.Level.WARNING,
                    "Nothing lies behind the hidden sky.",
                    new Offer("Put a sky there…", () -> askWhich(document, layerId)));
        }
    }

    private void askWhich(Document document, String layerId) {
        Stream<Offer> made = Stream.of(OfferedSky.values())
                .map(offered -> new Offer(offered.label(), () -> putBehind(document, layerId, offered)));
        Offer own = new Offer("A file…", () -> chooseBehind(document, layerId));
        questions.ask(
                document.jobs(),
                new Question(
                        "Which sky goes behind the photograph?",
                        "Its sun is put where the photograph’s was.",
                        Stream.concat(made, Stream.of(own)).toList()));
    }

    private void offerMatch(Document document, String layerId) {
        notices.post(
                TOPIC,
                Notices.Level.WARNING,
                "The land still has the light of its old sky.",
                new Offer("Match it to the new sky", () -> colors.matchToSkyBehind(document, layerId)));
    }

    void clear() {
        notices.withdraw(TOPIC);
        RepairTargets.images(workspace.state()).ifPresent(target -> workspace
                .document()
                .edit(
                        "Clear the skyline",
                        scene -> SceneList.LAYERS.change(
                                scene,
                                target.id(),
                                layer -> layer.withMask(layer.mask().withSkyline(null)))));
    }

    private static boolean isBackmost(Scene scene, String layerId) {
        return scene.sky().visibleLayers().stream().limit(1).anyMatch(layer -> layer.id()
                .equals(layerId));
    }

    /** The exposure and the tone curve stay, or the photograph would change too. */
    private void putBehind(Document document, String layerId, OfferedSky offered) {
        List<Layer> layers = offered.layers();
        findSun(document, layerId, sun -> document.edit(
                        "Add " + offered.label(),
                        scene -> scene.withSky(SkyBehind.painted(scene.sky(), layerId, layers, sun)))
                .ifPresent(added -> offerMatch(document, layerId)));
    }

    private void chooseBehind(Document document, String layerId) {
        choosers.openFile("Choose the sky to put behind").ifPresent(file -> {
            Layer layer = Layer.IMAGES.withId(Ids.fresh()).withName("New sky");
            document.edit(
                            "Add " + layer.name(),
                            scene -> scene.withSky(SkyBehind.inserted(scene.sky(), layerId, List.of(layer))),
                            SceneList.LAYERS.select(layer.id()))
                    .ifPresent(added -> {
                        importing.take(List.of(file), null);
                        // Jobs finish in order, so the import has made its edit when this one finishes.
                        findSun(document, layerId, wanted -> {
                            turnToSun(document, layer.id(), wanted);
                            offerMatch(document, layerId);
                        });
                    });
        });
    }

    private void turnToSun(Document document, String layerId, Vector3dc wanted) {
        findSun(
                document,
                layerId,
                own -> document.edit(
                        "Turn the new sky to the sun",
                        scene -> SceneList.LAYERS.change(
                                scene, layerId, layer -> SkyBehind.turned(scene.sky(), layer, own, wanted))));
    }

    private void findSun(Document document, String layerId, Consumer<Vector3dc> then) {
        Sky sky = document.scene().sky();
        SceneList.LAYERS
                .find(document.scene(), layerId)
                .filter(RepairTargets::hasImages)
                .ifPresent(picture -> document.jobs()
                        .startInOrder(
                                "Finding the sun", progress -> SkyBehind.sunOf(sky, picture, baker, progress), then));
    }
}
