package dev.skywright.scene.template;

import dev.skywright.scene.layer.DrawnDisc;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Silhouettes;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.sky.PixelArt;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Swatch;
import java.util.List;

/** Skies of flat colours, with stepped gradients, silhouettes, facets or large pixels. */
public final class DrawnSkies {
    private DrawnSkies() {}

    private static Swatch swatch(String name, int day, int dusk, int night) {
        return new Swatch(name, Rgb.timed(day, dusk, night));
    }

    /** The palette's "horizon", "low sky", "high sky" and "zenith", with its "glow" around the sun. */
    private static Gradient air(double low, double high) {
        return Gradient.DEFAULT
                .withGlowColor(Rgb.named("glow"))
                .withStops(List.of(
                        new Gradient.Stop(0, Rgb.named("horizon")), new Gradient.Stop(low, Rgb.named("low sky")),
                        new Gradient.Stop(high, Rgb.named("high sky")), new Gradient.Stop(90, Rgb.named("zenith"))));
    }

    private static Layer stars(int count, double size, double brightness, double points, int seed) {
        return Layer.of(new Stars(count, brightness, size, 0.6, points, seed)).withMask(new Mask(22, 90, 24));
    }

    private static Silhouettes rows(Silhouettes.Shape shape, int seed) {
        return Silhouettes.DEFAULT
                .with()
                .shape(shape)
                .color(Rgb.named("near"))
                .middleColor(Rgb.named("middle"))
                .seed(seed)
                .build();
    }

    /** Clouds in the palette's "cloud light", "cloud" and "cloud shadow". */
    private static ToonClouds clouds(int seed) {
        return ToonClouds.DEFAULT
                .with()
                .litColor(Rgb.named("cloud light"))
                .rimColor(Rgb.named("cloud light"))
                .midColor(Rgb.named("cloud"))
                .shadowColor(Rgb.named("cloud shadow"))
                .hazeColor(Rgb.named("low sky"))
                .painterly(0)
                .seed(seed)
                .build();
    }

    public static Sky lowPoly(int seed) {
        return Stacks.drawn(
                List.of(
                        swatch("zenith", 0x2F7FD6, 0x35407F, 0x0A1230),
                                swatch("high sky", 0x4FA9EA, 0x7562A6, 0x14214A),
                        swatch("low sky", 0x9BDBF5, 0xF0938C, 0x24386B),
                                swatch("horizon", 0xE2F5F0, 0xFFC58F, 0x35508A),
                        swatch("glow", 0xFFF8DC, 0xFFD58A, 0x35508A),
                                swatch("cloud light", 0xFFFFFF, 0xFFD0A8, 0x6577A8),
                        swatch("cloud", 0xD2E4F8, 0xEE969C, 0x3C4A7A),
                                swatch("cloud shadow", 0x94B4E4, 0x8568A6, 0x252F58)),
                Layer.of(air(12, 36).withGlow(0.5).withGlowSize(14)),
                Layer.of(DrawnDisc.DEFAULT
                                .with()
                                .azimuth(70)
                                .elevation(21)
                                .size(8)
                                .light(9.5)
                                .build())
                        .withName("Sun"),
                Layer.of(DrawnDisc.MOON
                                .with()
                                .azimuth(-150)
                                .elevation(32)
                                .light(2)
                                .build())
                        .withName("Moon")
                        .withOpacity(0.8),
                Layer.of(clouds(seed)
                        .with()
                        .facets(1)
                        .size(2)
                        .coverage(0.45)
                        .towers(0)
                        .streaks(0)
                        .rim(0)
                        .build()),
                Layer.of(Mountains.DEFAULT
                                .with()
                                .facets(0.3)
                                .ruggedness(1)
                                .height(2.5)
                                .viewpoint(0.5)
                                .snowLine(0.56)
                                .treeLine(0.27)
                                .color(new Rgb(0x82B646))
                                .forest(new Rgb(0x358552))
                                .rock(new Rgb(0x8E8090))
                                .haze(1.4)
                                .seed(seed)
                                .build())
                        .withRotation(new Rotation(35, 0, 0))
                        .withExposure(-0.9));
    }

    public static Sky retro(int seed) {
        return Stacks.drawn(
                List.of(
                        swatch("zenith", 0x0D0628, 0x0B0524, 0x04020F),
                                swatch("high sky", 0x2B0F5E, 0x240B52, 0x0C0630),
                        swatch("low sky", 0x6E1484, 0x661070, 0x2A0F5C),
                                swatch("horizon", 0xFF4F8E, 0xFF4A6A, 0x7A1C8C),
                        swatch("glow", 0xFF5C7A, 0xFF7A4A, 0x7A1C8C), swatch("near", 0x0C0420, 0x0C0420, 0x050210),
                        swatch("middle", 0x3A1070, 0x3A0E62, 0x170A44), swatch("neon", 0x3DF0FF, 0x3DF0FF, 0x3DF0FF)),
                Layer.of(air(11, 30).withBands(5).withGlow(0.3).withGlowSize(26)),
                stars(2500, 0.08, 5, 1, seed),
                Layer.of(DrawnDisc.DEFAULT
                                .with()
                                .azimuth(0)
                                .elevation(17)
                                .size(30)
                                .color(new Rgb(0xFFF35C))
                                .bottomColor(new Rgb(0xFF4F7E))
                                .stripes(0.7)
                                .rings(0)
                                .glow(0.7)
                                .haloColor(new Rgb(0xFF3D9A))
                                .haloOpacity(0.25)
                                .build())
                        .withName("Sun"),
                Layer.of(rows(Silhouettes.Shape.CITY, seed)
                                .with()
                                .rows(3)
                                .height(13)
                                .spread(3)
                                .count(18)
                                .fade(0.65)
                                .mist(0.7)
                                .windows(0.45)
                                .streets(0.9)
                                .lightColor(Rgb.named("neon"))
                                .build())
                        .withName("City"));
    }

