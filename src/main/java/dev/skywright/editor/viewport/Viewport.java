package dev.skywright.editor.viewport;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.editor.day.RuledLayer;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.faces.SeamWatch;
import dev.skywright.editor.layers.LayerEdits;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.editor.preview.IblPreview;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.editor.viewport.handle.GizmoDrag;
import dev.skywright.editor.viewport.handle.GizmoMode;
import dev.skywright.editor.viewport.overlay.ObjectGuides;
import dev.skywright.editor.viewport.overlay.Pen;
import dev.skywright.editor.viewport.overlay.SkyGuides;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.render.DepthPrecision;
import dev.skywright.render.Frame;
import dev.skywright.render.Lens;
import dev.skywright.render.Picker;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import javafx.util.Duration;
import org.joml.Vector3d;

/** The 3D view: asks for a frame whenever something that it shows has changed, and says what is under the pointer. */
public final class Viewport extends StackPane {
    private static final Duration REST = Duration.millis(300);

    /** In orbit distances. A model that is dropped near the horizon would otherwise stand too far away to be seen. */
    private static final double FARTHEST_DROP = 10;

    /** Whether the left button orbits instead of looking. */
    public final BooleanProperty orbiting = new SimpleBooleanProperty();
    /** The face that would take the file being dragged. */
    public final ObjectProperty<Optional<Face>> dropTarget = new SimpleObjectProperty<>(Optional.empty());
    /** What is under the pointer, in words. */
    public final StringProperty readout = new SimpleStringProperty("");

    /** What the user can do next, shown over the picture. */
    public final StringProperty hint = new SimpleStringProperty("");

    /** Whether clipping is marked. */
    public final BooleanProperty falseColour = new SimpleBooleanProperty();

    public final Playback playback = new Playback();
    public final SkyClicks clicks = new SkyClicks(this);

    /** Over the picture and its guides, for the marks of a tool. */
    public final Group toolLayer = new Group();

