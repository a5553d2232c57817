package dev.skywright.samples;

import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.template.Stacks;
import dev.skywright.scene.template.Stage;
import java.util.List;

/** Skies of flat clouds, which paint in a moment: for samples whose subject is not the sky, and for tests. */
public final class FlatSkies {
    private FlatSkies() {}

    public static Scene day(int seed) {
        Sky sky = Stacks.lit(
                0.3,
                Layer.of(Atmosphere.DEFAULT.withAzimuth(115).withElevation(42)),
                Layer.of(Clouds.DEFAULT.withSeed(seed).withCoverage(0.36)));
        return SkyTemplate.staged("Clear day", sky, Stage.underSun(0xFFF4E5, 1.6));
    }

    public static Scene sunset(int seed) {
        Sky sky = Stacks.lit(
                1.3,
                Layer.of(Atmosphere.DEFAULT
                        .withAzimuth(22)
                        .withElevation(1.6)
                        .withDust(3)
                        .withOzone(1.6)
                        .withSunSize(1)),
                Layer.of(Clouds.DEFAULT
                        .withSeed(seed)
                        .withHeight(5)
                        .withSize(3)
                        .withCoverage(0.46)
                        .withSoftness(0.4)
                        .withThickness(1.3)));
        return SkyTemplate.staged("Sunset", sky, Stage.soft(0xFFA060, 1.2));
    }

    public static Scene night(int seed) {
        Sky sky = Stacks.lit(
                0.6,
                Layer.of(new Gradient(List.of(Gradient.Stop.of(90, 0x0C1122), Gradient.Stop.of(0, 0x2B374F)), 1)),
                Layer.of(Stars.DEFAULT.withSeed(seed).withCount(500)).withMask(new Mask(8, 90, 16)),
                Layer.of(Moon.DEFAULT.withSeed(seed)),
                Layer.of(Clouds.DEFAULT.withSeed(seed).withBrightness(0.22)));
        return SkyTemplate.staged("Night", sky, Stage.night(0xAFC4FF, 0.25));
    }
}
