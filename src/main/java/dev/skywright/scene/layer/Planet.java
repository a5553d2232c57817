package dev.skywright.scene.layer;

import dev.skywright.core.Keyed;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A lit globe, with air and rings if it is given them. */
@Variant("planet")
@RecordBuilder
public record Planet(
        @Doc(AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc(ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("Degrees across the globe.") @Range(min = 0.1, max = 160) double size,
        @Doc("Degrees clockwise.") @Range(min = -360, max = 360) double turn,
        @Doc("Degrees that the north pole leans toward the viewer, which opens the rings.") @Range(min = -90, max = 90)
                double tilt,
        @Doc("The longitude that faces the viewer.") @Range(min = -360, max = 360) double longitude,
        @Doc("Whether the sky's sun lights it. Otherwise the phase says where the light is.") boolean followsSun,
        @Doc("Degrees from full: 90 lights the right half, and 180 only the rim.") @Range(min = -180, max = 180)
                double phase,
        @Doc("While it follows the sun: up to three suns light it, each in its colour. Otherwise one does, in white.")
                boolean allSuns,
        @Doc("Multiplies the light that it gets from the layers behind it, such as a nebula.") @Range(min = 0, max = 20)
                double skyLight,
        @Doc("What the globe looks like if it has no map.") Surface surface,
        @Doc("A picture of the whole surface, twice as wide as high, with north at the top.") @Nullable Path map,
        Decoding decoding,
        @Doc("The colour of the land, or of the light bands.") Rgb color,
        @Doc("The colour of the seas, the plains or the dark bands.") Rgb secondColor,
        @Doc("How much of the globe lies under clouds.") @Range(min = 0, max = 1) double clouds,
        @Doc("How thick its air is. 0 has none, and 1 is like the Earth's.") @Range(min = 0, max = 5) double air,
        @Doc("The colour that its air scatters.") Rgb airColor,
        @Doc("How dense its rings are. 0 has none.") @Range(min = 0, max = 3) double rings,
        @Doc("The rings' outer radius, in radii of the globe.") @Range(min = 1.3, max = 5) double ringRadius,
        Rgb ringColor,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, LayerSource.Facing, PlanetBuilder.With {
    public static final Planet DEFAULT = new Planet(
            12,
            16,
            34,
            -14,
            16,
            0,
            false,
            55,
            false,
            0,
            Surface.OCEANS,
            null,
            Decoding.DEFAULT,
            new Rgb(0xB59A70),
            new Rgb(0x0F2444),
            0.5,
            1,
            new Rgb(0x76AAFF),
            0,
            2.3,
            new Rgb(0xD9C8AA),
            1.3,
            1);

    public static final Planet RINGED = DEFAULT.withSurface(Surface.GAS)
            .withSize(20)
            .withColor(new Rgb(0xE2D2B0))
            .withSecondColor(new Rgb(0xA67C55))
            .withClouds(0)
            .withAir(0.3)
            .withRings(1);

    /** The kinds of globe that need no map. */
    public enum Surface implements Keyed {
        OCEANS,
        ROCK,
        GAS
    }

    private record SurfaceMap(Path file, Decoding decoding) implements Picture {}

    /** The lighting of a new layer. {@link #DEFAULT} differs, since it supplies the keys that a scene file leaves out. */
    public Planet litByTheSky() {
        return withAllSuns(true).withSkyLight(1.5);
    }

    @Override
    public List<Picture> pictures() {
        return map == null ? List.of() : List.of(new SurfaceMap(map, decoding));
    }

    @Override
    public Planet decodedBy(Function<Picture, Decoding> change) {
        return map == null ? this : withDecoding(change.apply(new SurfaceMap(map, decoding)));
    }

    @Override
    public Stratum stratum() {
        return Stratum.SKY;
    }
}
