package dev.skywright.scene.template;

import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;

/** The templates that have no air. */
public final class SpaceSkies {
    private static final Planet ROCK = Planet.DEFAULT
            .with()
            .surface(Planet.Surface.ROCK)
            .color(new Rgb(0xB8AEA4))
            .secondColor(new Rgb(0x6A625E))
            .clouds(0)
            .air(0)
            .build();

    private SpaceSkies() {}

    public static Sky deepSpace(int seed) {
        return Stacks.lit(
                0.5,
                Layer.of(new Galaxy(1, 18, 1, Galaxy.DEFAULT.color(), Galaxy.DEFAULT.secondColor(), seed))
                        .withRotation(new Rotation(8, 20, -28)),
                Layer.of(Stars.DEFAULT.withSeed(seed)));
    }

    public static Sky nebula(int seed) {
        return Stacks.lit(
                0,
                Layer.of(Stars.DEFAULT.withCount(40_000).withSeed(seed)),
                Layer.of(Nebula.DEFAULT.withSeed(seed)).withRotation(new Rotation(5, 18, -25)),
                Layer.of(Stars.DEFAULT.withCount(600).withSeed(Stacks.next(seed, 1)))
                        .withName("Near stars"));
    }

    public static Sky orbit(int seed) {
        return Stacks.lit(
                0.6,
                Layer.of(Stars.DEFAULT.withBrightness(0.4).withSeed(seed)),
                Layer.of(SunDisc.GLARING
                        .with()
                        .azimuth(98)
                        .elevation(24)
                        .size(1.2)
                        .color(new Rgb(0xFFF8F0))
                        .brightness(4)
                        .spikes(1)
                        .build()),
                Layer.of(Planet.RINGED
                                .withAzimuth(-24)
                                .withElevation(24)
                                .withTilt(20)
                                .withBrightness(0.65)
                                .withSize(11)
                                .withFollowsSun(true)
                                .withSeed(seed))
                        .withName("Ringed planet"),
                Layer.of(Planet.DEFAULT
                        .withAzimuth(14)
                        .withElevation(-44)
                        .withSize(112)
                        .withTilt(-12)
                        .withLongitude(60)
                        .withFollowsSun(true)
                        .withClouds(0.44)
                        .withSeed(seed)));
    }

    public static Sky binaryStar(int seed) {
        return Stacks.lit(
                0.4,
                Layer.of(new Galaxy(0.7, 24, 1, new Rgb(0xFFD8E0), new Rgb(0x90A8FF), seed))
                        .withRotation(new Rotation(-110, 35, 50)),
                Layer.of(Stars.DEFAULT
                        .withCount(60_000)
                        .withSize(0.04)
                        .withBrightness(0.8)
                        .withSeed(seed)),
                Layer.of(new Nebula(new Rgb(0x6040C8), new Rgb(0x3890E0), 0.45, 0.5, 45, 1, Stacks.next(seed, 2)))
                        .withRotation(new Rotation(20, 12, 25)),
                Layer.of(new Nebula(new Rgb(0x9048B0), new Rgb(0x40B0D0), 0.5, 0.6, 50, 0.8, Stacks.next(seed, 3)))
                        .withRotation(new Rotation(165, 25, 0))
                        .withName("Far nebula"),
                Layer.of(SunDisc.GLARING
                                .with()
                                .azimuth(-27)
                                .elevation(21)
                                .size(9)
                                .color(new Rgb(0xFF9440))
                                .brightness(4)
                                .granules(0.35)
                                .corona(1.5)
                                .glare(1.5)
                                .spikes(0)
                                .seed(seed)
                                .build())
                        .withName("Orange sun"),
                Layer.of(SunDisc.GLARING
                                .with()
                                .azimuth(30)
                                .elevation(27)
                                .size(1.6)
                                .color(new Rgb(0xA8C8FF))
                                .brightness(3)
                                .spikes(1.5)
                                .seed(Stacks.next(seed, 1))
                                .build())
                        .withName("Blue sun"),
                Layer.of(lit(Planet.RINGED, seed)
                                .withAzimuth(96)
                                .withElevation(16)
                                .withSize(22)
                                .withTilt(18)
                                .withBrightness(0.6))
                        .withName("Ringed planet"),
                Layer.of(lit(ROCK, seed).withAzimuth(-100).withElevation(8).withSize(14))
                        .withName("Moon"),
                Layer.of(lit(Planet.DEFAULT, seed)
                        .withAzimuth(2)
                        .withElevation(-56)
                        .withSize(118)
                        .withTilt(-12)
                        .withLongitude(60)
                        .withClouds(0.46)
                        .withAir(0.55)
                        .withBrightness(1.2)));
    }

    public static Sky redGiant(int seed) {
        return Stacks.lit(
                0.3,
                Layer.of(new Galaxy(0.9, 20, 1, Galaxy.DEFAULT.color(), Galaxy.DEFAULT.secondColor(), seed))
                        .withRotation(new Rotation(-140, 25, -50)),
                Layer.of(Stars.DEFAULT
                        .withCount(50_000)
                        .withSize(0.04)
                        .withBrightness(0.8)
                        .withSeed(seed)),
                Layer.of(new Nebula(new Rgb(0xA03828), new Rgb(0xC04820), 0.1, 0.7, 40, 0.8, Stacks.next(seed, 5)))
                        .withRotation(new Rotation(8, 18, 0))
                        .withName("Shed gas"),
                Layer.of(new Nebula(new Rgb(0x285890), new Rgb(0x48A8B8), 0.35, 0.6, 50, 0.8, Stacks.next(seed, 6)))
                        .withRotation(new Rotation(140, 25, 0)),
                Layer.of(SunDisc.GLARING
                                .with()
                                .azimuth(8)
                                .elevation(17)
                                .size(44)
                                .color(new Rgb(0xFF6428))
                                .brightness(5)
                                .limb(0.9)
                                .granules(1)
                                .corona(2.5)
                                .spikes(0)
                                .seed(seed)
                                .build())
                        .withName("Red giant"),
                Layer.of(lit(ROCK, seed)
                                .withAzimuth(-6)
                                .withElevation(9)
                                .withSize(3.5)
                                .withAir(2)
                                .withAirColor(Rgb.WHITE))
                        .withName("Inner planet"),
                Layer.of(lit(Planet.RINGED, seed)
                                .withAzimuth(98)
                                .withElevation(14)
                                .withSize(22)
                                .withRingColor(new Rgb(0x98B4CC))
                                .withColor(new Rgb(0xC8DCE8))
                                .withSecondColor(new Rgb(0x7090B0))
                                .withBrightness(0.9)
                                .withSkyLight(2.5))
                        .withName("Ringed planet"),
                Layer.of(lit(ROCK, Stacks.next(seed, 1))
                        .withAzimuth(-20)
                        .withElevation(-80)
                        .withSize(142)
                        .withBrightness(1.8)
                        .withColor(new Rgb(0xA8B4BC))
                        .withSecondColor(new Rgb(0x505C68))
                        .withAir(0.05)
                        .withAirColor(new Rgb(0xD0E0FF))
                        .withSkyLight(0.7)));
    }

    private static Planet lit(Planet planet, int seed) {
        return planet.litByTheSky().withFollowsSun(true).withSeed(seed);
    }
}
