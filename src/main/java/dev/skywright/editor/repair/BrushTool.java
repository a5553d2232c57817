package dev.skywright.editor.repair;

import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Paint;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.repair.PaintStroke;
import dev.skywright.scene.repair.Retouch;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The brush in the user's hand. Any picture of the sky can drive it: directions are in the cube's space, as the sky is
 * shown, and need not be of unit length. A stroke is shown while it is drawn, and becomes one edit when it ends.
 */
public final class BrushTool {
    private static final String TOPIC = "brush";
    private static final double SIZE_STEP = 1.25;

    /** A point is kept once the pointer has moved this part of the brush's size. */
    private static final double POINT_SPACING = 0.08;

    /** A place in one layer's own space, so that it turns with that layer. */
    private record Anchor(String layerId, SkyPoint point) {}

    /** The stroke under way. Its points are in its layer's own space. */
    private record Drag(BrushKind kind, String layerId, List<SkyPoint> points) {}

    private final Workspace workspace;
    private final SkyPreview preview;
    private final Notices notices;
    private final SkyReplacing skies;
    private final Ink ink;
    private final ReadOnlyObjectWrapper<Optional<BrushKind>> kind = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper size = new ReadOnlyDoubleWrapper(Stroke.DEFAULT.size());
    private final ReadOnlyDoubleWrapper softness = new ReadOnlyDoubleWrapper(Stroke.DEFAULT.softness());
    private final ReadOnlyObjectWrapper<BrushMarks> marks = new ReadOnlyObjectWrapper<>(BrushMarks.NONE);
    private final ReadOnlyStringWrapper hint = new ReadOnlyStringWrapper("");
    private Optional<Vector3dc> pointer = Optional.empty();
    private Optional<Anchor> source = Optional.empty();
    private @Nullable Drag drag;
    private List<Vector3dc> unbaked = List.of();

    public BrushTool(Workspace workspace, SkyPreview preview, SkyReplacing skies, Notices notices) {
        this.preview = preview;
        this.skies = skies;
        ink = new Ink(workspace);
        kind.subscribe(held -> preview.setRepairing(held.isPresent()));
        this.workspace = workspace;
        this.notices = notices;
        workspace.watch(this::refresh);
        workspace.documentProperty().addListener((property, closed, opened) -> {
            source = Optional.empty();
            putDown();
        });
        preview.bakedProperty().addListener((property, before, after) -> {
            unbaked = List.of();
            refresh();
        });
    }

    /** Empty while no brush is in hand. */
    public ReadOnlyObjectProperty<Optional<BrushKind>> kindProperty() {
        return kind.getReadOnlyProperty();
    }

    Ink ink() {
        return ink;
    }

