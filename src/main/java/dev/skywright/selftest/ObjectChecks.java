package dev.skywright.selftest;

import static dev.skywright.selftest.Props.SIZE;
import static dev.skywright.selftest.Props.WHITE;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.filter.Mips;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.render.Frame;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.render.mesh.Model;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Antialiasing;
import dev.skywright.scene.settings.CubeShadows;
import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.settings.View;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** How the renderer shows objects. */
final class ObjectChecks {
    private static final float GREY = 0.25f;
    private static final Material UNLIT = WHITE.withUnlit(true);

    private ObjectChecks() {}

    static List<Check> all() {
        return List.of(
                check("Depth buffers", ObjectChecks::depth),
                check("Antialiasing", ObjectChecks::antialiasing),
                check("Matte and metal match an even sky", ObjectChecks::furnace),
                check("A mirror shows what is behind", ObjectChecks::mirror),
                check("Textures and their holes", ObjectChecks::texture),
                check("Lights and shadows", ObjectChecks::shadows),
                check("A model is read and drawn", ObjectChecks::model));
    }

    private static Check check(String name, Function<Rig, Deviation> measure) {
        return new Check(Check.Group.RENDERING, name, measure);
    }

    private static Deviation depth(Rig rig) {
        Scene scene = Props.with(Props.card(UNLIT))
                .withCamera(Props.EMPTY.camera().withNear(1).withFar(5));
        // The card is 4 m away, and this view stores that share of the way from near to far as the code itself.
        Deviation.Known known = (x, y, channel) -> Props.onCard(x, y) ? Srgb.toLinear(0.75) : 1;
        return Deviation.worst(Stream.of(DepthBits.values()).map(bits -> {
            Scene shown = scene.withRendering(
                    scene.rendering().withView(View.LINEAR_DEPTH).withDepthBits(bits));
            return Deviation.inCodes(rig.draw(Props.frame(shown, Props.uniform(0, 1))), 1.5, known)
                    .of(bits.key());
        }));
    }

    /** The card's edge runs through the middle of a pixel. A driver may put three of four samples on either side. */
    private static Deviation antialiasing(Rig rig) {
        Scene scene = Props.with(Props.card(UNLIT).withPosition(new Vec3(4.0 / SIZE, 0, -4)));
        Scene smooth = scene.withRendering(scene.rendering().withAntialiasing(Antialiasing.X4));
        Image drawn = rig.draw(Props.frame(smooth, Props.uniform(0, 1)));
        return Deviation.worst(Stream.of(
                Deviation.inPercent(drawn.pixel(SIZE / 4, SIZE / 2)[1], 0.5, 52).of("the edge"),
                Deviation.inPercent(drawn.pixel(SIZE / 2, SIZE / 2)[1], 1, 1).of("the inside")));
    }

    /** The white furnace: under the same light from everywhere, what absorbs none cannot be seen. */
    private static Deviation furnace(Rig rig) {
        Cubemap sky = Props.sky(SIZE, PixelFormat.RGB_FLOAT, (face, x, y, channel) -> GREY);
        Scene scene = Props.with(
                SceneObject.of(Shape.SPHERE)
                        .withPosition(new Vec3(-0.6, 0, -1.5))
                        .withMaterial(WHITE),
                SceneObject.of(Shape.SPHERE)
                        .withPosition(new Vec3(0.6, 0, -1.5))
                        .withMaterial(WHITE.withMetalness(1).withRoughness(0.5)));
        PrefilteredEnvironment maps =
                new PrefilteredEnvironment(Mips.chain(sky, 5, Progress.NONE), Optional.empty(), SkyRotation.NONE);
        Frame frame = new Frame(scene, Props.frame(scene, sky).sky(), Optional.of(maps), Assets.NONE, SIZE, SIZE, 0);
        return Deviation.inCodes(rig.draw(frame), 2, (x, y, channel) -> GREY);
    }

    private static Deviation mirror(Rig rig) {
        Image drawn = rig.draw(Props.frame(Props.with(Props.card(WHITE.withReflection(1))), Props.directions()));
        return Deviation.inCodes(
                drawn,
                1.5,
                (x, y, channel) ->
                        Props.colourOf(Props.direction(Face.PZ, x, y).mul(1, 1, Props.onCard(x, y) ? -1 : 1), channel));
    }

