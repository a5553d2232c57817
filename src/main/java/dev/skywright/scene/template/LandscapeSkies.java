package dev.skywright.scene.template;

import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Gradient.Stop;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import java.util.List;

/** The templates that are made of cloud volumes, land, water and planets. */
public final class LandscapeSkies {
    private static final Atmosphere SUMMER_AIR = Atmosphere.GLARING.withDust(3);

    private static final Rgb OPEN_SEA = new Rgb(0x0C2438);

    private LandscapeSkies() {}

    public static Sky clearDay(int seed) {
        return Stacks.lit(
                0,
                Layer.of(Atmosphere.GLARING.withAzimuth(115).withElevation(42).withAltitude(0.1)),
                Layer.of(CloudVolume.DEFAULT
                        .withGrowth(0.3)
                        .withBase(1.5)
                        .withSize(1)
                        .withCoverage(0.07)
                        .withCirrus(0.38)
                        .withHaze(0.6)
                        .withSeed(Stacks.next(seed, 5))),
                sea(0.55, seed));
    }

    public static Sky moonlitNight(int seed) {
        return Stacks.lit(
                1.3,
                nightAir(),
                Layer.of(Stars.DEFAULT.withCount(9000).withBrightness(0.7).withSeed(seed))
                        .withMask(new Mask(6, 90, 14)),
                Layer.of(Moon.DEFAULT
                        .withAzimuth(-12)
                        .withElevation(25)
                        .withSize(3.5)
                        .withPhase(15)
                        .withColor(new Rgb(0xDCE6FF))
                        .withBrightness(1.2)
                        .withGlow(1.8)
                        .withSeed(seed)),
                Layer.of(CloudVolume.DEFAULT
                        .withGrowth(0.2)
                        .withBase(2.2)
                        .withCoverage(0.2)
                        .withCirrus(0.2)
                        .withColor(new Rgb(0x9AA4BC))
                        .withSeed(Stacks.next(seed, 4))),
                sea(0.5, seed));
    }

    private static Layer sea(double waves, int seed) {
        return Layer.of(Water.DEFAULT
                .withWaves(waves)
                .withWavelength(6)
                .withViewpoint(10)
                .withColor(OPEN_SEA)
                .withSeed(seed));
    }

    private static Layer nightAir() {
        return Layer.of(new Gradient(
                        List.of(
                                Stop.of(90, 0x0B1020),
                                Stop.of(25, 0x121A2E),
                                Stop.of(0, 0x232E45),
                                Stop.of(-12, 0x0D1017)),
                        1))
                .withExactColors(false);
    }

    public static Sky cumulus(int seed) {
        return Stacks.lit(
                -0.2,
                Layer.of(SUMMER_AIR
                        .withDust(4)
                        .withAzimuth(112)
                        .withElevation(42)
                        .withAltitude(0.25)),
                Layer.of(CloudVolume.DEFAULT.withBase(1.6).withCoverage(0.19).withSeed(Stacks.next(seed, 1))),
                Layer.of(Mountains.DEFAULT
                                .withRuggedness(0.25)
                                .withHeight(0.28)
                                .withViewpoint(0.25)
                                .withSnowLine(1.5)
                                .withTreeLine(1.5)
                                .withSeed(seed))
                        .withName("Hills"));
    }

    public static Sky alpine(int seed) {
        return Stacks.lit(
                0,
                Layer.of(SUMMER_AIR.withAzimuth(88).withElevation(25).withAltitude(0.9)),
                Layer.of(CloudVolume.DEFAULT
                        .withBase(3.3)
                        .withCoverage(0.13)
                        .withCirrus(0.35)
                        .withHaze(0.6)
                        .withSeed(Stacks.next(seed, 3))),
                Layer.of(Mountains.DEFAULT
                                .withHeight(2.2)
                                .withDistance(3.8)
                                .withViewpoint(0.9)
                                .withSeed(seed))
                        .withRotation(new Rotation(28, 0, 0)));
    }

