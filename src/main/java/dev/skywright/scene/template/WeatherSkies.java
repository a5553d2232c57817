package dev.skywright.scene.template;

import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;

/** The templates of grey days, storms and fog. */
public final class WeatherSkies {
    private static final Atmosphere DAMP_AIR = Atmosphere.DEFAULT.withDust(3);

    private WeatherSkies() {}

    public static Sky overcast(int seed) {
        return Stacks.lit(
                0.25,
                Layer.of(DAMP_AIR.withAzimuth(30).withElevation(40).withAltitude(0.25)),
                Layer.of(CloudVolume.OVERCAST.withSeed(Stacks.next(seed, 1))),
                Layer.of(Mountains.DEFAULT
                                .withRuggedness(0.25)
                                .withHeight(0.28)
                                .withViewpoint(0.25)
                                .withSnowLine(1.5)
                                .withTreeLine(0.6)
                                .withHaze(2)
                                .withSeed(seed))
                        .withExposure(1.2)
                        .withName("Hills"));
    }

    public static Sky storm(int seed) {
        return Stacks.lit(
                1.45,
                Layer.of(DAMP_AIR.withAzimuth(-50).withElevation(18).withAltitude(0.1)),
                Layer.of(CloudVolume.STORM.withBase(2.3).withRain(0.75).withSeed(Stacks.next(seed, 2))),
                Layer.of(Lightning.DEFAULT
                        .withElevation(25)
                        .withForks(0.9)
                        .withFlash(0.55)
                        .withSeed(seed)),
                sea(0.85, 11, 0x6C9094, seed),
                Layer.of(Fog.DEFAULT
                                .withVisibility(7)
                                .withHeight(0.02)
                                .withSoftness(0.8)
                                .withColor(new Rgb(0xD8E8FF))
                                .withSeed(seed))
                        .withName("Spray"));
    }

    public static Sky valleyFog(int seed) {
        return Stacks.lit(
                0.75,
                Layer.of(DAMP_AIR.withAzimuth(40).withElevation(8).withAltitude(1)),
                Layer.of(CloudVolume.DEFAULT.withCoverage(0).withCirrus(0.52).withSeed(seed))
                        .withName("Cirrus"),
                Layer.of(Mountains.DEFAULT
                        .withHeight(2.2)
                        .withDistance(3.8)
                        .withViewpoint(1)
                        .withSeed(Stacks.next(seed, 1))),
                Layer.of(Fog.DEFAULT
                        .withVisibility(0.12)
                        .withHeight(0.34)
                        .withSoftness(0.1)
                        .withBillows(0.8)
                        .withSize(0.8)
                        .withColor(new Rgb(0xF4F8FF))
                        .withSeed(seed)));
    }

    public static Sky seaMist(int seed) {
        return Stacks.lit(
                0.7,
                Layer.of(DAMP_AIR.withAzimuth(28).withElevation(12).withAltitude(0.02)),
                Layer.of(CloudVolume.DEFAULT.withCoverage(0).withCirrus(0.55).withSeed(seed))
                        .withName("Cirrus"),
                Layer.of(Mountains.DEFAULT
                                .withHeight(0.9)
                                .withDistance(1.3)
                                .withViewpoint(0.02)
                                .withSnowLine(1.5)
                                .withTreeLine(0.8)
                                .withSeed(Stacks.next(seed, 2)))
                        .withName("Headlands")
                        .withRotation(new Rotation(22, 0, 0)),
                sea(0.3, 5, 0x3C6470, seed),
                Layer.of(Fog.DEFAULT
                        .withVisibility(1.5)
                        .withHeight(0.075)
                        .withSoftness(0.35)
                        .withBillows(1)
                        .withSize(0.3)
                        .withGlow(0.7)
                        .withColor(new Rgb(0xECF5FF))
                        .withSeed(seed)));
    }

    private static Layer sea(double waves, double wavelength, int color, int seed) {
        return Layer.of(Water.DEFAULT
                .withWaves(waves)
                .withWavelength(wavelength)
                .withViewpoint(14)
                .withColor(new Rgb(color))
                .withSeed(seed));
    }
}