    /** Fine stripes of black and white give half the light, and a texture without alpha leaves the sky. */
    private static Deviation texture(Rig rig) {
        Image stripes = Props.picture(4 * SIZE, PixelFormat.SRGB8, (x, y, channel) -> y % 2);
        Image clear = Image.filled(2, 2, PixelFormat.SRGB8, 0.4f, 0.4f, 0.4f, 0.4f);
        return Deviation.worst(Stream.of(
                Deviation.inCodes(textured(rig, stripes), 3, (x, y, channel) -> Props.onCard(x, y) ? 0.5 : GREY)
                        .of("stripes"),
                Deviation.inCodes(textured(rig, clear), 1.5, (x, y, channel) -> GREY)
                        .of("a hole")));
    }

    private static Image textured(Rig rig, Image texture) {
        SceneObject card = Props.card(UNLIT);
        Model plane = Assets.NONE.modelOf(card);
        Model.Part part = new Model.Part(plane.parts().get(0).mesh(), new Vector3d(1), 1, texture, true);
        Path name = Path.of("card");
        Assets assets =
                new Assets(Map.of(name, new Model(List.of(part), plane.bounds())), Map.of(), List.of(), List.of());
        Scene scene = Props.with(card.withShape(Shape.MODEL).withModel(name));
        return rig.draw(Props.frame(scene, assets, SIZE, Props.uniform(GREY, 1)));
    }

    /** Each light stands to the right of the camera, and a small card shades the middle of a large one. */
    private static Deviation shadows(Rig rig) {
        Light white = Light.DEFAULT
                .withColor(Rgb.WHITE)
                .withShadow(Light.DEFAULT.shadow().withResolution(256));
        Light sun = white.withIntensity(1).withSource(new LightSource.Sun(135, 0));
        Vec3 place = new Vec3(3, 0, -1);
        Light lamp = white.withIntensity(20).withSource(new LightSource.Point(place, 100));
        int litColumn = SIZE * 5 / 16;
        Vector3d toLamp = place.toVector()
                .sub(Props.direction(Face.PZ, litColumn, SIZE / 2).mul(4, 4, -4));
        double lampLight = lamp.intensity() * toLamp.z / toLamp.length() / toLamp.lengthSquared();
        return Deviation.worst(Stream.concat(
                Stream.of(shadow(rig, sun, CubeShadows.SIX_PASSES, litColumn, Math.sqrt(0.5))
                        .of("a sun")),
                Stream.of(CubeShadows.values())
                        .map(way -> shadow(rig, lamp, way, litColumn, lampLight).of(way.key()))));
    }

    private static Deviation shadow(Rig rig, Light light, CubeShadows way, int litColumn, double lit) {
        SceneObject wall = Props.card(WHITE);
        Scene scene = Props.with(wall, wall.withPosition(new Vec3(1, 0, -3)).withScale(Vec3.ONE))
                .withLights(List.of(light))
                .withRendering(Props.EMPTY.rendering().withCubeShadows(way));
        Image row = rig.draw(Props.frame(scene, Props.uniform(0, 1))).crop(0, SIZE / 2, SIZE, 1);
        return Deviation.inCodes(row, 2, (x, y, channel) -> x == SIZE / 2 ? 0 : x == litColumn ? lit : Double.NaN);
    }

    private static Deviation model(Rig rig) {
        String square = "v -3 0 -3\nv -3 0 3\nv 3 0 3\nv 3 0 -3\nf 1 2 3 4\n";
        Path file = rig.write("square.obj", out -> out.write(square.getBytes(StandardCharsets.US_ASCII)));
        Scene scene = Props.with(
                Props.card(UNLIT.withColor(new Rgb(0))).withShape(Shape.MODEL).withModel(file));
        Frame frame = Props.frame(scene, new AssetLoader().require(scene.objects()), SIZE, Props.uniform(GREY, 1));
        return Deviation.inCodes(rig.draw(frame), 1.5, (x, y, channel) -> Props.onCard(x, y) ? 0 : GREY);
    }
}
