package dev.skywright.scene;

import dev.skywright.core.Keyed;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Gradient.Stop;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** Finished skies to start from. */
public enum SkyTemplate implements Keyed {
    CLEAR_DAY("Clear day", 0xFFF4E5, 1.6, 1),
    SUNSET("Sunset", 0xFFA060, 1.2, 1),
    OVERCAST("Overcast", 0xFFFFFF, 0.1, 1),
    MOONLIT_NIGHT("Moonlit night", 0xAFC4FF, 0.25, 2),
    DEEP_SPACE("Deep space", 0xDDE6FF, 0.4, 2),
    NEBULA("Nebula", 0xCFE0FF, 0.4, 2),
    STYLISED("Stylised gradient", 0xFFE0D0, 0.5, 1),
    STUDIO("Studio", 0xFFFFFF, 0.6, 1),
    CUMULUS("Cumulus", 0xFFF4E5, 1.6, 1),
    ALPINE("Alpine", 0xFFF4E5, 1.6, 1),
    LAKESIDE("Lakeside", 0xFFD9B0, 1.3, 1),
    OCEAN_SUNSET("Ocean sunset", 0xFFA060, 0.5, 1),
    TOWERING_CLOUDS("Towering clouds", 0xFFF0DC, 1.4, 1),
    DUNES("Dunes", 0xFFE2C0, 1.4, 1),
    MOUNTAIN_NIGHT("Mountain night", 0xAFC4FF, 0.2, 2),
    ORBIT("Orbit", 0xFFFFFF, 1.2, 1);

    private final String label;
    private final int lightColor;
    private final double lightIntensity;
    private final double skyLight;

    SkyTemplate(String label, int lightColor, double lightIntensity, double skyLight) {
        this.label = label;
        this.lightColor = lightColor;
        this.lightIntensity = lightIntensity;
        this.skyLight = skyLight;
    }

    @Override
    public String label() {
        return label;
    }

    /** The sky over the starter's objects, with a light to match. */
    public Scene scene(int seed) {
        Sky sky = sky(seed);
        Light light = Light.DEFAULT
                .withColor(new Rgb(lightColor))
                .withIntensity(lightIntensity)
                .withSource(new LightSource.Sun(125, 42, sky.sun().isPresent(), hasStrongSun()));
        return Scene.starter()
                .withName(label)
                .withSky(sky)
                .withLights(List.of(light))
                .withRendering(Rendering.DEFAULT.withSkyLight(skyLight))
                .withCamera(Camera.DEFAULT
                        .withPosition(new Vec3(0, 0.9, 5.6))
                        .withPitch(13)
                        .withOrbit(5.6));
    }

    /** Such a sun is taken out of the sky and made the light, or objects would get it twice and show no shadows. */
    private boolean hasStrongSun() {
        return switch (this) {
            case CLEAR_DAY, CUMULUS, ALPINE, LAKESIDE, TOWERING_CLOUDS, DUNES, ORBIT -> true;
            default -> false;
        };
    }

