package dev.skywright.selftest;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import java.util.List;
import java.util.stream.Stream;

/** The landscape layers and the planet, each in a setting so plain that physics gives its light. */
final class LandscapeLaws {
    private static final int SIZE = Props.SIZE;
    private static final Rgb BLACK = new Rgb(0);
    private static final Layer WHITE_SKY = Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0xFFFFFF)), 1));
    private static final double WATERS_INDEX = 1.333;

    private LandscapeLaws() {}

    private static Cubemap beforeWhite(Rig rig, LayerSource source) {
        return rig.paint(Sky.DEFAULT.withLayers(List.of(WHITE_SKY, Layer.of(source))), SIZE);
    }

    /** A black sheet of twice the density lets through the square of the light. */
    static Deviation beerLambert(Rig rig) {
        CloudVolume sheet = CloudVolume.DEFAULT
                .withGrowth(0)
                .withCoverage(1)
                .withBase(0.5)
                .withDepth(4)
                .withBillows(0)
                .withCirrus(0)
                .withShadows(0)
                .withColor(BLACK);
        double thin = beforeWhite(rig, sheet.withDensity(1)).face(Face.PY).pixel(SIZE / 2, SIZE / 2)[1];
        double thick = beforeWhite(rig, sheet.withDensity(2)).face(Face.PY).pixel(SIZE / 2, SIZE / 2)[1];
        // No cloud at all would obey the law too, and so would a wall.
        return Deviation.worst(Stream.of(
                Deviation.inPercent(thick, thin * thin, 3).of("Beer-Lambert"),
                Deviation.differences(thin < 0.9, thick > 0.01).of("its thickness")));
    }

    /** Black fog leaves 5% of the ground's light at its visibility, and dims it exponentially with the distance. */
    static Deviation koschmieder(Rig rig) {
        Fog fog = Fog.DEFAULT.withVisibility(0.5).withSoftness(0).withBillows(0).withColor(BLACK);
        // Without a landscape, the ground lies a tenth of that visibility below the viewer.
        return Deviation.inCodes(beforeWhite(rig, fog).face(Face.PZ), 2, (x, y, channel) -> {
            double down = -Props.direction(Face.PZ, x, y).normalize().y;
            return down > 0.1 ? Math.pow(0.05, 0.1 / down) : Double.NaN;
        });
    }

    /** Red land gives no green, and hides the sky's up to the horizon. Above its peaks the sky is untouched. */
    static Deviation landHidesTheSky(Rig rig) {
        Rgb red = new Rgb(0xFF0000);
        Mountains land = Mountains.DUNES.withColor(red).withRock(red).withHaze(0);
        Cubemap cube = beforeWhite(rig, land);
        Deviation lit = Deviation.differences(cube.face(Face.NY).pixel(SIZE / 2, SIZE / 2)[0] > 0.5)
                .of("its light");
        return Deviation.worst(Stream.of(
                Deviation.inCodes(
                                cube.face(Face.PZ),
                                2,
                                (x, y, channel) -> channel != 1
                                        ? Double.NaN
                                        : y < SIZE / 4 ? 1 : y > SIZE / 2 + 2 ? 0 : Double.NaN)
                        .of("its outline"),
                lit));
    }

    /** Still water over black depths shows the share of the sky that Fresnel's equations reflect. */
    static Deviation fresnel(Rig rig) {
        Image front =
                beforeWhite(rig, Water.DEFAULT.withWaves(0).withColor(BLACK)).face(Face.PZ);
        return Deviation.inCodes(front, 2, (x, y, channel) -> {
            double incidence = Math.acos(-Props.direction(Face.PZ, x, y).normalize().y);
            double refraction = Math.asin(Math.sin(incidence) / WATERS_INDEX);
            double across = Math.sin(incidence - refraction) / Math.sin(incidence + refraction);
            double along = Math.tan(incidence - refraction) / Math.tan(incidence + refraction);
            return y > SIZE / 2 ? (across * across + along * along) / 2 : Double.NaN;
        });
    }

    /** A white globe that is lit from behind the viewer dims toward its rim by Lambert's cosine law. */
    static Deviation lambertSphere(Rig rig) {
        Image white = Image.filled(4, 2, PixelFormat.SRGB8, 1, 1, 1, 1);
        Planet globe = Planet.DEFAULT
                .withMap(rig.write("white.png", out -> PngEncoder.write(white, out, Progress.NONE)))
                .withAzimuth(0)
                .withElevation(0)
                .withSize(60)
                .withPhase(0)
                .withFollowsSun(false)
                .withClouds(0)
                .withAir(0)
                .withRings(0)
                .withBrightness(1);
        double distance = 1 / Math.sin(Math.toRadians(globe.size() / 2));
        return Deviation.inCodes(rig.paint(Sky.of(globe), SIZE).face(Face.PZ), 2, (x, y, channel) -> {
            double along = Props.direction(Face.PZ, x, y).normalize().z;
            double halfChord = Math.sqrt(1 - distance * distance * (1 - along * along));
            double cosine = distance - along * (distance * along - halfChord);
            // The rim is blurred by a texel, and a ray that misses has no chord.
            return halfChord > 0.4 ? cosine : Double.NaN;
        });
    }
}
