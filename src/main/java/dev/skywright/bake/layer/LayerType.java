package dev.skywright.bake.layer;

import dev.skywright.bake.layer.atmosphere.AtmosphereProgram;
import dev.skywright.bake.layer.aurora.AuroraProgram;
import dev.skywright.bake.layer.clouds.CloudsProgram;
import dev.skywright.bake.layer.cloudvolume.CloudVolumeProgram;
import dev.skywright.bake.layer.drawndisc.DrawnDiscProgram;
import dev.skywright.bake.layer.fog.FogProgram;
import dev.skywright.bake.layer.galaxy.GalaxyProgram;
import dev.skywright.bake.layer.gradient.GradientProgram;
import dev.skywright.bake.layer.ground.GroundProgram;
import dev.skywright.bake.layer.haze.HazeProgram;
import dev.skywright.bake.layer.lightning.LightningProgram;
import dev.skywright.bake.layer.moon.MoonProgram;
import dev.skywright.bake.layer.mountains.MountainsProgram;
import dev.skywright.bake.layer.nebula.NebulaProgram;
import dev.skywright.bake.layer.paint.PaintProgram;
import dev.skywright.bake.layer.placed.PlacedProgram;
import dev.skywright.bake.layer.planet.PlanetProgram;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.layer.silhouettes.SilhouettesProgram;
import dev.skywright.bake.layer.stars.StarsProgram;
import dev.skywright.bake.layer.sun.SunProgram;
import dev.skywright.bake.layer.toonclouds.ToonCloudsProgram;
import dev.skywright.bake.layer.water.WaterProgram;
import dev.skywright.bake.pass.Spot;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Aurora;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.DrawnDisc;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Paint;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Silhouettes;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.value.Rotation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The table of the kinds of layer, in the order of the editor's Add menu. An entry has the source's record, the name of
 * its Material Design icon, its program, and the layers that the menu offers.
 */
