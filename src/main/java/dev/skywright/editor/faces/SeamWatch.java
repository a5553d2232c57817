package dev.skywright.editor.faces;

import dev.skywright.bake.SeamCheck;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Edge;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.cube.seam.Seams;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.joml.Vector3d;

/** Scores the active layer's seams, and offers a clearly better arrangement. It never applies one unasked. */
public final class SeamWatch {
    private static final String TOPIC = "seams";
    private static final int FACES_WORTH_SOLVING = 5;
    private static final double SEAM_FOV = 75;

    private final Workspace workspace;
    private final SourceFiles sources;
    private final SkyBaker baker;
    private final Notices notices;
    private final ReadOnlyObjectWrapper<Seams> seams = new ReadOnlyObjectWrapper<>(Seams.NONE);

    /** A layer's images at one time. */
    private record Subject(Document document, String layerId, ImageSource images) {
        boolean isCurrent() {
            return ImageLayers.images(document.scene(), layerId).equals(Optional.of(images));
        }
    }

    private record Finding(Subject subject, Seams seams, Optional<Arrangement> better) {}

    public SeamWatch(Workspace workspace, SourceFiles sources, SkyBaker baker, SkyPreview preview, Notices notices) {
        this.workspace = workspace;
        this.sources = sources;
        this.baker = baker;
        this.notices = notices;
        preview.follow(
                new CoalescingJob<>(workspace::jobs, "Checking seams", this::examine, this::show), this::subject);
    }

    public ReadOnlyObjectProperty<Seams> seamsProperty() {
        return seams.getReadOnlyProperty();
    }

    public void arrange() {
        Subject subject = subject();
        subject.document
                .jobs()
                .startInOrder("Arranging", progress -> solve(subject.images), solved -> apply(subject, solved));
    }

    public void flyTo(Edge edge) {
        Scene scene = workspace.scene();
        Vector3d middle = ImageLayers.faceRotation(scene, workspace.selection()).fromSource(edge.point(0));
        workspace.document().navigate(scene.camera().lookingAlong(middle).withFov(SEAM_FOV));
    }

    private Subject subject() {
        Document.State state = workspace.state();
        return new Subject(workspace.document(), state.activeLayer().orElse(""), state.activeImages());
    }

    private Finding examine(Subject subject, Progress progress) {
        Seams found = SeamCheck.of(subject.images, sources, baker, progress);
        if (subject.images.faces().size() < FACES_WORTH_SOLVING || found.bad().isEmpty()) {
            return new Finding(subject, found, Optional.empty());
        }
        Arrangement solved = solve(subject.images);
        boolean better = solved.seams().clearlyBeats(found)
                && !subject.images.arranged(solved.moves()).equals(subject.images);
        return new Finding(subject, found, better ? Optional.of(solved) : Optional.empty());
    }

    private Arrangement solve(ImageSource source) {
        return new FaceBorders(sources).arrange(source, FaceNames.sayWhichFace(source.files()));
    }

    private void show(Finding finding) {
        seams.set(finding.seams);
        notices.withdraw(TOPIC);
        finding.better.ifPresent(solved -> notices.post(
                TOPIC,
                Notices.Level.WARNING,
                "The sky has %s. Another arrangement has %s (confidence %s)."
                        .formatted(finding.seams.summary(), solved.seams().summary(), solved.percent()),
                new Offer("Arrange", () -> apply(finding.subject, solved))));
    }

    private void apply(Subject subject, Arrangement solved) {
        if (!subject.isCurrent()) {
            return;
        }
        ImageSource arranged = subject.images.arranged(solved.moves());
        subject.document.edit("Arrange faces", scene -> ImageLayers.change(scene, subject.layerId, images -> arranged));
        String outcome = arranged.equals(subject.images) ? "No other arrangement is better: " : "Arranged: ";
        notices.post(
                "import",
                solved.seams().bad().isEmpty() && solved.doubt().isEmpty()
                        ? Notices.Level.SUCCESS
                        : Notices.Level.WARNING,
                outcome + solved.seams().summary() + ", confidence " + solved.percent() + "."
                        + solved.doubt().map(doubt -> " " + doubt).orElse(""));
    }
}
