package dev.skywright.editor.layers;

import dev.skywright.bake.ColorMatcher;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Match colours, and look-up tables. Both act on the selected layer, or on the whole sky. */
public record ColorEdits(
        Workspace workspace,
        SourceFiles sources,
        SkyBaker baker,
        FileChoosers choosers,
        Notices notices,
        Questions questions) {
    public static final String MATCH = "Match colours";

    /** Grades the whole sky. The table is read first, so a bad one leaves the scene untouched. */
    public void applyLut(Path given) {
        Path file = given.toAbsolutePath().normalize();
        Document document = workspace.document();
        UnaryOperator<Grading> change = grading -> grading.withLut(file).withLutAmount(1);
        document.jobs()
                .startInOrder(
                        "Reading " + FileNames.name(file),
                        progress -> {
                            baker.requireTable(change.apply(Grading.DEFAULT));
                            return file;
                        },
                        read -> document.edit(
                                        "Apply " + FileNames.name(file),
                                        scene -> scene.withSky(scene.sky()
                                                .withGrading(
                                                        change.apply(scene.sky().grading()))),
                                        Selection.Fixed.SKY)
                                .ifPresent(
                                        edit -> notices.post(
                                                "lut",
                                                Notices.Level.SUCCESS,
                                                FileNames.name(file)
                                                        + " now grades the sky. Its amount is under Colour grading, on the right.")));
    }

    void askForReference() {
        Document document = workspace.document();
        Sky sky = document.scene().sky();
        Optional<Layer> selected = document.selection() instanceof Selection.OfFace face
                ? SceneList.LAYERS.find(document.scene(), face.layerId())
                : SceneList.LAYERS.selected(document.scene(), document.selection());
        if (selected.isEmpty()) {
            matchToPicture(document, selected);
            return;
        }
        Layer subject = selected.get();
        List<Offer> references = new ArrayList<>();
        if (!behind(sky, subject.id()).isEmpty()) {
            references.add(new Offer("The sky behind it", () -> matchToSkyBehind(document, subject.id())));
        }
        references.add(new Offer("A picture…", () -> matchToPicture(document, selected)));
        sky.layers().stream()
                .filter(other -> !other.equals(subject))
                .forEach(other -> references.add(new Offer(
                        "The layer “" + other.name() + "”",
                        () -> match(document, subject.id(), (matcher, own) -> matcher.toLayers(own, List.of(other))))));
        questions.ask(
                document.jobs(),
                new Question(
                        "Match “" + subject.name() + "” to what?",
                        "This sets the layer’s exposure and its colour grading, which you can then adjust.",
                        references));
    }

    private static List<Layer> behind(Sky sky, String layerId) {
        return sky.layers().stream()
                .takeWhile(layer -> !layer.id().equals(layerId))
                .filter(Layer::visible)
                .toList();
    }

    public void matchToSkyBehind(Document document, String layerId) {
        match(document, layerId, (matcher, own) -> matcher.toLayers(own, behind(matcher.sky(), layerId)));
    }

    private void matchToPicture(Document document, Optional<Layer> subject) {
        choosers.openFile("Choose a picture to take the colours of").ifPresent(file -> {
            Sky sky = document.scene().sky();
            subject.ifPresentOrElse(
                    layer -> match(
                            document,
                            layer.id(),
                            (matcher, own) ->
                                    matcher.toPicture(own, sources.read(file).image())),
                    () -> document.jobs()
                            .startInOrder(
                                    "Matching colours",
                                    progress -> new ColorMatcher(baker, sky, progress)
                                            .toPicture(sources.read(file).image()),
                                    change -> document.edit(MATCH, scene -> scene.withSky(change.apply(scene.sky())))));
        });
    }

    private void match(Document document, String layerId, BiFunction<ColorMatcher, Layer, UnaryOperator<Layer>> find) {
        Sky sky = document.scene().sky();
        SceneList.LAYERS.find(document.scene(), layerId).ifPresent(layer -> document.jobs()
                .startInOrder(
                        "Matching colours",
                        progress -> find.apply(new ColorMatcher(baker, sky, progress), layer),
                        change -> document.edit(
                                MATCH,
                                scene -> SceneList.LAYERS.change(scene, layerId, change),
                                SceneList.LAYERS.select(layerId))));
    }
}
