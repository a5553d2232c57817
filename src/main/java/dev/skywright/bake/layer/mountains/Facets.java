package dev.skywright.bake.layer.mountains;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Mountains;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The land as flat triangles, whose corners lie on its summits, ridges and valleys.
 *
 * @param relief the same shape on the grid, which casts the shadows
 * @param table the list that shaders/layers/mountains/facets.glsl describes
 * @param strength how far the land has turned from its smooth shape to the triangles
 */
record Facets(Relief relief, DataTexture table, double strength) {
    /** The setting up to which the triangles fade in. */
    private static final double FADE_IN = 0.1;
    /** The angle between corners at the setting's two ends. */
    private static final double FINEST = 0.05;

    private static final double COARSEST = 0.26;
    /** The triangles under the viewer are as large as those at this radius. */
    private static final double EVEN_RADIUS = 0.45;

    private static final double OUTER_RADIUS = 16;
    /** The places near its own that each corner chooses from. */
    private static final int CANDIDATES = 40;
    /** The table lists a triangle for each cell of this grid, from which the shader walks to the right one. */
    private static final PolarGrid STARTS = new PolarGrid(128);

    private static final Cache<List<Object>, Facets> CACHE = new Cache<>(facets -> facets.table.bytes()
            + facets.relief.heights().bytes()
            + facets.relief.surface().bytes());

    static Facets of(Mountains land, Progress progress) {
        return CACHE.get(List.of(land.landform(), land.seed(), land.ruggedness(), land.facets()), () -> {
            float[] smooth = Relief.of(land, progress).heights().values();
            List<Triangulation.Triangle> mesh =
                    mesh(smooth, org.joml.Math.lerp(FINEST, COARSEST, land.facets()), land.seed());
            double strength = Math.min(1, land.facets() / FADE_IN);
            Vector3d[] planes = mesh.stream().map(Facets::plane).toArray(Vector3d[]::new);
            int[] owners = owners(mesh, Relief.GRID);
            float[] xs = Relief.GRID.map((x, z) -> x);
            float[] zs = Relief.GRID.map((x, z) -> z);
            float[] heights = new float[smooth.length];
            for (int cell = 0; cell < heights.length; cell++) {
                heights[cell] = (float) org.joml.Math.lerp(
                        smooth[cell], Math.max(0, planes[owners[cell]].dot(xs[cell], zs[cell], 1)), strength);
            }
            return new Facets(Relief.of(heights), table(mesh, planes, land.seed()), strength);
        });
    }

    LayerShader addTo(LayerShader shader) {
        return shader.defining("FACETS").with("facets", table).with("facetStrength", strength);
    }

    /** Rings of corners, which lie further apart with their distance so that all triangles look equally large. */
    private static List<Triangulation.Triangle> mesh(float[] heights, double angle, int seed) {
        Triangulation triangulation = new Triangulation();
        SplittableRandom random = new SplittableRandom(seed);
        double radius = angle * EVEN_RADIUS / 2;
        while (radius < OUTER_RADIUS) {
            double spacing = angle * Math.max(radius, EVEN_RADIUS);
            int count = (int) Math.round(2 * Math.PI * radius / spacing);
            double start = random.nextDouble();
            for (int index = 0; index < count; index++) {
                double azimuth = 2 * Math.PI * (index + start) / count;
                triangulation.add(corner(
                        heights,
                        radius * StrictMath.sin(azimuth),
                        radius * StrictMath.cos(azimuth),
                        0.4 * spacing,
                        random));
            }
            radius += 0.9 * spacing;
        }
        return triangulation.triangles();
    }

    /** The place within reach that stands out most from the slope through it. Crests count for more than gullies. */
    private static Vector3d corner(float[] heights, double x, double z, double reach, SplittableRandom random) {
        Vector3d best = new Vector3d();
        double bestScore = -1;
        for (int candidate = 0; candidate < CANDIDATES; candidate++) {
            double atX = x + reach * random.nextDouble(-1, 1);
            double atZ = z + reach * random.nextDouble(-1, 1);
            double height = heightAt(heights, atX, atZ);
            double away = 2 * reach;
            double convex = 4 * height
                    - heightAt(heights, atX + away, atZ)
                    - heightAt(heights, atX - away, atZ)
                    - heightAt(heights, atX, atZ + away)
                    - heightAt(heights, atX, atZ - away);
            double score = Math.max(convex, -0.7 * convex);
            if (score > bestScore) {
                bestScore = score;
                best.set(atX, atZ, height);
            }
        }
        return best;
    }

    private static double heightAt(float[] heights, double x, double z) {
        PolarGrid grid = Relief.GRID;
        double radius = Math.max(PolarGrid.INNER_RADIUS, Math.sqrt(x * x + z * z));
        return heights[
                grid.index((int) ((StrictMath.atan2(x, z) + Math.PI) / grid.step()), (int)
                        (StrictMath.log(radius / PolarGrid.INNER_RADIUS) / grid.step()))];
    }

    /** The height over a triangle is this vector's dot product with (x, z, 1). */
    private static Vector3d plane(Triangulation.Triangle triangle) {
        Vector3dc first = triangle.corners().get(0);
        Vector3d normal = triangle.corners()
                .get(1)
                .sub(first, new Vector3d())
                .cross(triangle.corners().get(2).sub(first, new Vector3d()));
        return new Vector3d(-normal.x, -normal.y, normal.dot(first)).div(normal.z);
    }

    /** The index of the triangle over each cell of a grid. */
    private static int[] owners(List<Triangulation.Triangle> mesh, PolarGrid grid) {
        float[] xs = grid.map((x, z) -> x);
        float[] zs = grid.map((x, z) -> z);
        int[] owners = new int[grid.cells()];
        int owner = 0;
        for (int cell = 0; cell < owners.length; cell++) {
            int edge = 0;
            while (edge < 3) {
                List<Vector3dc> corners = mesh.get(owner).corners();
                // The margin keeps a point on an edge from being passed back and forth.
                boolean beyond =
                        Triangulation.side(corners.get(edge), corners.get((edge + 1) % 3), xs[cell], zs[cell]) < -1e-9;
                owner = beyond ? mesh.get(owner).neighbours().get(edge) : owner;
                edge = beyond ? 0 : edge + 1;
            }
            owners[cell] = owner;
        }
        return owners;
    }

    private static DataTexture table(List<Triangulation.Triangle> mesh, Vector3d[] planes, int seed) {
        FloatBuffer texels = FloatBuffer.allocate(4 * (STARTS.cells() + 4 * mesh.size()));
        for (int owner : owners(mesh, STARTS)) {
            texels.put(new float[] {owner, 0, 0, 0});
        }
        SplittableRandom random = new SplittableRandom(seed);
        for (int index = 0; index < mesh.size(); index++) {
            Triangulation.Triangle triangle = mesh.get(index);
            for (int corner = 0; corner < 3; corner++) {
                Vector3dc at = triangle.corners().get(corner);
                texels.put((float) at.x())
                        .put((float) at.y())
                        .put((float) at.z())
                        .put(triangle.neighbours().get(corner));
            }
            double middle =
                    triangle.corners().stream().mapToDouble(Vector3dc::z).sum() / 3;
            texels.put((float) planes[index].x)
                    .put((float) planes[index].y)
                    .put((float) middle)
                    .put((float) random.nextDouble());
        }
        return DataTexture.list(4, texels.array());
    }
}
