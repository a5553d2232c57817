package dev.skywright.editor.model;

import dev.skywright.bake.SeamCheck;
import dev.skywright.core.Progress;
import dev.skywright.cube.Edge;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.cube.seam.Seams;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.editor.model.Notices.Offer;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.source.FaceBorders;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.joml.Vector3d;

/** Scores the active layer's seams, and offers a clearly better arrangement. It never applies one unasked. */
public final class SeamWatch {
    private static final String TOPIC = "seams";
    private static final double USUAL_HEAL = 0.08;

    private final Session session;
    private final Document document;
    private final ReadOnlyObjectWrapper<Seams> seams = new ReadOnlyObjectWrapper<>(Seams.NONE);

    private record Finding(ImageSource source, Seams seams, Optional<Arrangement> better) {}

    public SeamWatch(Session session, SkyPreview preview) {
        this.session = session;
        document = session.document();
        preview.follow(new Latest<>(session.jobs(), "Checking seams", this::examine, this::show), this::images);
    }

    public ReadOnlyObjectProperty<Seams> seamsProperty() {
        return seams.getReadOnlyProperty();
    }

    public boolean canArrange() {
        return images().faces().size() > 1;
    }

    public void arrange() {
        ImageSource source = images();
        session.jobs().start("Arranging", progress -> solve(source), solved -> apply(source, solved));
    }

    /** Switches healing on at a usual width, or off. */
    public void toggleHeal() {
        int layer = document.activeLayer();
        document.edit(
                "Heal seams",
                scene -> SkyEdits.changeImages(
                        scene, layer, images -> images.withHeal(images.heal() > 0 ? 0 : USUAL_HEAL)),
                SceneList.LAYERS.select(layer));
    }

    public boolean isHealing() {
        return images().heal() > 0;
    }

    public void flyTo(Edge edge) {
        Scene scene = document.scene();
        Vector3d middle = scene.sky().rotation().fromSource(edge.point(0));
        document.navigate(scene.camera().lookingAlong(middle).withFov(75));
    }

    private ImageSource images() {
        return SkyEdits.images(document.scene(), document.activeLayer()).orElse(ImageSource.DEFAULT);
    }

    private Finding examine(ImageSource source, Progress progress) {
        Seams found = SeamCheck.of(source, session.sources(), session.baker(), progress);
        boolean worthSolving = source.faces().size() >= 5 && !found.bad().isEmpty();
        return new Finding(
                source,
                found,
                Optional.of(source).filter(any -> worthSolving).map(this::solve).filter(solved -> solved.seams()
                        .clearlyBeats(found)));
    }

    private Arrangement solve(ImageSource source) {
        return new FaceBorders(session.sources()).arrange(source, FaceNames.sayWhichFace(source.files()));
    }

    private void show(Finding finding) {
        seams.set(finding.seams);
        session.notices().withdraw(TOPIC);
        finding.better.ifPresent(solved -> session.notices()
                .post(
                        TOPIC,
                        Level.WARNING,
                        "The sky has %s. Another arrangement has %s (confidence %s)."
                                .formatted(
                                        finding.seams.summary(), solved.seams().summary(), solved.percent()),
                        new Offer("Arrange", () -> apply(finding.source, solved))));
    }

    private void apply(ImageSource solvedFor, Arrangement solved) {
        if (!images().equals(solvedFor)) {
            return;
        }
        ImageSource arranged = solvedFor.arranged(solved.moves());
        int layer = document.activeLayer();
        document.edit("Arrange faces", scene -> SkyEdits.changeImages(scene, layer, images -> arranged));
        String outcome = arranged.equals(solvedFor) ? "No other arrangement is better: " : "Arranged: ";
        session.notices()
                .post(
                        "import",
                        solved.seams().bad().isEmpty() ? Level.SUCCESS : Level.WARNING,
                        outcome + solved.seams().summary() + ", confidence " + solved.percent() + ".");
    }
}
