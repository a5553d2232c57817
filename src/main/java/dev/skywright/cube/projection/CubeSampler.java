package dev.skywright.cube.projection;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads a cubemap by direction. A footprint that leaves its face goes on in the neighbour. */
public record CubeSampler(Cubemap cube) implements Environment.ByTexel {
    @Override
    public int faceSize() {
        return cube.size();
    }

    @Override
    public PixelFormat format() {
        return cube.face(Face.PX).filteredFormat();
    }

    @Override
    public void add(Ray ray, float[] rgba, int at) {
        Face face = Face.of(ray.direction);
        Image image = cube.face(face);
        int size = image.width();
        double u = face.u(ray.direction);
        double v = face.v(ray.direction);
        double perUnit = size / (2 * ray.direction.dot(face.centre()));
        double spanX = ray.span(perUnit * spread(ray, face, face.right(), u), size);
        double spanY = ray.span(perUnit * spread(ray, face, face.down(), v), size);
        double left = (u + 1) * size / 2 - spanX / 2;
        double top = (v + 1) * size / 2 - spanY / 2;
        for (int y = Span.first(top); y < top + spanY; y++) {
            double rowWeight = Span.coverage(y, top, spanY) / (spanX * spanY);
            for (int x = Span.first(left); x < left + spanX; x++) {
                float weight = (float) (rowWeight * Span.coverage(x, left, spanX));
                if (x >= 0 && y >= 0 && x < size && y < size) {
                    image.format().add(image.row(y), x, weight, rgba, at);
                } else {
                    Vector3d beyond = face.direction(Face.coordinate(x, size), Face.coordinate(y, size), ray.scratch);
                    addNearest(beyond, weight, rgba, at);
                }
            }
        }
    }

    private static double spread(Ray ray, Face face, Vector3dc axis, double coordinate) {
        return Span.length(
                ray.stepRight.dot(axis) - coordinate * ray.stepRight.dot(face.centre()),
                ray.stepDown.dot(axis) - coordinate * ray.stepDown.dot(face.centre()));
    }

    private void addNearest(Vector3dc direction, float weight, float[] rgba, int at) {
        Face face = Face.of(direction);
        Image image = cube.face(face);
        int size = image.width();
        int x = Math.min(size - 1, (int) ((face.u(direction) + 1) * size / 2));
        int y = Math.min(size - 1, (int) ((face.v(direction) + 1) * size / 2));
        image.format().add(image.row(y), x, weight, rgba, at);
    }
}
