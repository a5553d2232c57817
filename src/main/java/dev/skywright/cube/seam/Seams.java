package dev.skywright.cube.seam;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A cube's seams. An edge beside a missing face has none. */
public record Seams(Map<Edge, Seam> edges) {
    public static final Seams NONE = new Seams(Map.of());
    /** A smaller fall in total cost can come about by chance. */
    private static final double CLEAR_GAIN = 1.5;

    public static Seams of(Map<Face, Borders> faces) {
        Map<Edge, Seam> edges = new LinkedHashMap<>();
        for (Edge edge : Edge.ALL) {
            Borders one = faces.get(edge.face());
            Borders other = faces.get(edge.other());
            if (one != null && other != null) {
                edges.put(
                        edge,
                        Seam.between(one.sides().get(edge.side()), other.sides().get(edge.otherSide())));
            }
        }
        return new Seams(edges);
    }

    /** The seams that show in a cube. */
    public static Seams of(Cubemap cube) {
        Map<Face, Image> faces = Face.ALL.stream().collect(Collectors.toMap(face -> face, cube::face));
        return of(Face.ALL.stream().collect(Collectors.toMap(face -> face, face -> Borders.of(cube.face(face)))))
                .asSeenIn(faces);
    }

    /**
     * These seams, scored as healing scores them on the upright pictures. Unlike the scores that rank layouts, these
     * call a seam bad only if nothing in the pictures explains it.
     */
    public Seams asSeenIn(Map<Face, Image> pictures) {
        Map<Edge, Seam> seen = new LinkedHashMap<>(edges);
        joins(pictures)
                .forEach((edge, join) -> seen.computeIfPresent(
                        edge, (same, seam) -> new Seam(seam.mismatch(), seam.detail(), join.score())));
        return new Seams(seen);
    }

    /** These seams, with each one counted as bad that has a line on either side in the upright pictures. */
    public Seams withLinesOf(Map<Face, Image> pictures) {
        Map<Edge, Seam> seen = new LinkedHashMap<>(edges);
        joins(pictures)
                .forEach((edge, join) -> seen.computeIfPresent(
                        edge,
                        (same, seam) ->
                                new Seam(seam.mismatch(), seam.detail(), Math.max(seam.score(), join.lineScore()))));
        return new Seams(seen);
    }

    public Seams without(List<Face> missing) {
        Map<Edge, Seam> left = new LinkedHashMap<>(edges);
        left.keySet().removeIf(edge -> missing.contains(edge.face()) || missing.contains(edge.other()));
        return new Seams(left);
    }

    static Map<Edge, Join> joins(Map<Face, Image> pictures) {
        Map<Edge, Join> joins = new LinkedHashMap<>();
        for (Edge edge : Edge.ALL) {
            Image one = pictures.get(edge.face());
            Image other = pictures.get(edge.other());
            if (one != null && other != null) {
                joins.put(edge, new Join(new Margin(one, edge.side()), new Margin(other, edge.otherSide())));
            }
        }
        return joins;
    }

    public List<Edge> bad() {
        return edges.entrySet().stream()
                .filter(edge -> edge.getValue().isBad())
                .map(Map.Entry::getKey)
                .toList();
    }

    public double cost() {
        return edges.values().stream().mapToDouble(Seam::cost).sum();
    }

    /** Whether these mend at least half of the other's bad seams, by more than chance would. */
    public boolean clearlyBeats(Seams other) {
        return 2 * bad().size() <= other.bad().size()
                && bad().size() < other.bad().size()
                && cost() < other.cost() - CLEAR_GAIN;
    }

    /** "1 bad seam", "3 bad seams" or "no bad seams". */
    public String summary() {
        return (bad().isEmpty() ? "no" : bad().size()) + (bad().size() == 1 ? " bad seam" : " bad seams");
    }
}