    public static Sky lakeside(int seed) {
        return Stacks.lit(
                0.8,
                Layer.of(SUMMER_AIR
                        .withOzone(1.2)
                        .withAzimuth(74)
                        .withElevation(11)
                        .withAltitude(0.3)),
                Layer.of(CloudVolume.DEFAULT
                        .withGrowth(0.42)
                        .withBase(2.6)
                        .withCoverage(0.17)
                        .withCirrus(0.4)
                        .withHaze(0.6)
                        .withSeed(Stacks.next(seed, 4))),
                shore(seed),
                Layer.of(Water.DEFAULT.withWaves(0.14).withWavelength(1.8).withSeed(seed)));
    }

    private static Layer shore(int seed) {
        return Layer.of(Mountains.DEFAULT
                        .withHeight(1.7)
                        .withDistance(4.2)
                        .withViewpoint(0.02)
                        .withSeed(seed))
                .withRotation(new Rotation(22, 0, 0));
    }

    public static Sky mountainNight(int seed) {
        return Stacks.lit(
                1.3,
                nightAir(),
                Layer.of(Stars.DEFAULT.withCount(12_000).withBrightness(0.7).withSeed(seed))
                        .withMask(new Mask(6, 90, 14)),
                Layer.of(Moon.DEFAULT
                        .withAzimuth(38)
                        .withElevation(21)
                        .withSize(2.5)
                        .withColor(new Rgb(0xD5E2FF))
                        .withBrightness(1.2)
                        .withGlow(1.6)),
                Layer.of(CloudVolume.DEFAULT
                        .withGrowth(0.3)
                        .withBase(2.8)
                        .withCoverage(0.1)
                        .withCirrus(0)
                        .withColor(new Rgb(0x9AA4BC))
                        .withSeed(Stacks.next(seed, 4))),
                shore(seed),
                Layer.of(Water.DEFAULT.withWaves(0.2).withWavelength(1.8).withSeed(seed)));
    }

    public static Sky oceanSunset(int seed) {
        return Stacks.lit(
                1.4,
                Layer.of(SUMMER_AIR
                        .withDust(2)
                        .withOzone(1.2)
                        .withAzimuth(16)
                        .withElevation(1.3)
                        .withSunSize(1.4)
                        .withGlare(4)
                        .withAltitude(0.1)),
                Layer.of(CloudVolume.DEFAULT
                        .withGrowth(0)
                        .withBase(4.5)
                        .withDepth(1.8)
                        .withSize(1.6)
                        .withCoverage(0.45)
                        .withBillows(0.7)
                        .withDensity(14)
                        .withCirrus(0.45)
                        .withHaze(0.5)
                        .withSeed(Stacks.next(seed, 4))),
                sea(0.65, seed));
    }

    public static Sky toweringClouds(int seed) {
        return Stacks.lit(
                0.1,
                Layer.of(SUMMER_AIR.withAzimuth(-108).withElevation(20).withAltitude(0.1)),
                Layer.of(CloudVolume.DEFAULT
                        .withGrowth(1)
                        .withBase(1.3)
                        .withDepth(5)
                        .withCoverage(0.13)
                        .withHaze(0.5)
                        .withSeed(Stacks.next(seed, 2))),
                Layer.of(Water.DEFAULT
                        .withWaves(0.75)
                        .withWavelength(9)
                        .withViewpoint(12)
                        .withColor(OPEN_SEA)
                        .withSeed(seed)));
    }

    public static Sky dunes(int seed) {
        return Stacks.lit(
                0.3,
                Layer.of(SUMMER_AIR
                        .withDust(8)
                        .withAzimuth(-75)
                        .withElevation(17)
                        .withAltitude(0.3)
                        .withGround(new Rgb(0x9C7C58))),
                Layer.of(CloudVolume.DEFAULT.withCoverage(0).withCirrus(0.42).withSeed(seed))
                        .withName("Cirrus"),
                Layer.of(Mountains.DUNES.withSeed(seed)).withName("Dunes"));
    }
}
