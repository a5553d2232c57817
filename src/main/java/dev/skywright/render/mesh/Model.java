package dev.skywright.render.mesh;

import dev.skywright.image.Image;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What an object is drawn from. */
public record Model(List<Part> parts, Box bounds) {
    /**
     * One mesh and its own material.
     *
     * @param color linear light
     * @param alphaTested whether the texture's alpha cuts holes instead of blending
     */
    public record Part(Mesh mesh, Vector3dc color, double opacity, @Nullable Image texture, boolean alphaTested) {}

    static Model of(Mesh mesh) {
        return of(List.of(new Part(mesh, new Vector3d(1), 1, null, false)));
    }

    static Model of(List<Part> parts) {
        return new Model(parts, parts.stream().map(part -> part.mesh.bounds()).reduce(Box.EMPTY, Box::union));
    }

    public Mesh.Hit firstHit(Vector3dc origin, Vector3dc direction) {
        return parts.stream()
                .map(part -> part.mesh.firstHit(origin, direction))
                .reduce(Mesh.Hit.NONE, Mesh.Hit::nearer);
    }
}
