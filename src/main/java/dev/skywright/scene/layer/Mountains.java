package dev.skywright.scene.layer;

import dev.skywright.core.Keyed;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Land all around the viewer: a valley floor below, and relief out to the horizon. */
@Variant("mountains")
@RecordBuilder
public record Mountains(
        @Doc("Whether rivers or the wind have shaped the land.") Landform landform,
        @Doc("0 is rounded, as hills are, and 1 has sharp crests.") @Range(min = 0, max = 1) double ruggedness,
        @Doc("Turns the land into flat triangles, as in a low-poly game. They grow with it, and at 0 there are none.")
                @Range(min = 0, max = 1)
                double facets,
        @Doc("Kilometres from the valley floor to the high peaks.") @Range(min = 0.01, max = 6) double height,
        @Doc("Kilometres to the foot of the slopes. The land spreads out with it.") @Range(min = 0.1, max = 20)
                double distance,
        @Doc("The viewer's height over the valley floor, in kilometres.") @Range(min = 0.002, max = 8) double viewpoint,
        @Doc("The share of the height above which snow lies. At 1.5 there is none.") @Range(min = -0.5, max = 1.5)
                double snowLine,
        @Doc("The share of the height up to which forest grows. At 0 there is none.") @Range(min = 0, max = 1.5)
                double treeLine,
        @Doc("The colour of gentle slopes: grass, soil or sand.") Rgb color,
        @Doc("The colour of steep slopes.") Rgb rock,
        @Doc("The colour of the trees.") Rgb forest,
        @Doc("Multiplies the air in front of the land.") @Range(min = 0, max = 10) double haze,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, MountainsBuilder.With {
    public static final Mountains DEFAULT = new Mountains(
            Landform.MOUNTAINS,
            0.95,
            0,
            2,
            3.2,
            0.6,
            0.6,
            0.32,
            new Rgb(0x4F5636),
            new Rgb(0x5C5954),
            new Rgb(0x242E20),
            1.5,
            1);

    public static final Mountains DUNES = new Mountains(
            Landform.DUNES,
            0.9,
            0,
            0.07,
            0.3,
            0.075,
            1.5,
            0,
            new Rgb(0xA88158),
            new Rgb(0xA3794F),
            DEFAULT.forest,
            5,
            1);

    /** What has shaped the land. */
    public enum Landform implements Keyed {
        MOUNTAINS,
        DUNES
    }

    @Override
    public Stratum stratum() {
        return Stratum.LAND;
    }

    @Override
    public Layer at(Moment now, Layer layer) {
        return now.whiteBalanced(layer);
    }

    @Override
    public boolean drawsOverFog() {
        return true;
    }
}
