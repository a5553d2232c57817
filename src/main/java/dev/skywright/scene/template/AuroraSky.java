package dev.skywright.scene.template;

import dev.skywright.scene.layer.Aurora;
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

/** The northern lights over snowy mountains and a lake. */
public final class AuroraSky {
    private AuroraSky() {}

    public static Sky sky(int seed) {
        return Stacks.lit(
                0.8,
                Layer.of(new Gradient(
                                List.of(
                                        Stop.of(90, 0x0C162A),
                                        Stop.of(30, 0x0F2036),
                                        Stop.of(0, 0x1C3848),
                                        Stop.of(-12, 0x0C161C)),
                                1))
                        .withExactColors(false)
                        .withName("Night"),
                Layer.of(Stars.DEFAULT
                                .withCount(30_000)
                                .withSize(0.035)
                                .withBrightness(0.8)
                                .withSeed(seed))
                        .withMask(new Mask(6, 90, 14)),
                Layer.of(Moon.DEFAULT
                        .withAzimuth(92)
                        .withElevation(15)
                        .withSize(1.6)
                        .withPhase(25)
                        .withColor(new Rgb(0xC8DCFF))
                        .withBrightness(1.3)
                        .withGlow(1.6)),
                Layer.of(Aurora.DEFAULT.withSeed(seed)),
                Layer.of(Mountains.DEFAULT
                                .withHeight(1.7)
                                .withDistance(4.2)
                                .withViewpoint(0.02)
                                .withSnowLine(0.06)
                                .withTreeLine(0.1)
                                .withHaze(0.8)
                                .withSeed(seed))
                        .withRotation(new Rotation(22, 0, 0)),
                Layer.of(Water.DEFAULT
                        .withWaves(0.1)
                        .withWavelength(1.8)
                        .withColor(new Rgb(0x305C7C))
                        .withSeed(seed)));
    }
}
