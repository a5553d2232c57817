package dev.skywright.bake.layer.mountains;

import dev.skywright.bake.air.Air;
import dev.skywright.bake.layer.cloudvolume.BillowNoise;
import dev.skywright.bake.layer.cloudvolume.CloudField;
import dev.skywright.bake.layer.cloudvolume.CloudVolumeProgram;
import dev.skywright.bake.layer.shared.FogBank;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Lighting;
import dev.skywright.bake.layer.shared.LightingTables;
import dev.skywright.bake.layer.shared.TilingNoise;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.repair.PaintedMasks;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Mountains;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The uniforms of shaders/layers/mountains/mountains.frag. */
public record MountainsProgram(Mountains land, Lighting lighting, @Nullable FogBank fog) implements LayerProgram {
    /** The rows of the table of first hits, which are even in the sine of the elevation. */
    private static final int ELEVATIONS = 512;

    /** The most that the shader's crags and trees add to the relief, in widths of a cell. */
    private static final double DETAIL_CELLS = 2.5;

    /** How far a cloud may hang below its base, as a share of its size. */
    private static final double CLOUD_SAG = 0.05;

    private static final PaintedMasks CLOUD_MASKS = new PaintedMasks();

    @Override
    public LayerShader shader(Progress progress) {
        Facets facets = land.facets() > 0 ? Facets.of(land, progress) : null;
        Relief relief = facets == null ? Relief.of(land, progress) : facets.relief();
        DataTexture firstHits = firstHits(land, relief);
        boolean sand = land.landform() == Mountains.Landform.DUNES;
        LayerShader shader = LightingTables.addTo(FogBank.addTo(LayerShader.ofLayer("mountains"), fog), lighting)
                .defining(LayerShader.RAY_MARCHED, sand ? "SAND" : "STONE")
                .with("ripples", TilingNoise.RIPPLES)
                .with("billowNoise", BillowNoise.VOLUME)
                .with("heights", relief.heights())
                .with("surface", relief.surface())
                .with("firstHits", firstHits)
                .with(LayerShader.SKYLINE, skyline(firstHits))
                .with("steepest", relief.steepest() * land.height() / land.distance())
                .with("peakHeight", land.height())
                .with("footDistance", land.distance())
                .with("viewpoint", land.viewpoint())
                .with("ruggedness", land.ruggedness())
                .with("snowLine", land.snowLine())
                .with("treeLine", land.treeLine())
                .with("soil", land.color().toLinear())
                .with("rock", land.rock().toLinear())
                .with("forest", land.forest().toLinear())
                .with("haze", land.haze())
                .with("pattern", new SplittableRandom(land.seed()).nextDouble(100));
        shader = facets == null ? shader : facets.addTo(shader);
        Lighting.ShadingClouds cover = lighting.clouds();
        if (cover == null) {
            return shader;
        }
        shader = CloudField.addTo(shader.defining("CLOUD_SHADOWS"), cover.clouds(), cover.toClouds());
        return cover.opacityBehind() > 0 && reachesClouds(land, relief, lighting, cover.clouds())
                ? withCloudsInFront(shader, cover, lighting)
                : shader;
    }

    private static LayerShader withCloudsInFront(LayerShader land, Lighting.ShadingClouds cover, Lighting lighting) {
        Mask mask = cover.mask();

        LayerShader shader = CloudVolumeProgram.addMarch(land.defining("CLOUDS_IN_FRONT"), cover.clouds(), lighting)
                .with("cloudOpacity", cover.opacityBehind())
                .with("cloudMask", new Vector3d(mask.above(), mask.below(), mask.softness()))
                .with("landToSky", cover.toSky());
        return mask.strokes().isEmpty()
                ? shader
                : shader.defining("CLOUDS_STROKED")
                        .with("cloudStrokes", CLOUD_MASKS.table(Layer.DEFAULT.withMask(mask)));
    }

    /** Whether a cloud can lie between the viewer and the land. Where none can, the shader is smaller and quicker. */
    private static boolean reachesClouds(Mountains land, Relief relief, Lighting lighting, CloudVolume clouds) {
        double highest = land.height() * relief.summit();
        double sag = CLOUD_SAG * clouds.size() * (1 + clouds.billows()) + CloudField.rollDepth(clouds);
        return clouds.coverage() > 0
                && clouds.base() - sag < lighting.altitude() + Math.max(0, highest - land.viewpoint());
    }

    /** The top of the highest row of first hits in each column and its neighbours, or the horizon of the valley floor. */
    private static DataTexture skyline(DataTexture firstHits) {
        int columns = firstHits.width();
        float[] sines = new float[columns];
        for (int at = 0; at < firstHits.values().length; at++) {
            int row = at / columns;
            for (int aside = -1; aside <= 1 && firstHits.values()[at] < Float.MAX_VALUE; aside++) {
                int column = Math.floorMod(at + aside, columns);
                sines[column] = Math.max(sines[column], 2f * (row + 1) / ELEVATIONS - 1);
            }
        }
        return new DataTexture(columns, 1, sines);
    }

    /** For each azimuth and elevation, a level distance in kilometres before which a ray cannot meet the relief. */
    private static DataTexture firstHits(Mountains land, Relief relief) {
        PolarGrid blocks = new PolarGrid(Relief.GRID.columns() / Relief.BLOCK);
        double[] edges = IntStream.rangeClosed(0, blocks.rows())
                .mapToDouble(row -> land.distance() * PolarGrid.INNER_RADIUS * StrictMath.exp(row * blocks.step()))
                .toArray();
        float[] distances = new float[blocks.columns() * ELEVATIONS];
        Arrays.fill(distances, Float.MAX_VALUE);
        for (int column = 0; column < blocks.columns(); column++) {
            int elevation = 0;
            for (int row = 0; row < blocks.rows(); row++) {
                double top = land.height() * relief.peaks()[blocks.index(column, row)]
                        + DETAIL_CELLS * Relief.GRID.step() * edges[row + 1]
                        - land.viewpoint()
                        - Curves.square(edges[row]) / (2 * Air.GROUND_RADIUS);
                double sine = top / Math.hypot(top, edges[top > 0 ? row : row + 1]);
                while (elevation < ELEVATIONS && 2.0 * elevation / ELEVATIONS - 1 <= sine) {
                    distances[elevation++ * blocks.columns() + column] = (float) edges[row];
                }
            }
        }
        return new DataTexture(blocks.columns(), 1, distances);
    }
}
