package dev.skywright.editor.viewport.handle;

import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.viewport.overlay.Pen;
import dev.skywright.render.Lens;
import dev.skywright.scene.Scene;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The handles of a selected object or light: 0 to 2 are the axes, and 3 the centre.
 *
 * @param centre the selection's place, from the camera
 */
public record Gizmo(GizmoMode mode, Movable selected, Lens lens, Vector3dc centre) {
    static final int NONE = -1;
    private static final int CENTRE = 3;
    private static final double ARM_PIXELS = 72;
    private static final double GRAB_PIXELS = 9;
    private static final int RING_STEPS = 48;

    static Optional<Gizmo> of(GizmoMode mode, Movable selected, Scene scene, double width, double height) {
        Lens lens = new Lens(
                scene.cameraFor(selected instanceof Movable.OfObject held
                        && held.object().backdrop()),
                width,
                height);
        Vector3d centre = lens.toward(selected.position().toVector());
        boolean inFront = lens.toEye(centre).z < 0;
        return inFront
                ? Optional.of(
                        new Gizmo(selected instanceof Movable.OfObject ? mode : GizmoMode.MOVE, selected, lens, centre))
                : Optional.empty();
    }

    public void draw(Pen pen, int active) {
        for (int axis = 0; axis < 3; axis++) {
            Color color = axis == active ? Color.WHITE : Pen.AXES.get(axis);
            List<Vector3d> points = outline(axis);
            pen.path(points, color, 2.5);
            pen.locate(points.get(points.size() - 1)).ifPresent(tip -> drawKnob(pen, tip, color));
        }
        pen.locate(centre).ifPresent(middle -> drawKnob(pen, middle, active == CENTRE ? Color.WHITE : Color.gray(0.8)));
    }

    private void drawKnob(Pen pen, Vector2dc at, Color color) {
        if (mode == GizmoMode.MOVE) {
            pen.disc(at.x(), at.y(), 6, color);
        } else if (mode == GizmoMode.SCALE) {
            pen.canvas().setFill(color);
            pen.canvas().fillRect(at.x() - 5, at.y() - 5, 10, 10);
        }
    }

    int handleAt(Vector2dc point) {
        if (mode != GizmoMode.ROTATE && onScreen(centre).distance(point) < GRAB_PIXELS) {
            return CENTRE;
        }
        return IntStream.range(0, 3)
                .boxed()
                .filter(axis -> distanceTo(axis, point) < GRAB_PIXELS)
                .min(Comparator.comparingDouble(axis -> distanceTo(axis, point)))
                .orElse(NONE);
    }

    /** The edit that a drag of a handle makes. {@code snap} keeps to quarter metres, 15 degrees or tenths. */
    UnaryOperator<Scene> dragged(int handle, Vector2dc from, Vector2dc to, boolean snap) {
        if (mode == GizmoMode.MOVE || !(selected instanceof Movable.OfObject held)) {
            Vector3d shift = handle == CENTRE
                    ? direction(to).sub(direction(from)).mul(-lens.toEye(centre).z)
                    : axis(handle).mul(along(handle, to) - along(handle, from));
            return selected.moveTo(Navigation.withinReach(selected.position()
                    .toVector()
                    .add(snap ? shift.mul(4).round().div(4) : shift)));
        }
        Vector2d middle = onScreen(centre);
        if (mode == GizmoMode.ROTATE) {
            // The picture's y points down, so its angles run clockwise, as turns about an axis pointing away do.
            double angle = from.sub(middle, new Vector2d()).angle(to.sub(middle, new Vector2d()))
                    * (axis(handle).dot(centre) > 0 ? 1 : -1);
            return held.replaceBy(Transforms.turned(
                    held.object(), axis(handle), snap ? Math.rint(angle * 12 / Math.PI) * Math.PI / 12 : angle));
        }
        double factor = handle == CENTRE
                ? Math.exp((to.x() - from.x() + from.y() - to.y()) / ARM_PIXELS / 2)
                : along(handle, to) / Math.max(along(handle, from), 1e-3 * armLength());
        factor = snap ? Math.rint(10 * factor) / 10 : factor;
        return held.replaceBy(Transforms.scaled(
                held.object(), handle == CENTRE ? new Vector3d(factor) : new Vector3d(1).setComponent(handle, factor)));
    }

    /** Scaling follows the object's own axes; moving and turning follow the world's. */
    private Vector3d axis(int index) {
        Vector3d unit = new Vector3d().setComponent(index, 1);
        return mode == GizmoMode.SCALE && selected instanceof Movable.OfObject held
                ? Transforms.rotationOf(held.object()).transform(unit)
                : unit;
    }

    /** Metres from the centre to the point of an axis that is nearest to the ray through a point. */
    private double along(int index, Vector2dc point) {
        Vector3d ray = direction(point).normalize();
        Vector3d axis = axis(index);
        double cosine = ray.dot(axis);
        return (cosine * ray.dot(centre) - axis.dot(centre)) / Math.max(1e-4, 1 - cosine * cosine);
    }

    private List<Vector3d> outline(int index) {
        if (mode != GizmoMode.ROTATE) {
            return List.of(new Vector3d(centre), axis(index).mul(armLength()).add(centre));
        }
        Vector3d axis = axis(index);
        return IntStream.rangeClosed(0, RING_STEPS)
                .mapToObj(step -> axis((index + 1) % 3)
                        .rotateAxis(2 * Math.PI * step / RING_STEPS, axis.x, axis.y, axis.z)
                        .mul(armLength())
                        .add(centre))
                .toList();
    }

    private double distanceTo(int axis, Vector2dc point) {
        List<Vector2d> path = outline(axis).stream().map(this::onScreen).toList();
        return IntStream.range(1, path.size())
                .mapToDouble(index -> {
                    Vector2d from = path.get(index - 1);
                    Vector2d to = path.get(index);
                    double distance = Intersectiond.findClosestPointOnLineSegment(
                                    from.x, from.y, 0, to.x, to.y, 0, point.x(), point.y(), 0, new Vector3d())
                            .distance(point.x(), point.y(), 0);
                    return Double.isNaN(distance) ? Double.MAX_VALUE : distance;
                })
                .min()
                .orElseThrow();
    }

    private double armLength() {
        return -lens.toEye(centre).z * ARM_PIXELS / lens.focalLength();
    }

    private Vector3d direction(Vector2dc point) {
        return lens.directionAt(point.x(), point.y());
    }

    private Vector2d onScreen(Vector3dc point) {
        return lens.toScreen(lens.toEye(point));
    }
}
