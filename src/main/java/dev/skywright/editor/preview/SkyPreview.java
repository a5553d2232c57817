package dev.skywright.editor.preview;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.jobs.ProgressiveJob;
import dev.skywright.editor.jobs.ProgressiveJob.Step;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Notices.Level;
import dev.skywright.editor.notice.Offer;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a bake of the open sky for the viewport: first a draft, which is never cancelled so that a moving slider
 * always shows something, then the full one, which a newer edit cancels.
 */
public final class SkyPreview {
    public static final int DRAFT_SIZE = 256;
    private static final int PAINTED_DRAFT_SIZE = 96;
    private static final int PAINTED_MIDDLE_SIZE = 352;
    private static final int LARGEST_SIZE = 4096;

    /** A landscape takes long, so it is shown at these sizes on the way. They add a third to its time. */
    private static final List<Integer> LANDSCAPE_SIZES = List.of(256, 512);
    /** While a live sky shows the edits, each bake first waits this long, and leaves the processor to the frames. */
    private static final Duration LIVE_PAUSE = Duration.ofMillis(400);

    private static final String TOPIC = "sources";

    /**
     * A bake for the view.
     *
     * @param moving what shows parallax and spin, if the parallax layers cannot
     * @param faceSize the sky's own, which the cube may fall short of
     */
    public record Baked(
            Sky sky,
            List<ParallaxLayer> parallaxLayers,
            Optional<LiveSky> moving,
            int faceSize,
            boolean finished,
            List<String> problems,
            boolean missing) {
        public Cubemap cube() {
            return parallaxLayers.get(0).cube();
        }

        /** The passes to draw in place of the cubes, while parallax or spin displaces a layer. */
        public Optional<LiveSky> movingIn(Scene now, double time) {
            return moving.filter(live -> live.isDisplaced(now.camera().position(), time))
                    .map(live -> live.rotated(now.sky().rotationSince(sky)));
        }

        /** Turned as the sky is by now, so that turning it need not wait for a bake. */
        public List<ParallaxLayer> parallaxLayersFor(Sky now) {
            SkyRotation since = now.rotationSince(sky);
            return since.isNone()
                    ? parallaxLayers
                    : parallaxLayers.stream().map(layer -> layer.rotated(since)).toList();
        }
    }

    /** A new document or a reload bakes even an equal sky again, since its files may have changed. */
    private record Wanted(Document document, int reloads, Sky sky) {
        boolean readsSameFiles(@Nullable Wanted other) {
            return other != null && document.equals(other.document) && reloads == other.reloads;
        }
    }

    private final Workspace workspace;
    private final SkyBaker baker;
    private final Notices notices;
    private final Runnable relink;
    private final ReadOnlyObjectWrapper<Optional<Baked>> baked = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final SimpleIntegerProperty reloads = new SimpleIntegerProperty();
    private final ReadOnlyBooleanWrapper unrepaired = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper repairing = new ReadOnlyBooleanWrapper();
    private final LivePreview live;
    private final ProgressiveJob<Wanted, Baked> job;

    /** The bake of the other side of a comparison, so that flipping back to it is instant. */
    private Optional<Baked> compared = Optional.empty();

    /** What {@link #baked} was made for. */
    private @Nullable Wanted shown;

    private boolean started;
    private boolean covered;
    private List<String> reported = List.of();

    public SkyPreview(Workspace workspace, SkyBaker baker, Notices notices, Runnable relink) {
        this.workspace = workspace;
        this.baker = baker;
        this.notices = notices;
        this.relink = relink;
        job = new ProgressiveJob<>(workspace::jobs, this::firstStep, this::stepAfter, this::show);
        live = new LivePreview(workspace, baker, baked);
        workspace.watch(this::update);
        // An edit must not go unseen.
        workspace.stateProperty().map(state -> state.scene().sky()).subscribe(sky -> showUnrepaired(false));
        // A new document has none of the last one's jobs or notices, even if its sky is the same.
        workspace.documentProperty().addListener((property, closed, opened) -> {
            reported = List.of();
            compared = Optional.empty();
            update();
        });
    }

    public LivePreview live() {
        return live;
    }

    public ReadOnlyObjectProperty<Optional<Baked>> bakedProperty() {
        return baked.getReadOnlyProperty();
    }

    /** Whether the sky is shown as it was before its repairs. */
    public ReadOnlyBooleanProperty unrepairedProperty() {
        return unrepaired.getReadOnlyProperty();
    }

    /** This is no edit, and the next edit of the sky ends it. */
    public void showUnrepaired(boolean on) {
        if (on == unrepaired.get()) {
            return;
        }
        unrepaired.set(on);
        live.setUnrepaired(on);
        Optional<Baked> kept = compared.filter(other -> other.sky.equals(live.openSky()));
        compared = baked.get().filter(Baked::finished);
        kept.ifPresent(other -> show(wanted(), other));
        live.update();
        update();
    }

    /** Whether a repair tool is in hand. The view then shows the sky alone, and work that a stroke outdates waits. */
    public ReadOnlyBooleanProperty repairingProperty() {
        return repairing.getReadOnlyProperty();
    }

    public void setRepairing(boolean on) {
        repairing.set(on);
    }

    /** Shows a stroke that is still being drawn, and is no edit yet. Null ends that. */
    public void showStroke(@Nullable UnaryOperator<Scene> underWay) {
        if (underWay != null || live.hasStroke()) {
            live.setStroke(underWay);
            showUnrepaired(false);
            live.update();
            update();
        }
    }