    public Sky sky(int seed) {
        Clouds clouds = Clouds.DEFAULT.withSeed(seed);
        Stars stars = Stars.DEFAULT.withSeed(seed);
        return switch (this) {
            case CLEAR_DAY ->
                stack(
                        0.3,
                        Layer.of(Atmosphere.DEFAULT.withAzimuth(115).withElevation(42)),
                        Layer.of(clouds.withCoverage(0.36)));
            case SUNSET ->
                stack(
                        1.3,
                        Layer.of(Atmosphere.DEFAULT
                                .withAzimuth(22)
                                .withElevation(1.6)
                                .withDust(3)
                                .withOzone(1.6)
                                .withSunSize(1)),
                        Layer.of(clouds.withHeight(5)
                                .withSize(3)
                                .withCoverage(0.46)
                                .withSoftness(0.4)
                                .withThickness(1.3)));
            case OVERCAST ->
                stack(
                        0,
                        Layer.of(gradient(
                                Stop.of(90, 0xD9DDE2),
                                Stop.of(3, 0xAEB6BF),
                                Stop.of(-6, 0x747B80),
                                Stop.of(-40, 0x484C4B))),
                        Layer.of(clouds.withCoverage(0.9)
                                .withSoftness(0.3)
                                .withSize(2)
                                .withColor(new Rgb(0xF0F5FF))));
            case MOONLIT_NIGHT -> moonlitNight(stars, clouds);
            case DEEP_SPACE ->
                stack(
                        0.5,
                        Layer.of(new Galaxy(1, 18, 1, Galaxy.DEFAULT.color(), Galaxy.DEFAULT.secondColor(), seed))
                                .withRotation(new Rotation(8, 20, -28)),
                        Layer.of(stars));
            case NEBULA ->
                stack(
                        0,
                        Layer.of(stars.withCount(40_000)),
                        Layer.of(Nebula.DEFAULT.withSeed(seed)).withRotation(new Rotation(5, 18, -25)),
                        Layer.of(stars.withCount(600).withSeed((seed + 1) % LayerSource.MAX_SEED))
                                .withName("Near stars"));
            case STYLISED -> stylised(stars, clouds);
            case STUDIO -> studio();
            case CUMULUS -> LandscapeSkies.cumulus(seed);
            case ALPINE -> LandscapeSkies.alpine(seed);
            case LAKESIDE -> LandscapeSkies.lakeside(seed);
            case OCEAN_SUNSET -> LandscapeSkies.oceanSunset(seed);
            case TOWERING_CLOUDS -> LandscapeSkies.toweringClouds(seed);
            case DUNES -> LandscapeSkies.dunes(seed);
            case MOUNTAIN_NIGHT -> LandscapeSkies.mountainNight(seed);
            case ORBIT -> LandscapeSkies.orbit(seed);
        };
    }

    private static Sky stylised(Stars stars, Clouds clouds) {
        return stack(
                        0,
                        Layer.of(gradient(
                                Stop.of(90, 0x1B2370),
                                Stop.of(42, 0x4B45B5),
                                Stop.of(18, 0xD970B5),
                                Stop.of(5, 0xFFA990),
                                Stop.of(0, 0xFFD6A0),
                                Stop.of(-7, 0xB8709E),
                                Stop.of(-45, 0x2F2A66))),
                        Layer.of(stars.withCount(500).withSize(0.12).withBrightness(2))
                                .withMask(new Mask(28, 90, 24)),
                        Layer.of(clouds.withCoverage(0.3)
                                .withSoftness(0)
                                .withThickness(0.35)
                                .withColor(new Rgb(0xFFC0C6))
                                .withBrightness(0.95)))
                .withToneCurve(ToneCurve.NONE);
    }

    private static Sky studio() {
        return stack(
                0,
                Layer.of(gradient(
                        Stop.of(90, 0x2C2E33), Stop.of(35, 0x4B4E55), Stop.of(-3, 0x9A9DA4), Stop.of(-50, 0x55575C))),
                Layer.of(new Gradient(List.of(Stop.of(0, 0xFFF3E4)), 7))
                        .withName("Key light")
                        .withMask(new Mask(70, 90, 8)),
                Layer.of(new Gradient(List.of(Stop.of(90, 0xDCE8FF), Stop.of(80, 0xDCE8FF), Stop.of(77, 0)), 4))
                        .withName("Side light")
                        .withBlend(Blend.ADD)
                        .withRotation(new Rotation(-28, -62, 0)));
    }

    private static Sky moonlitNight(Stars stars, Clouds clouds) {
        return stack(
                0.6,
                Layer.of(gradient(
                        Stop.of(90, 0x0C1122), Stop.of(25, 0x131C31), Stop.of(0, 0x2B374F), Stop.of(-12, 0x12161F))),
                Layer.of(stars.withCount(9000).withBrightness(0.8)).withMask(new Mask(8, 90, 16)),
                Layer.of(Moon.DEFAULT.withSeed(stars.seed()).withBrightness(1.3).withGlow(1.5)),
                Layer.of(clouds.withCoverage(0.36)
                        .withSoftness(0.6)
                        .withColor(new Rgb(0xB4C4EA))
                        .withBrightness(0.22)));
    }

    private static Gradient gradient(Stop... stops) {
        return new Gradient(List.of(stops), 1);
    }

    static Sky stack(double exposure, Layer... layers) {
        return Sky.DEFAULT
                .withLayers(Stream.of(layers)
                        .map(layer -> layer.withExactColors(!layer.source().isUnlit()))
                        .toList())
                .withExposure(exposure)
                .withToneCurve(Sky.CURVE_FOR_MADE_SKIES)
                .withDither(true);
    }
}
