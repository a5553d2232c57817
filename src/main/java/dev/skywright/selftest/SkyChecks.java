package dev.skywright.selftest;

import static dev.skywright.selftest.Props.EMPTY;
import static dev.skywright.selftest.Props.SIZE;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.image.ToneCurve;
import dev.skywright.render.Frame;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.SkyShape;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** How the renderer shows a sky. */
final class SkyChecks {
    /** More pixels than one tile of a still holds. */
    private static final int LARGE_SIZE = 1056;

    private SkyChecks() {}

    static List<Check> all() {
        return List.of(
                check("Each face is upright and in its place", SkyChecks::faces),
                check("8-bit values are unchanged", SkyChecks::codes),
                check("Mip levels are in linear light", SkyChecks::mips),
                check("Tone curves", SkyChecks::toneCurves),
                check("Sky methods", SkyChecks::methods),
                check("Very bright layers blend", SkyChecks::brightLayers),
                check("A capture keeps a sun's light", SkyChecks::capture),
                check("A large picture's tiles meet", SkyChecks::tiles));
    }

    private static Check check(String name, Function<Rig, Deviation> measure) {
        return new Check(Check.Group.RENDERING, name, measure);
    }

    private static Deviation faces(Rig rig) {
        Cubemap sky = Props.directions();
        return Deviation.worst(Face.ALL.stream().map(face -> {
            Scene turned = EMPTY.withCamera(EMPTY.camera().lookingAlong(face.centre()));
            return Deviation.inCodes(
                            rig.draw(Props.frame(turned, sky)),
                            1.5,
                            (x, y, channel) -> Props.colourOf(Props.direction(face, x, y), channel))
                    .of(face.key());
        }));
    }

    private static Deviation codes(Rig rig) {
        Deviation.Known everyCode = (x, y, channel) -> Srgb.decode8(x + SIZE * (y / 16 + channel));
        Cubemap sky = Cubemap.of(face -> Props.picture(SIZE, PixelFormat.SRGB8, everyCode));
        // The outermost pixels, and those where the code jumps, may take a trace of their neighbours.
        return Deviation.inCodes(
                rig.draw(Props.frame(EMPTY, sky)),
                0.5,
                (x, y, channel) -> x % (SIZE - 1) > 0 && y % 16 == 8 ? everyCode.light(x, y, channel) : Double.NaN);
    }

    private static Deviation mips(Rig rig) {
        Cubemap stripes = Props.sky(4 * SIZE, PixelFormat.SRGB8, (face, x, y, channel) -> y % 2);
        return Deviation.inCodes(rig.draw(Props.frame(EMPTY, stripes)), 3, (x, y, channel) -> 0.5);
    }

    private static Deviation toneCurves(Rig rig) {
        Cubemap sky = Props.directions();
        return Deviation.worst(Stream.of(ToneCurve.values()).map(curve -> {
            Sky look = EMPTY.sky().withToneCurve(curve).withExposure(1);
            Image twin = look.displayTransform().apply(sky.face(Face.PZ), PixelFormat.SRGB16, false, Progress.NONE);
            Image drawn = rig.draw(Props.frame(EMPTY.withSky(look), sky));
            return Deviation.inCodes(drawn, 1.5, (x, y, channel) -> twin.pixel(x, y)[channel])
                    .of(curve.key());
        }));
    }

    private static Deviation methods(Rig rig) {
        Cubemap sky = Props.directions();
        Scene scene = Props.with(Props.card(Props.WHITE.withUnlit(true)));
        Deviation.Known known =
                (x, y, channel) -> Props.onCard(x, y) ? 1 : Props.colourOf(Props.direction(Face.PZ, x, y), channel);
        return Deviation.worst(Stream.of(SkyMethod.values())
                .flatMap(method -> Stream.of(SkyShape.values()).map(shape -> {
                    Scene way = scene.withRendering(
                            scene.rendering().withSkyMethod(method).withSkyShape(shape));
                    return Deviation.inCodes(rig.draw(Props.frame(way, sky)), 1.5, known)
                            .of(method.key() + " on a " + shape.key());
                })));
    }

    /** Two layers add up to more than a half float holds, and two in front let 2^-17 of that through. */
    private static Deviation brightLayers(Rig rig) {
        float sun = 0.75f * 0x1p16f;
        Frame frame = Props.frame(
                EMPTY,
                Props.uniform(sun, 1),
                Props.uniform(sun, 0),
                Props.uniform(0, 1 - 0x1p-9f),
                Props.uniform(0, 1 - 0x1p-8f));
        return Deviation.inCodes(rig.draw(frame), 2, (x, y, channel) -> 0.75);
    }

    private static Deviation capture(Rig rig) {
        float sun = 1e6f;
        return Deviation.inPercent(
                rig.capture(Props.frame(EMPTY, Props.uniform(sun, 1))).pixel(9, 9)[1], sun, 0.2);
    }

    private static Deviation tiles(Rig rig) {
        Image drawn = rig.draw(Props.frame(EMPTY, Assets.NONE, LARGE_SIZE, Props.directions()));
        double middle = Face.coordinate(LARGE_SIZE / 2, LARGE_SIZE);
        return Deviation.inCodes(
                drawn.crop(LARGE_SIZE / 2, 0, 1, LARGE_SIZE),
                2,
                (x, y, channel) -> Props.colourOf(
                        Face.PZ.direction(middle, Face.coordinate(y, LARGE_SIZE), new Vector3d()), channel));
    }
}
