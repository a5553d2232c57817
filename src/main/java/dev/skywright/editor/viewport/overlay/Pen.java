package dev.skywright.editor.viewport.overlay;

import dev.skywright.render.Lens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Draws 3D lines, shapes and labels over the viewport. Points are given from the camera, along the world's axes.
 * Its colours lie on the sky and not on the window, so they are the same in both themes.
 */
public record Pen(GraphicsContext canvas, Lens lens) {
    public static final Color ACCENT = Color.web("#58a6ff");
    public static final Color SELECTED = Color.web("#ffb347");
    public static final List<Color> AXES = List.of(Color.web("#ff6b6b"), Color.web("#7ed957"), Color.web("#5aa9ff"));
    private static final Color SHADOW = Color.rgb(0, 0, 0, 0.4);

    public void line(Vector3dc from, Vector3dc to, Color color, double width) {
        path(List.of(from, to), color, width);
    }

    /** A line through all the points, with a dark rim so that it shows on any sky. */
    public void path(List<? extends Vector3dc> points, Color color, double width) {
        canvas.beginPath();
        for (int index = 1; index < points.size(); index++) {
            List<Vector2d> ends = visiblePart(points.subList(index - 1, index + 1));
            for (Vector2d end : ends) {
                canvas.moveTo(ends.get(0).x, ends.get(0).y);
                canvas.lineTo(end.x, end.y);
            }
        }
        canvas.setLineCap(StrokeLineCap.ROUND);
        canvas.setStroke(SHADOW);
        canvas.setLineWidth(width + 1.5);
        canvas.stroke();
        canvas.setStroke(color);
        canvas.setLineWidth(width);
        canvas.stroke();
    }

    public void fill(List<? extends Vector3dc> corners, Color color) {
        List<Vector2d> visible = visiblePart(corners);
        canvas.setFill(color);
        canvas.fillPolygon(
                visible.stream().mapToDouble(Vector2d::x).toArray(),
                visible.stream().mapToDouble(Vector2d::y).toArray(),
                visible.size());
    }

    public void label(Vector3dc at, String text, double size) {
        locate(at).ifPresent(point -> label(point.x, point.y, text, size));
    }

    public void label(double x, double y, String text, double size) {
        font(size);
        canvas.setLineJoin(StrokeLineJoin.ROUND);
        canvas.setStroke(Color.rgb(0, 0, 0, 0.6));
        canvas.setLineWidth(3);
        canvas.strokeText(text, x, y);
        canvas.setFill(Color.WHITE);
        canvas.fillText(text, x, y);
    }

    public void disc(double x, double y, double radius, Color color) {
        canvas.setFill(color);
        canvas.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public void font(double size) {
        canvas.setFont(Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, size));
        canvas.setTextAlign(TextAlignment.CENTER);
        canvas.setTextBaseline(VPos.CENTER);
    }

    /** Where a point lies in the picture, if it is in view. */
    public Optional<Vector2d> locate(Vector3dc point) {
        return visiblePart(List.of(point)).stream().findFirst();
    }

    /** A convex polygon cut to the view, by Sutherland and Hodgman's method. */
    private List<Vector2d> visiblePart(List<? extends Vector3dc> corners) {
        double across = (lens.width() / 2 + 8) / lens.focalLength();
        double up = (lens.height() / 2 + 8) / lens.focalLength();
        List<Vector3d> polygon = corners.stream().map(lens::toEye).toList();
        for (int side = -1; side <= 1; side += 2) {
            polygon = cut(cut(polygon, new Vector3d(side, 0, -across)), new Vector3d(0, side, -up));
        }
        return polygon.stream().filter(point -> point.z < 0).map(lens::toScreen).toList();
    }

    private static List<Vector3d> cut(List<Vector3d> polygon, Vector3dc inward) {
        List<Vector3d> kept = new ArrayList<>();
        for (int index = 0; index < polygon.size(); index++) {
            Vector3d from = polygon.get(index);
            Vector3d to = polygon.get((index + 1) % polygon.size());
            double start = from.dot(inward);
            double end = to.dot(inward);
            if (start >= 0) {
                kept.add(from);
            }
            if ((start >= 0) != (end >= 0)) {
                kept.add(from.lerp(to, start / (start - end), new Vector3d()));
            }
        }
        return kept;
    }
}
