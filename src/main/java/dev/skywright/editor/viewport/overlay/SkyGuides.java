package dev.skywright.editor.viewport.overlay;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.render.Lens;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The overlays that belong to the sky. Faces are drawn where the sky's turn has carried their images. */
public record SkyGuides(Pen pen, SkyRotation turn) {
    private static final int DASHES = 16;
    private static final double COMPASS_RADIUS = 26;

    /** The face whose image lies under a point of the picture. */
    public static Face faceAt(Lens lens, SkyRotation turn, double x, double y) {
        return Face.of(turn.toSource().transform(Lens.flipHandedness(lens.directionAt(x, y))));
    }

    public void faceNames() {
        Face.ALL.forEach(face -> pen.label(toWorld(face.centre()), face.label(), 20));
    }

    public void edges() {
        Face.ALL.forEach(face -> pen.path(outline(face), Color.gray(1, 0.7), 1));
    }

    public void horizon() {
        List<Vector3d> ring = IntStream.rangeClosed(0, 4)
                .mapToObj(quarter -> new Vector3d(0, 0, 1).rotateY(quarter * Math.PI / 2))
                .toList();
        pen.path(ring, Color.web("#ffe08a"), 1);
    }

    /** Lights up the face that would take a drop. */
    public void dropTarget(Face face) {
        pen.fill(outline(face), Pen.ACCENT.deriveColor(0, 1, 1, 0.3));
        pen.path(outline(face), Pen.ACCENT, 3);
    }

    public void selected(Face face) {
        pen.path(outline(face), Pen.SELECTED, 1.5);
    }

    /** Dashed, so that the seam itself can still be seen. */
    public void seam(Edge edge) {
        for (int dash = 0; dash < DASHES; dash++) {
            double from = (2.0 * dash + 0.5) / DASHES - 1;
            pen.line(toWorld(edge.point(from)), toWorld(edge.point(from + 0.6 / DASHES)), Pen.AXES.get(0), 2);
        }
    }

    public Optional<Edge> seamAt(List<Edge> edges, double x, double y) {
        return edges.stream()
                .filter(edge -> IntStream.rangeClosed(-100, 100)
                        .anyMatch(step -> pen.locate(toWorld(edge.point(step / 100.0)))
                                .filter(at -> at.distance(x, y) < 7)
                                .isPresent()))
                .findFirst();
    }

    /** The cube's axes, so that each letter points at the face of its name. */
    public void compass() {
        double x = pen.lens().width() - 50;
        double y = 50;
        pen.disc(x, y, COMPASS_RADIUS + 14, Color.rgb(0, 0, 0, 0.3));
        Face.ALL.stream()
                .sorted(Comparator.comparingDouble(face -> inEye(face).z))
                .forEach(face -> {
                    Color color = Pen.AXES.get(face.ordinal() / 2);
                    double tipX = x + COMPASS_RADIUS * inEye(face).x;
                    double tipY = y - COMPASS_RADIUS * inEye(face).y;
                    if (face.ordinal() % 2 == 1) {
                        pen.disc(tipX, tipY, 4, color.deriveColor(0, 0.8, 0.8, 0.8));
                        return;
                    }
                    pen.canvas().setStroke(color);
                    pen.canvas().setLineWidth(2);
                    pen.canvas().strokeLine(x, y, tipX, tipY);
                    pen.disc(tipX, tipY, 9, color);
                    pen.font(11);
                    pen.canvas().setFill(Color.gray(0.1));
                    pen.canvas().fillText("XYZ".substring(face.ordinal() / 2, face.ordinal() / 2 + 1), tipX, tipY);
                });
    }

    private Vector3d inEye(Face face) {
        return pen.lens().toEye(Lens.flipHandedness(face.centre()));
    }

    private List<Vector3d> outline(Face face) {
        return Stream.of(new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}})
                .map(corner -> toWorld(face.direction(corner[0], corner[1], new Vector3d())))
                .toList();
    }

    private Vector3d toWorld(Vector3dc source) {
        return Lens.flipHandedness(turn.fromSource(source));
    }
}