    public static Sky pixelDusk(int seed) {
        return Stacks.drawn(
                        List.of(
                                swatch("zenith", 0x22224D, 0x1A1A44, 0x080820),
                                        swatch("high sky", 0x55408A, 0x44337A, 0x111144),
                                swatch("low sky", 0xE0708A, 0xD05577, 0x222A66),
                                        swatch("horizon", 0xFFBB77, 0xFF9955, 0x44488A),
                                swatch("glow", 0xFFDD88, 0xFFBB66, 0x44488A),
                                        swatch("near", 0x221133, 0x221133, 0x000011),
                                swatch("middle", 0x8A3880, 0x662A5C, 0x11113C),
                                        swatch("cloud light", 0xFFCC99, 0xFFAA77, 0x6666AA),
                                swatch("cloud", 0xEE8888, 0xDD6677, 0x444488),
                                        swatch("cloud shadow", 0x884488, 0x663377, 0x222255)),
                        Layer.of(air(12, 32).withBands(4)),
                        stars(900, 0.04, 6, 0, seed),
                        Layer.of(DrawnDisc.DEFAULT
                                        .with()
                                        .azimuth(14)
                                        .elevation(11)
                                        .size(12)
                                        .color(new Rgb(0xFFFFDD))
                                        .bottomColor(new Rgb(0xFFEEAA))
                                        .rings(2)
                                        .build())
                                .withName("Sun"),
                        Layer.of(DrawnDisc.MOON
                                        .with()
                                        .azimuth(-150)
                                        .elevation(32)
                                        .build())
                                .withName("Moon"),
                        Layer.of(clouds(Stacks.next(seed, 7))
                                .with()
                                .coverage(0.25)
                                .size(1.6)
                                .towers(0)
                                .streaks(0.2)
                                .tones(3)
                                .build()),
                        Layer.of(rows(Silhouettes.Shape.MESAS, seed)
                                        .with()
                                        .rows(4)
                                        .height(10)
                                        .spread(20)
                                        .count(16)
                                        .fade(0.5)
                                        .mist(0.3)
                                        .build())
                                .withName("Mesas"))
                .withPixelArt(new PixelArt(0.45, 32, 0.25));
    }

    public static Sky layeredHills(int seed) {
        return Stacks.drawn(
                List.of(
                        swatch("zenith", 0x8490C4, 0x3D3A70, 0x080F24),
                        swatch("high sky", 0xBCA9C4, 0x96588A, 0x10203E),
                        swatch("low sky", 0xFBCB94, 0xF58A68, 0x22406A),
                        swatch("horizon", 0xFFAE6A, 0xFFA85C, 0x35608A),
                        swatch("glow", 0xFFF0C0, 0xFFD27A, 0x35608A),
                        swatch("near", 0x2A1226, 0x1E0C22, 0x03060F),
                        swatch("middle", 0xC2402E, 0x9A2448, 0x0E2244),
                        swatch("ridges", 0xE98A55, 0xD05A58, 0x1C3A60),
                        swatch("cloud light", 0xFFF3D2, 0xFFC58A, 0x4A6C98),
                        swatch("cloud", 0xFFDFAE, 0xF5907A, 0x2E4A74),
                        swatch("cloud shadow", 0xF2BE9A, 0xB8607E, 0x1C3258)),
                Layer.of(air(15, 42).withGlow(0.6).withGlowSize(14)),
                Layer.of(DrawnDisc.DEFAULT
                                .with()
                                .azimuth(18)
                                .elevation(16)
                                .size(7)
                                .color(new Rgb(0xFFFFF4))
                                .bottomColor(Rgb.timed(0xFFFBE0, 0xFFE9A8, 0xFFE9A8))
                                .haloOpacity(0.7)
                                .build())
                        .withName("Sun"),
                Layer.of(DrawnDisc.MOON.with().azimuth(-150).elevation(32).build())
                        .withName("Moon")
                        .withOpacity(0.8),
                Layer.of(clouds(seed)
                        .with()
                        .coverage(0.2)
                        .size(1.5)
                        .towers(0)
                        .streaks(0.2)
                        .tones(3)
                        .rim(0)
                        .build()),
                Layer.of(rows(Silhouettes.Shape.PEAKS, seed)
                                .with()
                                .color(Rgb.named("ridges"))
                                .middleColor(Rgb.named("ridges"))
                                .rows(4)
                                .height(15)
                                .spread(10)
                                .count(15)
                                .fade(0.85)
                                .mist(0.7)
                                .build())
                        .withName("Ridges"),
                Layer.of(rows(Silhouettes.Shape.FOREST, Stacks.next(seed, 1))
                                .with()
                                .rows(6)
                                .height(9)
                                .spread(32)
                                .count(13)
                                .fade(0.66)
                                .build())
                        .withName("Forest"));
    }
}
