package dev.skywright.bake.paint;

import dev.skywright.bake.landscape.CloudVolumeShader;
import dev.skywright.bake.landscape.MountainsShader;
import dev.skywright.bake.landscape.WaterShader;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.value.Rotation;
import dev.skywright.source.EditedPixels;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The table of the kinds of layer, in the order of the editor's Add menu. An entry has the source's record, the name of
 * its Material Design icon, its painter, and the layers that the menu offers.
 */
public enum LayerType {
    ATMOSPHERE(
            Atmosphere.class,
            "weather-sunset",
            (source, in) -> new AtmospherePainter(source, in.texel()),
            Layer.of(Atmosphere.DEFAULT)),
    CLOUDS(
            Clouds.class,
            "cloud-outline",
            (source, in) -> new CloudPainter(source, in.daylight(), in.texel()),
            Layer.of(Clouds.DEFAULT)),
    CLOUD_VOLUME(
            CloudVolume.class,
            "weather-partly-cloudy",
            (source, in) -> ShadedLayer.gpuOnly(
                    CloudVolumeShader.of(source, in.surroundings().lighting(), in.texel())),
            Layer.of(CloudVolume.DEFAULT)),
    MOUNTAINS(
            Mountains.class,
            "image-filter-hdr",
            (source, in) -> ShadedLayer.gpuOnly(
                    MountainsShader.of(source, in.surroundings().lighting(), in.texel(), in.progress())),
            Layer.of(Mountains.DEFAULT),
            Layer.of(Mountains.DUNES).withName("Dunes")),
    WATER(
            Water.class,
            "waves",
            (source, in) -> ShadedLayer.gpuOnly(WaterShader.of(source, in.surroundings(), in.texel(), in.progress())),
            Layer.of(Water.DEFAULT)),
    PLANET(
            Planet.class,
            "earth",
            (source, in) -> ShadedLayer.gpuOnly(PlanetShader.of(source, in)),
            Layer.of(Planet.DEFAULT),
            Layer.of(Planet.RINGED).withName("Ringed planet")),
    MOON(
            Moon.class,
            "moon-waning-crescent",
            (source, in) -> new MoonPainter(source, in.texel()),
            Layer.of(Moon.DEFAULT)),
    SUN(
            SunDisc.class,
            "white-balance-sunny",
            (source, in) -> SunPainter.of(source, in.texel()),
            Layer.of(SunDisc.DEFAULT).withName("Sun disc")),
    STARS(
            Stars.class,
            "star-four-points-outline",
            (source, in) -> StarPainter.of(source, in.texel()),
            Layer.of(Stars.DEFAULT)),
    GALAXY(
            Galaxy.class,
            "weather-hurricane",
            (source, in) -> new GalaxyPainter(source, in.texel()),
            Layer.of(Galaxy.DEFAULT).withRotation(new Rotation(0, 20, -28))),
    NEBULA(Nebula.class, "blur", (source, in) -> new NebulaPainter(source, in.texel()), Layer.of(Nebula.DEFAULT)),
    GRADIENT(
            Gradient.class,
            "gradient-vertical",
            (source, in) -> new GradientPainter(source),
            Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0x6FA3DC)), 1)).withName("Colour"),
            Layer.of(Gradient.DEFAULT)),
    GROUND(
            Ground.class,
            "terrain",
            (source, in) -> HorizonPainters.ground(source, in.texel()),
            Layer.of(Ground.DEFAULT)),
    HAZE(Haze.class, "weather-fog", (source, in) -> HorizonPainters.haze(source), Layer.of(Haze.DEFAULT)),
    PLACED(
            PlacedImage.class,
            "image-move",
            (source, in) -> new PlacedPainter(
                    source, EditedPixels.of(source, in.files(), in.progress()), in.texel(), in.progress())),
    SHADER(CustomShader.class, "code-braces", (source, in) -> {
        throw new IllegalArgumentException("A user's shader is run by ShaderLayers, in a process of its own.");
    }),
    IMAGES(ImageSource.class, "image-outline", (source, in) -> {
        throw new IllegalArgumentException("A layer of images is resampled by ImageLayerBaker, not painted.");
    });

    private final Class<? extends LayerSource> record;
    private final String icon;
    private final BiFunction<LayerSource, PaintContext, ShadedLayer> painter;
    private final List<Layer> starters;

    <S extends LayerSource> LayerType(
            Class<S> record, String icon, BiFunction<S, PaintContext, ShadedLayer> painter, Layer... starters) {
        this.record = record;
        this.icon = icon;
        this.painter = (source, context) -> painter.apply(record.cast(source), context);
        this.starters = List.of(starters);
    }

    public static LayerType of(LayerSource source) {
        return Stream.of(values())
                .filter(type -> type.record.isInstance(source))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException(source.getClass().getSimpleName() + " has no entry in LayerType."));
    }

    public static ShadedLayer painterOf(LayerSource source, PaintContext context) {
        return of(source).painter.apply(source, context);
    }

    /** The layers that can be added without choosing a file. */
    public static List<Layer> starters() {
        return Stream.of(values()).flatMap(type -> type.starters.stream()).toList();
    }

    /** Whether only its shader can paint it. */
    public boolean needsOpenGl() {
        return this == CLOUD_VOLUME || this == MOUNTAINS || this == WATER || this == PLANET;
    }

    public String icon() {
        return icon;
    }
}
