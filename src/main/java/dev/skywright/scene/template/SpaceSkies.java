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
                Layer.of(Stars.DEFAULT.withCount(30_000).withBrightness(0.6).withSeed(seed)),
                Layer.of(new Nebula(new Rgb(0x6040C8), new Rgb(0x3890E0), 0.3, 0.5, 45, 1, Stacks.next(seed, 2)))
                        .withRotation(new Rotation(20, 12, 25)),
                Layer.of(SunDisc.GLARING
                                .with()
                                .azimuth(-30)
                                .elevation(24)
                                .size(9)
                                .color(new Rgb(0xFF9440))
                                .brightness(4)
                                .granules(0.6)
                                .spikes(0)
                                .seed(seed)
                                .build())
                        .withName("Orange sun"),
                Layer.of(SunDisc.GLARING
                                .with()
                                .azimuth(38)
                                .elevation(32)
                                .size(1.3)
                                .color(new Rgb(0xA8C8FF))
                                .brightness(3)
                                .spikes(2)
                                .seed(Stacks.next(seed, 1))
                                .build())
                        .withName("Blue sun"),
                Layer.of(lit(Planet.RINGED, seed)
                                .withAzimuth(140)
                                .withElevation(18)
                                .withSize(26)
                                .withTilt(18)
                                .withBrightness(0.6))
                        .withName("Ringed planet"),
                Layer.of(lit(ROCK, seed).withAzimuth(-95).withElevation(12).withSize(9))
                        .withName("Moon"),
                Layer.of(lit(Planet.DEFAULT, seed)
                        .withAzimuth(4)
                        .withElevation(-42)
                        .withSize(100)
                        .withTilt(-20)
                        .withClouds(0.45)));
    }

    public static Sky redGiant(int seed) {
        return Stacks.lit(
                0.3,
                Layer.of(new Galaxy(0.6, 18, 1, Galaxy.DEFAULT.color(), Galaxy.DEFAULT.secondColor(), seed))
                        .withRotation(new Rotation(150, 20, 35)),
                Layer.of(Stars.DEFAULT.withBrightness(0.6).withSeed(seed)),
                Layer.of(SunDisc.GLARING
                                .with()
                                .azimuth(8)
                                .elevation(18)
                                .size(40)
                                .color(new Rgb(0xFF7028))
                                .brightness(5)
                                .limb(0.9)
                                .granules(1)
                                .corona(2.5)
                                .glare(1)
                                .spikes(0)
                                .seed(seed)
                                .build())
                        .withName("Red giant"),
                Layer.of(lit(ROCK, seed).withAzimuth(-5).withElevation(10).withSize(4))
                        .withName("Inner planet"),
                Layer.of(lit(Planet.RINGED, seed)
                                .withAzimuth(110)
                                .withElevation(20)
                                .withSize(22)
                                .withBrightness(0.9))
                        .withName("Ringed planet"),
                Layer.of(lit(ROCK, Stacks.next(seed, 1))
                        .withAzimuth(-20)
                        .withElevation(-56)
                        .withSize(110)
                        .withAir(0.4)
                        .withAirColor(new Rgb(0xFFC8A0))));
    }

    private static Planet lit(Planet planet, int seed) {
        return planet.litByTheSky().withFollowsSun(true).withSeed(seed);
    }
}
