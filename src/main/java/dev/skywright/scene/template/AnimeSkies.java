package dev.skywright.scene.template;

import dev.skywright.scene.layer.DrawnDisc;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Skies of toon clouds. */
public final class AnimeSkies {
    private static final ToonClouds CLOUDS = ToonClouds.DEFAULT
            .with()
            .litColor(Rgb.named("cloud light"))
            .midColor(Rgb.named("cloud"))
            .shadowColor(Rgb.named("cloud shadow"))
            .rimColor(Rgb.named("sunlight"))
            .hazeColor(Rgb.named("horizon"))
            .windSpeed(8)
            .build();

    private static final DrawnDisc SUN = DrawnDisc.DEFAULT
            .with()
            .size(4)
            .color(Rgb.named("sunlight"))
            .bottomColor(Rgb.named("sunlight"))
            .haloColor(Rgb.named("sunlight"))
            .rings(0)
            .glow(4)
            .haloOpacity(0.7)
            .build();

    private static final DrawnDisc MOON = DrawnDisc.MOON
            .with()
            .azimuth(-140)
            .elevation(52)
            .size(4)
            .rings(0)
            .glow(5)
            .haloColor(Rgb.named("horizon"))
            .haloOpacity(0.2)
            .build();

    private static final List<String> NAMES =
            List.of("zenith", "sky", "horizon", "sea", "sunlight", "cloud light", "cloud", "cloud shadow");
    private static final int[] NOON = {0x0F4FC4, 0x2A9BF0, 0xBDEBFA, 0x10C8E8, 0xFFFFFF, 0xFFFDF4, 0xC6DDF8, 0x86AEE8};
    private static final int[] PASTEL = {0x2C6FB7, 0x62B4D8, 0xF6E6CF, 0x8C9CD0, 0xFFFDF0, 0xFFF2D8, 0xDDB9C4, 0x7A8CC4
    };
    private static final int[] DUSK = {0x1C3488, 0x9484D0, 0xFFB078, 0x9C88E0, 0xFFF2C0, 0xFFC890, 0xEC7F94, 0x74498F};
    private static final int[] NIGHT = {0x060B26, 0x101E4C, 0x2A4274, 0x0A1838, 0xB8CAF2, 0x6A7FB4, 0x364778, 0x1B2650};

    private AnimeSkies() {}

    public static Sky day(int seed) {
        return sky(
                NOON,
                Stacks.next(seed, 3),
                SUN.withAzimuth(75).withElevation(48),
                CLOUDS.withTowers(0.75).withStreaks(0.5).withShade(0.6),
                sea(seed));
    }

    public static Sky sunset(int seed) {
        return sky(
                DUSK,
                seed,
                SUN.withAzimuth(13)
                        .withElevation(9)
                        .withSize(6)
                        .withGlow(5)
                        .withHaloOpacity(0.75)
                        .withColor(new Rgb(0xFFFFF4))
                        .withBottomColor(new Rgb(0xFFFCE0)),
                CLOUDS.withTowers(0.45)
                        .withStreaks(0.7)
                        .withRim(0.6)
                        .withShade(0.55)
                        .withPainterly(0.25),
                sea(seed));
    }

    public static Sky painted(int seed) {
        return sky(
                PASTEL,
                Stacks.next(seed, 5),
                SUN.withAzimuth(-70).withElevation(24),
                CLOUDS.withCoverage(0.35)
                        .withTowers(0.8)
                        .withBelow(1)
                        .withPainterly(0.9)
                        .withRim(0)
                        .withShade(0.5)
                        .withHaze(0.45));
    }

    private static Layer sea(int seed) {
        return Layer.of(Water.DEFAULT.withColor(Rgb.named("sea")).withWaves(0.1).withSeed(seed));
    }

    /** {@code byDay} are the colours without a clock, in the order of their names. */
    private static Sky sky(int[] byDay, int seed, DrawnDisc sun, ToonClouds clouds, Layer... nearer) {
        List<Swatch> palette = IntStream.range(0, NAMES.size())
                .mapToObj(index -> new Swatch(NAMES.get(index), Rgb.timed(byDay[index], DUSK[index], NIGHT[index])))
                .toList();
        Gradient air = new Gradient(
                List.of(stop(90, "zenith"), stop(22, "sky"), stop(-1, "horizon"), stop(-25, "sea")),
                1,
                0,
                0.7,
                26,
                Rgb.named("horizon"));
        Stream<Layer> far = Stream.of(
                Layer.of(air).withName("Sky"),
                // A black tint keeps the stars out of the day when no clock runs.
                Layer.of(Stars.DEFAULT.withCount(5000).withSeed(seed))
                        .withTint(Rgb.timed(0, 0x808080, 0xFFFFFF))
                        .withMask(new Mask(8, 90, 16)),
                Layer.of(MOON).withName("Moon"),
                Layer.of(sun).withName("Sun"),
                Layer.of(clouds.withSeed(seed)));
        return Stacks.drawn(palette, Stream.concat(far, Stream.of(nearer)).toArray(Layer[]::new));
    }

    private static Gradient.Stop stop(double elevation, String color) {
        return new Gradient.Stop(elevation, Rgb.named(color));
    }
}
