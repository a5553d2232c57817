package dev.skywright.editor.viewport;

import dev.skywright.cube.Face;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Preferences;
import dev.skywright.editor.model.Selection;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.model.SkyPreview;
import dev.skywright.render.Frame;
import dev.skywright.render.Lens;
import dev.skywright.render.Picker;
import dev.skywright.render.mesh.Model;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneObject;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;

/** The 3D view: asks for a frame whenever something that it shows has changed, and draws the overlays on top. */
public final class Viewport extends StackPane {
    /** Whether the left button orbits instead of looking. */
    public final BooleanProperty orbiting = new SimpleBooleanProperty();
    /** The face that would take the file being dragged. */
    public final ObjectProperty<Optional<Face>> dropTarget = new SimpleObjectProperty<>(Optional.empty());

    private final Session session;
    private final Document document;
    private final SkyPreview preview;
    private final RenderLoop loop;
    private final Canvas overlay = new Canvas();
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::outputScaleXProperty)
            .orElse(1);

    public Viewport(Session session, SkyPreview preview, RenderLoop loop) {
        this.session = session;
        this.preview = preview;
        this.loop = loop;
        document = session.document();
        setId("viewport");
        setAccessibleText("3D view");
        setFocusTraversable(true);
        setMinSize(0, 0);
        overlay.setManaged(false);
        getChildren().addAll(loop.presenter().node(), overlay);
        new Flight(this, document);
        new MouseNavigation(this, document, orbiting);
        addEventFilter(MouseEvent.MOUSE_PRESSED, press -> requestFocus());
        setOnMouseClicked(this::select);
        layoutBoundsProperty().addListener((property, before, bounds) -> {
            setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
            overlay.setWidth(bounds.getWidth());
            overlay.setHeight(bounds.getHeight());
            requestFrame();
        });
        scale.addListener((property, before, after) -> requestFrame());
        preview.bakedProperty().addListener((property, before, after) -> requestFrame());
        document.watch(this::requestFrame);
        InvalidationListener redraw = changed -> drawOverlays();
        loop.shownProperty().addListener(redraw);
        session.preferences().addListener(redraw);
        dropTarget.addListener(redraw);
        document.stateProperty()
                .map(Document.State::selection)
                .addListener((property, before, after) -> drawOverlays());
    }

    /** The face whose image lies under a point of this node. */
    public Face faceAt(double x, double y) {
        return SkyGuides.faceAt(lens(document.scene()), document.scene().sky().turn(), x, y);
    }

    private Lens lens(Scene scene) {
        return new Lens(scene.camera(), getWidth(), getHeight());
    }

    private void requestFrame() {
        int width = (int) Math.round(getWidth() * scale.getValue().doubleValue());
        int height = (int) Math.round(getHeight() * scale.getValue().doubleValue());
        if (width > 0 && height > 0) {
            preview.bakedProperty()
                    .get()
                    .ifPresent(baked -> loop.request(new Frame(document.scene(), baked.cube(), width, height)));
        }
    }

    private void select(MouseEvent click) {
        if (click.getButton() == MouseButton.PRIMARY && click.isStillSincePress()) {
            document.select(Picker.pick(document.scene(), lens(document.scene()), click.getX(), click.getY())
                    .map(hit -> Selection.object(hit.object()))
                    .orElse(Selection.face(document.activeLayer(), faceAt(click.getX(), click.getY()))));
        }
    }

    // They use the scene of the picture on the screen, so they never run ahead of it.
    private void drawOverlays() {
        Preferences wanted = session.preferences().get();
        Optional<Face> target = dropTarget.get();
        Scene scene =
                loop.shownProperty().get().map(shown -> shown.frame().scene()).orElse(document.scene());
        overlay.getGraphicsContext2D().clearRect(0, 0, overlay.getWidth(), overlay.getHeight());
        Pen pen = new Pen(overlay.getGraphicsContext2D(), lens(scene));
        SkyGuides sky = new SkyGuides(pen, scene.sky().turn());
        if (wanted.edges()) {
            sky.edges();
        }
        if (wanted.horizon()) {
            sky.horizon();
        }
        Optional.ofNullable(document.selection().face()).ifPresent(sky::selected);
        target.ifPresent(sky::dropTarget);
        if (wanted.faceNames() || target.isPresent()) {
            sky.faceNames();
        }
        if (document.selection().in(scene).orElse(null) instanceof SceneObject object) {
            new ObjectGuides(pen).selected(object, Model.of(object.shape()));
        }
        if (wanted.compass()) {
            sky.compass();
        }
    }
}
