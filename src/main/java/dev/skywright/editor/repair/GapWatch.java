package dev.skywright.editor.repair;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.cube.repair.Cap;
import dev.skywright.cube.repair.Gaps;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.repair.Repairs;
import dev.skywright.scene.sky.Sky;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Offers to fill what newly imported images lack, once for each set of them. */
public final class GapWatch {
    private static final String TOPIC = "gaps";

    /** With fewer faces than this, the user is still putting the sky together. */
    private static final int LEAST_FACES = 4;

    private static final int SEARCH_SIZE = 128;

    /** Radians. A smaller gap is not worth a notice. */
    private static final double LEAST_RADIUS = Math.toRadians(2);

    /** The farthest layer's images. Through the gaps of any other, the layers behind it show. */
    private record Subject(Document document, String layerId, ImageSource images, boolean filled) {}

    private record Finding(Subject subject, Optional<String> lack) {}

    private final Workspace workspace;
    private final SkyBaker baker;
    private final Notices notices;
    private final Set<Set<Path>> known = new HashSet<>();
    private Set<Path> offeredFor = Set.of();

    public GapWatch(Workspace workspace, SkyBaker baker, SkyPreview preview, Notices notices) {
        this.workspace = workspace;
        this.baker = baker;
        this.notices = notices;
        // A scene that is opened is as its author left it.
        workspace.documentProperty().subscribe(opened -> {
            known.clear();
            offeredFor = Set.of();
            opened.scene()
                    .sky()
                    .layers()
                    .forEach(layer -> known.add(Set.copyOf(layer.source().files())));
        });
        preview.follow(
                new CoalescingJob<>(workspace::jobs, "Looking for gaps", this::examine, this::show), this::subject);
    }

    private Subject subject() {
        Layer farthest =
                workspace.scene().sky().visibleLayers().stream().findFirst().orElse(Layer.DEFAULT);
        ImageSource images = farthest.source() instanceof ImageSource source
                        && !source.repairs().fill()
                        && (offeredFor.equals(Set.copyOf(source.files()))
                                || !known.contains(Set.copyOf(source.files())))
                ? source.withRepairs(Repairs.DEFAULT).withHeal(0)
                : ImageSource.DEFAULT;
        boolean filled =
                farthest.source() instanceof ImageSource own && own.repairs().fill();
        return new Subject(workspace.document(), farthest.id(), images, filled);
    }

    private Finding examine(Subject subject, Progress progress) {
        try {
            return new Finding(subject, lackOf(subject.images, progress));
        } catch (SkywrightException unreadable) {
            // The bake has already told the user about the file.
            return new Finding(subject, Optional.empty());
        }
    }

    private Optional<String> lackOf(ImageSource images, Progress progress) {
        List<Face> empty = images.emptyFaces();
        if (!empty.isEmpty()) {
            String sides = empty.stream().map(Face::label).collect(Collectors.joining(" or "));
            return Optional.of("The sky has no " + sides + " face.")
                    .filter(text -> images.faces().size() >= LEAST_FACES);
        }
        Panorama panorama = images.panorama();
        ImageSource bare = panorama == null ? images : images.withPanorama(panorama.withFill(false));
        Cubemap cube = baker.cube(Sky.of(bare), BakeSettings.draft(SEARCH_SIZE), progress.between(0, 0.5));
        return new Gaps(Canvas.of(cube), progress.between(0.5, 1))
                .caps().stream()
                        .filter(cap -> cap.radius() >= LEAST_RADIUS)
                        .findFirst()
                        .map(cap -> "The picture lacks " + partOf(cap) + ".");
    }

    private static String partOf(Cap gap) {
        if (gap.radius() > Math.PI * 0.6) {
            return "much of the sphere";
        }
        return switch (Face.of(gap.centre())) {
            case NY -> "its floor";
            case PY -> "its top";
            case PX, NX, PZ, NZ -> "a part of its side";
        };
    }

    private void show(Finding finding) {
        Subject subject = finding.subject;
        Set<Path> files = Set.copyOf(subject.images.files());
        if (finding.lack.isEmpty()) {
            notices.withdraw(TOPIC);
            if (subject.filled) {
                // Undoing the fill brings the offer back.
                known.remove(offeredFor);
            }
        } else if (known.add(files) || notices.has(TOPIC)) {
            offeredFor = files;
            notices.post(
                    TOPIC,
                    Notices.Level.WARNING,
                    finding.lack.get() + " Fill invents it from its surroundings.",
                    new Offer("Fill", () -> RepairEdits.fill(subject.document, subject.layerId, true)));
        }
    }
}