public enum LayerType {
    ATMOSPHERE(Atmosphere.class, "weather-sunset", AtmosphereProgram::of, Layer.of(Atmosphere.GLARING)),
    CLOUDS(
            Clouds.class,
            "cloud-outline",
            (source, in) -> new CloudsProgram(source, in.daylight()),
            Layer.of(Clouds.DEFAULT)),
    CLOUD_VOLUME(
            CloudVolume.class,
            "weather-partly-cloudy",
            (source, in) -> new CloudVolumeProgram(source, in.lighting(), in.fog()),
            Layer.of(CloudVolume.DEFAULT),
            Layer.of(CloudVolume.OVERCAST).withName("Overcast"),
            Layer.of(CloudVolume.STORM).withName("Storm clouds")),
    TOON_CLOUDS(ToonClouds.class, "cloud", ToonCloudsProgram::of, Layer.of(ToonClouds.DEFAULT)),
    MOUNTAINS(
            Mountains.class,
            "image-filter-hdr",
            (source, in) -> new MountainsProgram(source, in.lighting(), in.fog()),
            Layer.of(Mountains.DEFAULT),
            Layer.of(Mountains.DUNES).withName("Dunes")),
    SILHOUETTES(
            Silhouettes.class,
            "pine-tree",
            (source, in) -> new SilhouettesProgram(source, in.horizonColors()),
            Layer.of(Silhouettes.DEFAULT)),
    WATER(Water.class, "waves", WaterProgram::of, Layer.of(Water.DEFAULT)),
    FOG(Fog.class, "weather-hazy", (source, in) -> new FogProgram(in.fog()), Layer.of(Fog.DEFAULT)),
    LIGHTNING(
            Lightning.class,
            "weather-lightning",
            (source, in) -> new LightningProgram(source),
            Layer.of(Lightning.DEFAULT)),
    PLANET(
            Planet.class,
            "earth",
            PlanetProgram::of,
            Layer.of(Planet.DEFAULT.litByTheSky()),
            Layer.of(Planet.RINGED.litByTheSky()).withName("Ringed planet")),
    MOON(Moon.class, "moon-waning-crescent", (source, in) -> new MoonProgram(source), Layer.of(Moon.DEFAULT)),
    SUN(
            SunDisc.class,
            "white-balance-sunny",
            SunProgram::of,
            Layer.of(SunDisc.GLARING).withName("Sun disc")),
    DRAWN_DISC(
            DrawnDisc.class,
            "weather-sunny",
            (source, in) -> new DrawnDiscProgram(source),
            Layer.of(DrawnDisc.DEFAULT).withName("Drawn sun"),
            Layer.of(DrawnDisc.MOON).withName("Drawn moon")),
    STARS(
            Stars.class,
            "star-four-points-outline",
            (source, in) -> new StarsProgram(source, in.texelAngle()),
            Layer.of(Stars.DEFAULT)),
    GALAXY(
            Galaxy.class,
            "weather-hurricane",
            (source, in) -> new GalaxyProgram(source, in.texelAngle()),
            Layer.of(Galaxy.DEFAULT).withRotation(new Rotation(0, 20, -28))),
    NEBULA(Nebula.class, "blur", (source, in) -> new NebulaProgram(source), Layer.of(Nebula.DEFAULT)),
    AURORA(Aurora.class, "weather-windy-variant", AuroraProgram::of, Layer.of(Aurora.DEFAULT)),
    GRADIENT(
            Gradient.class,
            "gradient-vertical",
            GradientProgram::of,
            Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0x6FA3DC)), 1)).withName("Colour"),
            Layer.of(Gradient.DEFAULT)),
    GROUND(Ground.class, "terrain", (source, in) -> new GroundProgram(source), Layer.of(Ground.DEFAULT)),
    HAZE(Haze.class, "weather-fog", (source, in) -> new HazeProgram(source), Layer.of(Haze.DEFAULT)),
    PAINT(Paint.class, "brush-variant", (source, in) -> new PaintProgram(source), Layer.of(Paint.DEFAULT)),
    PLACED(PlacedImage.class, "image-move", PlacedProgram::of),
    SHADER(CustomShader.class, "code-braces", (source, in) -> {
        throw new IllegalArgumentException("A user's shader is run by ShaderLayers, in a process of its own.");
    }),
    IMAGES(ImageSource.class, "image-outline", (source, in) -> {
        throw new IllegalArgumentException("A layer of images is resampled by ImageLayerBaker, not painted.");
    });

    private final Class<? extends LayerSource> record;
    private final String icon;
    private final BiFunction<LayerSource, Surroundings, LayerProgram> program;
    private final List<Layer> starters;

    <S extends LayerSource> LayerType(
            Class<S> record, String icon, BiFunction<S, Surroundings, LayerProgram> program, Layer... starters) {
        this.record = record;
        this.icon = icon;
        this.program = (source, around) -> program.apply(record.cast(source), around);
        this.starters = List.of(starters);
    }

    public static LayerType of(LayerSource source) {
        return Stream.of(values())
                .filter(type -> type.record.isInstance(source))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException(source.getClass().getSimpleName() + " has no entry in LayerType."));
    }

    public static LayerProgram programOf(LayerSource source, Surroundings around) {
        return of(source).program.apply(source, around);
    }

    /** The layers that can be added without choosing a file. */
    public static List<Layer> starters() {
        return Stream.of(values()).flatMap(type -> type.starters.stream()).toList();
    }

    /** Whether it takes far longer to paint than the others. */
    public boolean isSlow() {
        return this == CLOUD_VOLUME || this == MOUNTAINS || this == WATER || this == PLANET;
    }

    /** Whether it counts toward the ambient light of a landscape in front. The sun and the moon are its key light. */
    public boolean givesAmbientLight() {
        return !isSlow() && this != SUN && this != MOON && this != FOG && this != DRAWN_DISC;
    }

    public String icon() {
        return icon;
    }

    /**
     * The face size below which filtering a layer's pattern to the texels would change its light, or 0.
     *
     * @param contrasted whether contrast follows, which acts differently on a star's few texels than on their mean
     */
    public static int leastDetail(LayerSource source, boolean contrasted) {
        double size =
                switch (of(source)) {
                    case CLOUDS -> CloudsProgram.leastFaceSize((Clouds) source);
                    case NEBULA -> NebulaProgram.leastFaceSize((Nebula) source);
                    case LIGHTNING, STARS, GALAXY, PLACED, IMAGES -> contrasted ? Spot.NATURAL_SIZE : 0;
                    default -> 0;
                };
        return (int) Math.min(size, Spot.NATURAL_SIZE);
    }
}
