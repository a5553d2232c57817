package dev.skywright.bake.layer.cloudvolume;

import dev.skywright.bake.layer.shared.CloudDeck;
import dev.skywright.bake.layer.shared.TilingNoise;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Cache;
import dev.skywright.core.Curves;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.CloudVolume;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** Where a cloud volume has cloud: the uniforms of shaders/layers/cloud-volume/cloud-field.glsl. */
public final class CloudField {
    /** The weather repeats after this many clouds. */
    private static final int PERIOD = 48;

    private static final int WEATHER_TEXELS = 512;

    /** The weather's octaves, as cells in a period and their weights: clusters, single clouds, and their lobes. */
    private static final int[] CELLS = {5, 13, 29, 53, 101};

    private static final double[] WEIGHTS = {0.3, 0.5, 0.62, 0.48, 0.22};

    /** The weather is cut off at this many standard deviations. */
    private static final double EXTREME = 3;

    /** The logistic curve with this slope is within 1% of the normal distribution. */
    private static final double LOGISTIC_SLOPE = 1.702;

    /** The width of a roll, in widths of a cloud. */
    private static final double ROLL_WIDTH = 1.3;
    /** The rolls repeat after this many, as the ripples do. */
    private static final double ROLL_PERIOD = 32;

    private static final double KILOMETRES_AN_HOUR = 3.6;

    /** Kilometres an hour at which billows rise through a cloud, so that it changes as it drifts. */
    private static final double UPDRAFT = 1.5;

    private static final Cache<Integer, DataTexture> WEATHER = new Cache<>(DataTexture::bytes);

    private CloudField() {}

    public static LayerShader addTo(LayerShader shader, CloudVolume clouds, Matrix3dc toClouds) {
        double size = clouds.size() * byGrowth(clouds, 1.2, 1, 2.1);
        double depth = clouds.depth() * byGrowth(clouds, 0.15, 0.4, 1);
        double share = Curves.clamp(clouds.coverage(), 1e-5, 1 - 1e-6);
        double threshold = StrictMath.log((1 - share) / share) / LOGISTIC_SLOPE;
        // A sheet has no room for large billows, but its edges are as ragged as any cloud's.
        Vector3d billows = new Vector3d(byGrowth(clouds, 0.35, 1, 0.85), byGrowth(clouds, 0.85, 1, 0.85), 1.15)
                .mul(clouds.billows());
        // Under a closed deck the tops must still rise and fall, or its underside would be lit evenly.
        double relief = Math.min(1, clouds.billows()) * byGrowth(clouds, 0.5, 1.25, 1.25);
        double taper = byGrowth(clouds, 1.8, 2.1, 1.9) + relief * Math.max(0, -threshold);
        double period = PERIOD * size;
        Vector3d wind = new Bearing(clouds.windDirection(), 0).direction().mul(clouds.windSpeed());
        Vector3d drift =
                new Vector3d(wind).mul(KILOMETRES_AN_HOUR).add(0, UPDRAFT, 0).mul(-clouds.elapsed() / period);
        drift.add(0, new SplittableRandom(clouds.seed()).nextDouble(), 0);
        return withDeck(shader, clouds, size)
                .with("weather", WEATHER.get(clouds.seed(), () -> weather(clouds.seed())))
                .with("billowNoise", BillowNoise.VOLUME)
                .with("toClouds", toClouds)
                .with("cloudBase", clouds.base())
                .with("cloudDepth", depth)
                .with("cloudPeriod", period)
                .with("cloudThreshold", threshold)
                .with("cloudTaper", taper)
                .with("cloudSlope", Math.min(0.2 * size, depth / taper / 1.5))
                .with("cloudBillows", billows)
                .defining(byGrowth(clouds, 1, 0, 0) > 0 ? "SHEET" : "HEAPS")
                .with("sheetness", byGrowth(clouds, 1, 0, 0))
                .with("cloudExtinction", clouds.density())
                .with("cloudShadows", clouds.shadows())
                .with("cloudCoverage", clouds.coverage())
                .with("cloudDrift", drift.sub(drift.floor(new Vector3d())))
                .with("cloudLean", wind.div(clouds.windSpeed() + 20));
    }

    /** Adds the uniforms of cloud-deck.glsl and rain.glsl, if the clouds have any such weather. */
    private static LayerShader withDeck(LayerShader shader, CloudVolume clouds, double size) {
        CloudDeck deck = CloudDeck.of(clouds);
        if (deck.weight() == 0) {
            return shader;
        }
        double cell = ROLL_WIDTH * size;
        double blown = clouds.windSpeed() * KILOMETRES_AN_HOUR * clouds.elapsed() / cell;
        SplittableRandom random = new SplittableRandom(clouds.seed());
        return (clouds.rain() > 0 ? shader.defining("RAIN").with("rain", clouds.rain()) : shader)
                .defining("DECK")
                .with("deckWeight", deck.weight())
                .with("deckClosure", deck.closure())
                .with("deckTransmission", deck.transmission())
                .with("deckGloom", clouds.gloom())
                .with("deckClearing", clouds.clearing())
                .with("deckWind", new Bearing(clouds.windDirection(), 0).direction())
                .with(
                        "deckShift",
                        new Vector3d(
                                (random.nextDouble(ROLL_PERIOD) - blown) % ROLL_PERIOD,
                                0,
                                random.nextDouble(ROLL_PERIOD)))
                .with("rollWidth", cell)
                .with("rollDepth", rollDepth(clouds));
    }

    /** Kilometres that rolls and cells may hang below the clouds' base. */
    public static double rollDepth(CloudVolume clouds) {
        return clouds.rolls() * Math.min(0.6 * clouds.size(), 0.6 * clouds.base());
    }

    /** A property of the three kinds of cloud, for a volume that may lie between two of them. */
    private static double byGrowth(CloudVolume clouds, double stratus, double cumulus, double towering) {
        return clouds.growth() < 0.5
                ? org.joml.Math.lerp(stratus, cumulus, 2 * clouds.growth())
                : org.joml.Math.lerp(cumulus, towering, 2 * clouds.growth() - 1);
    }

    /** A map of how much cloud each place wants to grow, in standard deviations. */
    private static DataTexture weather(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<TilingNoise> octaves = IntStream.of(CELLS)
                .mapToObj(cells -> new TilingNoise(cells, random))
                .toList();
        float[] values = new float[WEATHER_TEXELS * WEATHER_TEXELS];
        Parallel.each(WEATHER_TEXELS, Progress.NONE, row -> {
            for (int column = 0; column < WEATHER_TEXELS; column++) {
                double sum = 0;
                for (int octave = 0; octave < CELLS.length; octave++) {
                    sum += WEIGHTS[octave]
                            * octaves.get(octave).at((double) column / WEATHER_TEXELS, (double) row / WEATHER_TEXELS);
                }
                values[row * WEATHER_TEXELS + column] = (float) Curves.clamp(sum, -EXTREME, EXTREME);
            }
        });
        return new DataTexture(WEATHER_TEXELS, 1, 1, DataTexture.Wrap.TILING, values);
    }
}