    /**
     * Keeps {@code work} up to date with its input. It runs only once the sky has been baked, so it finds the files
     * decoded, and again after a reload. It sees strokes only once the brush is put down.
     */
    public <I> void follow(CoalescingJob<I, ?> work, Supplier<I> input) {
        AtomicReference<List<Object>> followed = new AtomicReference<>(List.of());
        Runnable update = () -> {
            if (baked.get().filter(last -> last.sky.equals(live.openSky())).isPresent()) {
                List<Object> now = List.of(
                        workspace.document(),
                        workspace.selection(),
                        Unrepaired.withoutStrokes(workspace.scene().sky()));
                if (!now.equals(followed.getAndSet(now)) || !repairing.get()) {
                    work.request(input.get());
                }
            }
        };
        workspace.watch(update);
        repairing.subscribe(on -> update.run());
        baked.addListener((property, before, after) -> update.run());
        workspace.documentProperty().addListener((property, closed, opened) -> update.run());
        update.run();
        reloads.addListener((property, before, after) -> work.repeat());
    }

    /** While a dialog covers the view, refining waits and leaves the processor to the dialog's own pictures. */
    public void setCovered(boolean on) {
        covered = on;
        job.repeat();
    }

    /** Nothing is baked before this. */
    public void start() {
        started = true;
        update();
    }

    /** Bakes again, as files on the disk may have changed. */
    public void reload() {
        compared = Optional.empty();
        reloads.set(reloads.get() + 1);
        update();
    }

    private Wanted wanted() {
        return new Wanted(workspace.document(), reloads.get(), live.openSky());
    }

    private void update() {
        if (started) {
            job.request(wanted());
        }
    }

    private Optional<Step<Baked>> firstStep(Wanted wanted) {
        Sky sky = wanted.sky;
        Baked last = baked.get().filter(any -> wanted.readsSameFiles(shown)).orElse(null);
        if (last != null && last.sky.equals(sky)) {
            return stepAfter(wanted, last);
        }
        // A turn and a stroke are quick to bake from the last cube, so a draft would only blur the view for a moment.
        if (last != null
                && (last.sky.unrotated().equals(sky.unrotated())
                        || (last.finished && last.sky.withoutRetouches().equals(sky.withoutRetouches())))) {
            // Each move of a brush would cancel the last one's bake, and nothing would show until the pointer rests.
            return Optional.of(
                    live.hasStroke() && !sky.hasPaintedLayers()
                            ? Step.draft("Refining the sky", progress -> bake(sky, false, LARGEST_SIZE, progress))
                            : refinement(sky, LARGEST_SIZE));
        }
        int size = sky.hasPaintedLayers() ? PAINTED_DRAFT_SIZE : DRAFT_SIZE;
        return Optional.of(Step.draft("Loading the sky", progress -> bake(sky, true, size, progress))
                .after(pause()));
    }

    private Optional<Step<Baked>> stepAfter(Wanted wanted, Baked last) {
        return last.finished || covered ? Optional.empty() : Optional.of(refinement(wanted.sky, sizeAfter(last)));
    }

    private int sizeAfter(Baked last) {
        int size = last.cube().size();
        if (last.sky.hasLandscape()) {
            return LANDSCAPE_SIZES.stream()
                    .filter(next -> next > size)
                    .findFirst()
                    .orElse(LARGEST_SIZE);
        }
        return last.sky.hasPaintedLayers() && !live.isShown() && size < PAINTED_MIDDLE_SIZE
                ? PAINTED_MIDDLE_SIZE
                : LARGEST_SIZE;
    }

    private Duration pause() {
        return live.isShown() ? LIVE_PAUSE : Duration.ZERO;
    }

    private Step<Baked> refinement(Sky sky, int limit) {
        return Step.refinement("Refining the sky", progress -> bake(sky, false, limit, progress))
                .after(pause());
    }

    private Baked bake(Sky sky, boolean first, int limit, Progress progress) {
        Optional<Cubemap> shipped = first ? TemplateCubes.of(sky) : Optional.empty();
        if (shipped.isPresent()) {
            List<ParallaxLayer> still = List.of(new ParallaxLayer(shipped.get(), 0, 0, SkyRotation.NONE));
            return new Baked(sky, still, Optional.empty(), baker.naturalSize(sky), false, List.of(), false);
        }
        List<String> problems = baker.load(sky, progress.between(0, first ? 0.8 : 0));
        int natural = baker.naturalSize(sky);
        // A smaller refinement would be painted at the least size anyway, and then shrunk.
        int size = first ? limit : Math.max(limit, baker.sizes().least(sky));
        boolean draft = size < LARGEST_SIZE && natural > size && !SkyBaker.onlyMovesTexels(sky);
        BakeSettings settings = new BakeSettings(draft ? size : Math.min(natural, LARGEST_SIZE), draft && first, true);
        List<ParallaxLayer> parallaxLayers = baker.parallaxLayers(sky, settings, progress.between(first ? 0.8 : 0, 1));
        return new Baked(
                sky,
                parallaxLayers,
                baker.moving(sky, settings, progress.silent()),
                natural,
                !draft,
                problems,
                !sky.files().stream().allMatch(InputFile::exists));
    }

    private void show(Wanted of, Baked next) {
        // An undo or a comparison may have returned to the bake on show while a draft was made.
        Wanted now = wanted();
        if (now.equals(shown) && !now.equals(of)) {
            return;
        }
        shown = of;
        List<String> problems = next.problems;
        if (problems.isEmpty()) {
            notices.withdraw(TOPIC);
        } else if (!problems.equals(reported)) {
            String more = problems.size() > 1 ? " " + (problems.size() - 1) + " more cannot be read either." : "";
            Offer offer = next.missing ? new Offer("Relink…", relink) : new Offer("Reload", this::reload);
            notices.post(TOPIC, Level.WARNING, problems.get(0) + more, offer);
        }
        reported = problems;
        baked.set(Optional.of(next));
    }
}
