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
                Layer.of(new SunDisc(98, 24, SunDisc.DEFAULT.size(), Rgb.WHITE, 4)),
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
}