    private final PreferenceStore preferences;
    private final Workspace workspace;
    private final SkyPreview preview;
    private final IblPreview light;
    private final ObservableValue<Assets> assets;
    private final SeamWatch seams;
    private final RenderLoop loop;
    private final GizmoDrag gizmos;
    private final SkyHandleDrag skyHandles;
    private final LayerEdits sky;
    private final Canvas overlay = new Canvas();
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::outputScaleXProperty)
            .orElse(1);
    private Optional<Picker> picker = Optional.empty();
    private boolean overlaysShown;

    public Viewport(
            Workspace workspace,
            PreferenceStore preferences,
            LayerEdits sky,
            SkyPreview preview,
            IblPreview light,
            ObservableValue<Assets> assets,
            SeamWatch seams,
            RenderLoop loop) {
        this.seams = seams;
        this.preferences = preferences;
        this.preview = preview;
        this.light = light;
        this.assets = assets;
        this.loop = loop;
        this.workspace = workspace;
        setId("viewport");
        setAccessibleText("3D view");
        setFocusTraversable(true);
        setMinSize(0, 0);
        overlay.setManaged(false);
        toolLayer.setManaged(false);
        toolLayer.setMouseTransparent(true);
        Region ring = new Region();
        ring.getStyleClass().add("focus-ring");
        ring.setMouseTransparent(true);
        loop.presenterProperty()
                .subscribe(picked -> getChildren().setAll(picked.presenter().node(), overlay, toolLayer, ring));
        gizmos = new GizmoDrag(this, workspace);
        skyHandles = new SkyHandleDrag(this, workspace, sky);
        this.sky = sky;
        keepOneToolInHand();
        new Flight(this, workspace);
        new MouseNavigation(this, workspace, orbiting);
        addEventFilter(MouseEvent.MOUSE_PRESSED, press -> requestFocus());
        setOnMouseClicked(this::select);
        setOnMouseMoved(mouse -> readout.set(describe(mouse.getX(), mouse.getY())));
        setOnMouseExited(mouse -> readout.set(""));
        layoutBoundsProperty().subscribe(bounds -> {
            setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
            overlay.setWidth(bounds.getWidth());
            overlay.setHeight(bounds.getHeight());
        });
        List.of(
                        layoutBoundsProperty(),
                        scale,
                        preview.bakedProperty(),
                        preview.live().behindProperty(),
                        preview.repairingProperty(),
                        light.madeProperty(),
                        assets,
                        workspace.stateProperty(),
                        falseColour,
                        playback.seconds)
                .forEach(input -> input.subscribe(value -> {
                    picker = Optional.empty();
                    if (!preview.live().behindProperty().get()) {
                        requestFrame();
                    }
                }));
        preview.live().skyProperty().subscribe(live -> requestFrame());
        List.of(
                        loop.shownProperty(),
                        preferences.property(),
                        dropTarget,
                        hint,
                        seams.seamsProperty(),
                        gizmos.mode,
                        gizmos.handle,
                        workspace.stateProperty().map(Document.State::selection))
                .forEach(input -> input.subscribe(value -> drawOverlays()));
        loop.shownProperty()
                .subscribe(shown -> shown.ifPresent(last -> last.frame().live().ifPresent(live -> preview.live()
                        .frameTook(live, last.stats().milliseconds()))));
    }

    /** A colour, too, is picked only for the item that asked. */
    private void keepOneToolInHand() {
        preview.repairingProperty().addListener((property, was, repairing) -> {
            if (repairing) {
                clicks.cancel();
            }
        });
        workspace.stateProperty().map(Document.State::selection).subscribe(selection -> clicks.cancel());
        workspace.documentProperty().subscribe(document -> clicks.cancel());
    }

    public ObjectProperty<GizmoMode> gizmoMode() {
        return gizmos.mode;
    }

    /** The face whose image lies under a point of this node. */
    public Face faceAt(double x, double y) {
        return SkyGuides.faceAt(lens(), ImageLayers.faceRotation(workspace.scene(), workspace.selection()), x, y);
    }

    /** The unit direction under a point of this node, in the cube's space. */
    public Vector3d directionAt(double x, double y) {
        return Lens.flipHandedness(lens().directionAt(x, y)).normalize();
    }

    public void startLevelling() {
        clicks.ask(
                List.of("Click a point on the horizon.", "Click a second point on the horizon, far from the first."),
                points -> sky.level(points.get(0), points.get(1)));
    }

    /** Asks for a click, and hands on the sky's colour there as it is shown. */
    public void pickColor(Consumer<Rgb> picked) {
        clicks.ask(
                List.of("Click the colour to take from the sky."),
                points -> preview.bakedProperty().get().ifPresent(baked -> {
                    Sky shown = workspace.scene().sky();
                    float[] light = Probe.light(baked.parallaxLayersFor(shown), points.get(0));
                    shown.displayTransform().show(light, 1);
                    picked.accept(Rgb.ofLinear(new Vector3d(light)));
                }));
    }

    /** The world position under a point of this node: on an object, on the floor, or else on the floor below the camera's pivot. */
    public Vector3d groundAt(double x, double y) {
        Camera camera = workspace.scene().camera();
        Vector3d eye = camera.position().toVector();
        Vector3d ray = lens().directionAt(x, y);
        double toFloor = -eye.y / ray.y;
        return pick(x, y)
                .filter(hit -> !hit.backdrop())
                .map(Picker.Hit::depth)
                .or(() -> Optional.of(toFloor).filter(depth -> depth > 0 && depth < FARTHEST_DROP * camera.orbit()))
                .map(depth -> eye.fma(depth, ray, new Vector3d()))
                .orElseGet(() -> eye.fma(camera.orbit(), ray, new Vector3d()).setComponent(1, 0));
    }

    public Lens lens() {
        return new Lens(workspace.scene().camera(), getWidth(), getHeight());
    }

    /** A repair tool sees the sky alone and at rest, so that a stroke lands on what is under the pointer. */
    private Scene shownScene() {
        Scene scene = workspace.scene().resolved();
        return preview.repairingProperty().get()
                ? Scene.DEFAULT.withSky(scene.sky()).withCamera(scene.camera().withPosition(Vec3.ZERO))
                : scene;
    }

    private void requestFrame() {
        Scene scene = shownScene();
        if (preview.repairingProperty().get()) {
            playback.playing.set(false);
            playback.seconds.set(0);
        }
        playback.playing.set(playback.playing.get() && scene.isAnimated());
        int width = (int) Math.round(getWidth() * scale.getValue().doubleValue());
        int height = (int) Math.round(getHeight() * scale.getValue().doubleValue());
        if (width > 0 && height > 0) {
            preview.bakedProperty()
                    .get()
                    .ifPresent(baked -> loop.request(new Frame(
                                    scene,
                                    baked.parallaxLayersFor(scene.sky()),
                                    light.madeProperty()
                                            .get()
                                            .filter(any -> scene.needsIbl() || scene.splitsSun())
                                            .map(made -> made.mapsFor(scene.sky())),
                                    assets.getValue(),
                                    width,
                                    height,
                                    playback.seconds.get())
                            .withFalseColour(falseColour.get())
                            .withLive(preview.live()
                                    .skyProperty()
                                    .get()
                                    .or(() -> baked.movingIn(scene, playback.seconds.get())))));
        }
    }

    /** Hands on the frame that is shown, whenever its scene has been at rest for a moment. */
    public void whenAtRest(Consumer<Frame> listener) {
        PauseTransition rest = new PauseTransition(REST);
        rest.setOnFinished(event -> loop.shownProperty().get().ifPresent(shown -> listener.accept(shown.frame())));
        loop.shownProperty()
                .map(shown -> shown.map(
                        last -> List.of(last.frame().scene(), last.frame().assets())))
                .subscribe(changed -> rest.playFromStart());
    }

    private Optional<Picker.Hit> pick(double x, double y) {
        picker = picker.or(() -> Optional.of(new Picker(shownScene(), assets.getValue(), getWidth(), getHeight())));
        return picker.orElseThrow().pick(x, y);
    }

    private String describe(double x, double y) {
        Scene scene = workspace.scene();
        DepthPrecision precision =
                new DepthPrecision(scene.camera(), scene.rendering().depthBits());
        return pick(x, y)
                .map(hit -> "%s at %s, depth resolution %s"
                        .formatted(
                                scene.objects().get(hit.object()).name(),
                                DepthPrecision.length(hit.depth()),
                                DepthPrecision.length(precision.resolutionAt(hit.depth()))))
                .orElseGet(() -> faceAt(x, y).label()
                        + preview.bakedProperty()
                                .get()
                                .map(baked ->
                                        ", " + Probe.describe(baked.parallaxLayersFor(scene.sky()), directionAt(x, y)))
                                .orElse(""));
    }

    private void select(MouseEvent click) {
        double x = click.getX();
        double y = click.getY();
        if (click.getButton() != MouseButton.PRIMARY
                || !click.isStillSincePress()
                || gizmos.tookPress()
                || clicks.take(directionAt(x, y))) {
            return;
        }
        Pen pen = new Pen(overlay.getGraphicsContext2D(), lens());
        Optional<Edge> seam = new SkyGuides(pen, ImageLayers.faceRotation(workspace.scene(), workspace.selection()))
                .seamAt(badSeams(), x, y);
        if (seam.isPresent()) {
            seams.flyTo(seam.get());
        } else {
            Selection hit = new ObjectGuides(pen)
                    .lightAt(workspace.scene().lights(), x, y)
                    .or(() -> pick(x, y)
                            .map(object -> SceneList.OBJECTS.select(workspace
                                    .scene()
                                    .objects()
                                    .get(object.object())
                                    .id())))
                    .or(() -> skyHandles.layerAt(x, y).map(SceneList.LAYERS::select))
                    .orElse(workspace.state().faceSelection(faceAt(x, y)));
            boolean extending = click.isShortcutDown() || click.isShiftDown();
            workspace
                    .document()
                    .select(
                            extending && hit instanceof Selection.OfItem<?> item
                                    ? workspace.selection().toggling(item)
                                    : hit);
        }
    }

    private List<Edge> badSeams() {
        return preferences.get().seamMarks() && !preview.repairingProperty().get()
                ? seams.seamsProperty().get().bad()
                : List.of();
    }

    /** No guides are drawn before this, so that the first frame need not wait for fonts. */
    public void showOverlays() {
        overlaysShown = true;
        drawOverlays();
    }

    private void drawOverlays() {
        if (!overlaysShown) {
            return;
        }

        loop.shownProperty().get().ifPresent(shown -> new Overlays(
                        shown.frame(),
                        workspace.selection(),
                        preferences.get(),
                        dropTarget.get(),
                        badSeams(),
                        gizmos,
                        hint.get(),
                        clicks.last.get(),
                        Optional.ofNullable(workspace.scene().sky().timeOfDay()),
                        RuledLayer.of(workspace.scene(), workspace.selection()).flatMap(RuledLayer::path))
                .draw(overlay));
    }
}