    /** Degrees across. */
    public ReadOnlyDoubleProperty sizeProperty() {
        return size.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty softnessProperty() {
        return softness.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<BrushMarks> marksProperty() {
        return marks.getReadOnlyProperty();
    }

    /** What the brush will do, and to which layer. */
    public ReadOnlyStringProperty hintProperty() {
        return hint.getReadOnlyProperty();
    }

    /** Whether a brush is in hand, so that a view should hand it the left button. */
    public boolean isActive() {
        return kind.get().isPresent();
    }

    public void pick(BrushKind picked) {
        hold(Optional.of(picked));
    }

    public void putDown() {
        hold(Optional.empty());
    }

    private void hold(Optional<BrushKind> held) {
        drag = null;
        preview.showStroke(null);
        unbaked = List.of();
        kind.set(held);
        refresh();
    }

    /** Drops the stroke under way, or else puts the brush down. */
    public void escape() {
        hold(drag == null ? Optional.empty() : kind.get());
    }

    public void setSize(double degrees) {
        size.set(Math.rint(100 * Math.max(Stroke.MIN_SIZE, Math.min(Stroke.MAX_SIZE, degrees))) / 100);
        refresh();
    }

    /** Larger for positive steps, and smaller for negative ones. */
    public void resize(int steps) {
        setSize(size.get() * StrictMath.pow(SIZE_STEP, steps));
    }

    public void setSoftness(double part) {
        softness.set(Math.rint(100 * Math.max(0, Math.min(1, part))) / 100);
        refresh();
    }

    public void hover(Vector3dc shown) {
        pointer = Optional.of(shown.normalize(new Vector3d()));
        refresh();
    }

    /** The pointer has left the picture. */
    public void leave() {
        pointer = Optional.empty();
        refresh();
    }

    /** Sets the place that the clone brush copies. Other brushes ignore it. */
    public void setSource(Vector3dc shown) {
        target().filter(layer -> kind.get().equals(Optional.of(BrushKind.CLONE)))
                .ifPresent(layer -> source = Optional.of(new Anchor(layer.id(), inLayer(layer, shown))));
        hover(shown);
    }

    /** Starts a stroke. With a clone brush that has no source yet, it sets that instead. */
    public void begin(Vector3dc shown) {
        BrushKind held = kind.get().orElse(null);
        if (held == null) {
            return;
        }
        Layer layer = target().orElse(null);
        notices.withdraw(TOPIC);
        if (layer == null || !isShown(layer)) {
            notices.post(TOPIC, Notices.Level.WARNING, hint.get());
        } else if (held == BrushKind.SKYLINE) {
            putDown();
            skies.hideSky(layer.id(), inLayer(layer, shown));
        } else if (held == BrushKind.CLONE && sourceIn(layer).isEmpty()) {
            setSource(shown);
        } else {
            drag = new Drag(held, layer.id(), new ArrayList<>(List.of(inLayer(layer, shown))));
            show(drag, layer);
        }
        hover(shown);
    }

    public void extend(Vector3dc shown) {
        addPoint(shown, POINT_SPACING);
        hover(shown);
    }

    private void addPoint(Vector3dc shown, double leastSpacing) {
        Layer layer = target().orElse(null);
        if (drag == null || layer == null) {
            return;
        }
        List<SkyPoint> points = drag.points;
        SkyPoint next = inLayer(layer, shown);
        SkyPoint last = points.get(points.size() - 1);
        if (!next.equals(last)
                && Math.toDegrees(next.direction().angle(last.direction())) >= leastSpacing * size.get()) {
            if (points.size() == Stroke.MAX_POINTS) {
                List<SkyPoint> everyOther = IntStream.range(0, points.size() / 2)
                        .mapToObj(index -> points.get(2 * index))
                        .toList();
                points.clear();
                points.addAll(everyOther);
            }
            points.add(next);
            show(drag, layer);
        }
    }

    /** What the remove brush fills in depends on the whole hole, so it shows only its trail. */
    private void show(Drag underWay, Layer layer) {
        if (underWay.kind != BrushKind.REMOVE) {
            preview.showStroke(change(layer, underWay));
        }
    }

    /** Makes the stroke under way an edit. */
    public void end() {
        pointer.ifPresent(last -> addPoint(last, 0));
        Drag ended = drag;
        Layer layer = target().orElse(null);
        drag = null;
        if (ended != null && layer != null) {
            // The trail stays until the bake shows what the stroke did.
            unbaked = marks.get().trail();
            boolean made = workspace
                    .document()
                    .edit(ended.kind.label() + " stroke", change(layer, ended))
                    .isPresent();
            unbaked = made && ended.kind == BrushKind.REMOVE ? unbaked : List.of();
        }
        preview.showStroke(null);
        refresh();
    }

    /** Adds the stroke as it is now, with the brush's present settings. */
    private UnaryOperator<Scene> change(Layer layer, Drag drawn) {
        Stroke stroke = new Stroke(size.get(), softness.get(), List.copyOf(drawn.points));
        if (drawn.kind.paintsMask()) {
            Mask mask = layer.mask().plus(new MaskStroke(stroke, drawn.kind == BrushKind.HIDE));
            return scene -> SceneList.LAYERS.change(scene, layer.id(), old -> old.withMask(mask));
        }
        if (layer.source() instanceof Paint paint) {
            Paint painted = paint.plus(
                    new PaintStroke(stroke, ink.color(), ink.opacityProperty().get(), drawn.kind == BrushKind.ERASE));
            return scene -> SceneList.LAYERS.change(scene, layer.id(), old -> old.withSource(painted));
        }
        Retouch retouch = Retouch.of(
                stroke, drawn.kind == BrushKind.CLONE ? sourceIn(layer).orElseThrow() : null);
        // The edit is made before the preview lets go of the stroke, which must not count twice meanwhile.
        return layer.source() instanceof ImageSource images
                ? scene -> ImageLayers.change(
                        scene,
                        layer.id(),
                        old -> old.withRepairs(images.repairs().plus(retouch)))
                : UnaryOperator.identity();
    }

    private Optional<Layer> target() {
        return drag == null
                ? kind.get().flatMap(held -> held.targetIn(workspace.state()))
                : SceneList.LAYERS.find(workspace.scene(), drag.layerId);
    }

    private boolean isShown(Layer layer) {
        return workspace.scene().sky().visibleLayers().contains(layer);
    }

    private Optional<SkyPoint> sourceIn(Layer layer) {
        return source.filter(anchor -> anchor.layerId.equals(layer.id())).map(Anchor::point);
    }

    private SkyPoint inLayer(Layer layer, Vector3dc shown) {
        return SkyPoint.of(
                workspace.scene().sky().resolved().rotationOf(layer).toSource().transform(shown, new Vector3d()));
    }

    private Vector3dc asShown(Layer layer, Vector3dc own) {
        return workspace.scene().sky().resolved().rotationOf(layer).fromSource(own);
    }

    private void refresh() {
        BrushKind held = kind.get().orElse(null);
        if (held == null) {
            marks.set(BrushMarks.NONE);
            hint.set("");
            return;
        }
        Optional<Layer> target = target();
        marks.set(new BrushMarks(
                Math.toRadians(size.get() / 2),
                softness.get(),
                pointer.filter(at -> held != BrushKind.SKYLINE),
                target.map(this::trail).orElse(List.of()),
                target.filter(layer -> held == BrushKind.CLONE).flatMap(this::sourceMark)));
        hint.set(target.map(layer -> describe(held, layer)).orElse(held.withoutTarget()));
    }

    private List<Vector3dc> trail(Layer layer) {
        return drag == null || drag.kind != BrushKind.REMOVE
                ? unbaked
                : drag.points.stream()
                        .map(point -> asShown(layer, point.direction()))
                        .toList();
    }

    /** During a stroke it moves with the pointer. */
    private Optional<Vector3dc> sourceMark(Layer layer) {
        return sourceIn(layer).map(from -> {
            if (drag == null || pointer.isEmpty()) {
                return asShown(layer, from.direction());
            }
            Retouch start = Retouch.of(new Stroke(size.get(), 0, drag.points.subList(0, 1)), from);
            return asShown(
                    layer,
                    start.toSource().transform(inLayer(layer, pointer.get()).direction()));
        });
    }

    private String describe(BrushKind held, Layer layer) {
        String name = "“" + layer.name() + "”";
        if (!isShown(layer)) {
            return name + " is hidden. Show it, or select another layer.";
        }
        return switch (held) {
            case REMOVE -> "Paint over what should go from " + name + ".";
            case CLONE ->
                sourceIn(layer).isEmpty()
                        ? "Click the place in " + name + " to copy from."
                        : "Paint to copy the marked place. %s-click or %s-click marks another."
                                .formatted(
                                        OperatingSystem.current().altKey(),
                                        OperatingSystem.current().shortcutKey());
            case SKYLINE -> "Click the open sky in " + name + ".";
            case PAINT -> "Paint on " + name + ".";
            case ERASE -> "Paint to erase the strokes of " + name + ".";
            case HIDE -> "Paint to hide parts of " + name + ".";
            case SHOW -> "Paint to show hidden parts of " + name + " again.";
        };
    }
}
