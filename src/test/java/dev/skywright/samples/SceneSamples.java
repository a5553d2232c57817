package dev.skywright.samples;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.DepthFunction;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.ObjectDepth;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;

/** The samples that show the renderer's techniques. */
final class SceneSamples {

    static final Path TILES = MakeSamples.SAMPLES.resolve("reflections/tiles.png");
    static final Light EVENING_SUN =
            Light.DEFAULT.withColor(new Rgb(0xFFD9B0)).withIntensity(1.3).withSource(new LightSource.Sun(39, 20));

    private SceneSamples() {}

    private static ImageSource panorama(Path file) {
        return ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT));
    }

    private static Material paint(int rgb) {
        return Material.DEFAULT.withColor(new Rgb(rgb));
    }

    /** {@code place} is x, y, z and then the three sizes. */
    private static SceneObject thing(String name, Shape shape, Material material, double... place) {
        return SceneObject.of(shape)
                .withName(name)
                .withMaterial(material)
                .withPosition(Vec3.of(new Vector3d(place[0], place[1], place[2])))
                .withScale(Vec3.of(new Vector3d(place[3], place[4], place[5])));
    }

    /** The lakeside sky with its sun behind the camera's right shoulder. */
    private static Scene sunlit(String name) {
        return Scene.DEFAULT
                .withName(name)
                .withSky(Sky.of(panorama(MakeSamples.LAKESIDE)).withYaw(90))
                .withLights(List.of(EVENING_SUN.withIntensity(0.8).withSource(new LightSource.Sun(129, 24))));
    }

    static Scene reflections() {
        List<SceneObject> objects = new ArrayList<>();
        objects.add(thing(
                "Deck",
                Shape.BOX,
                paint(0xFFFFFF).withTexture(TILES).withTiling(5).withReflection(0.15),
                0,
                -0.1,
                0,
                7,
                0.2,
                7));
        for (int step = 0; step <= 4; step++) {
            objects.add(thing(
                    (step < 3 ? "Gold " : "Paint ") + step % 3 / 4.0,
                    Shape.SPHERE,
                    paint(step < 3 ? 0xFFD98F : 0xD8452F)
                            .withMetalness(step < 3 ? 1 : 0)
                            .withRoughness(step % 3 / 4.0),
                    1.3 * (step - 2),
                    0.55,
                    -1,
                    1.1,
                    1.1,
                    1.1));
        }
        objects.add(thing(
                "Glass",
                Shape.SPHERE,
                paint(0xF2FFFA).withRefraction(1).withReflection(0.12),
                0.1,
                0.35,
                1.7,
                0.7,
                0.7,
                0.7));
        objects.add(thing("Ring", Shape.TORUS, paint(0xFFB52E).withReflection(0.4), -1.3, 0.17, 1.4, 1.2, 1.2, 1.2));
        objects.add(thing(
                        "Tinted block",
                        Shape.BOX,
                        paint(0x3FA9FF).withOpacity(0.5).withReflection(0.2),
                        1.5,
                        0.31,
                        1.3,
                        0.6,
                        0.6,
                        0.6)
                .withRotation(new Vec3(0, 30, 0)));
        return sunlit("Reflections")
                .withObjects(objects)
                .withCamera(Camera.DEFAULT
                        .withPosition(new Vec3(0, 1.7, 5.2))
                        .withPitch(-6)
                        .withFov(48)
                        .withOrbit(5.2)
                        .withFar(20));
    }

    static Scene campfire() {
        List<SceneObject> objects = new ArrayList<>();
        objects.add(thing("Ground", Shape.SPHERE, paint(0xA8987A), 0, -0.6, 0, 22, 1.2, 22)
                .withCastShadow(false));
        Random random = new Random(4);
        for (int log = 0; log < 5; log++) {
            Vector3d at = new Vector3d(0, 0.12, 0.2).rotateY(Math.toRadians(72 * log));
            objects.add(thing("Log " + (log + 1), Shape.BOX, paint(0x2E1D12), at.x, at.y, at.z, 0.09, 0.09, 0.6)
                    .withRotation(new Vec3(22, 72 * log, 20))
                    .withCastShadow(false));
        }
        for (int stone = 0; stone < 11; stone++) {
            Vector3d at = new Vector3d(0, 0.04, 0.66).rotateY(stone * 2 * Math.PI / 11);
            objects.add(thing(
                            "Hearth stone " + (stone + 1),
                            Shape.SPHERE,
                            paint(0x55524E),
                            at.x,
                            at.y,
                            at.z,
                            random.nextDouble(0.26, 0.36),
                            0.19,
                            0.22)
                    .withRotation(new Vec3(0, stone * 33, 0)));
        }
        for (int stone = 0; stone < 8; stone++) {
            Vector3d at = new Vector3d(0, 0, 3).rotateY(Math.toRadians(68 + 32 * stone));
            objects.add(thing(
                            "Standing stone " + (stone + 1),
                            Shape.BOX,
                            paint(0xB3ADA2),
                            at.x,
                            0.6,
                            at.z,
                            0.6,
                            random.nextDouble(1.6, 2.8),
                            0.32)
                    .withRotation(new Vec3(
                            random.nextInt(-4, 5), 68 + 32 * stone + random.nextInt(-20, 20), random.nextInt(-4, 5))));
        }
        objects.add(thing("Seat", Shape.BOX, paint(0x7A5233), -1.45, 0.14, 0.7, 0.34, 0.3, 1.2)
                .withRotation(new Vec3(0, 24, 0)));
        objects.add(thing("Pack", Shape.SPHERE, paint(0x4F7050), 1.35, 0.22, 0.8, 0.45, 0.52, 0.4));
        return Scene.DEFAULT
                .withName("Campfire")
                .withObjects(objects)
                .withSky(SkyTemplate.MOUNTAIN_NIGHT.sky(1))
                .withLights(List.of(Light.CAMPFIRE.withIntensity(2.2)))
                .withRendering(Rendering.DEFAULT.withSkyLight(3))
                .withCamera(Camera.DEFAULT
                        .withPosition(new Vec3(0.5, 1.9, 5.2))
                        .withYaw(-5)
                        .withPitch(-7)
                        .withFov(52)
                        .withOrbit(5.3)
                        .withFar(25));
    }

    static Scene backdrop() {
        List<SceneObject> objects = new ArrayList<>();
        Material stone = paint(0xE5DCCB);
        objects.add(thing("Terrace", Shape.BOX, stone, 0, -0.2, 2, 9, 0.4, 8));
        objects.add(thing("Rail", Shape.BOX, stone, 0, 0.75, -1.8, 9, 0.08, 0.16));
        for (int post = 0; post < 9; post++) {
            objects.add(thing("Post " + (post + 1), Shape.BOX, stone, 1.1 * (post - 4), 0.36, -1.8, 0.1, 0.72, 0.1));
        }
        objects.add(thing("Mirror ball", Shape.SPHERE, stone.withReflection(1), -2, 0.4, 0.2, 0.8, 0.8, 0.8));
        objects.add(thing("Island", Shape.SPHERE, paint(0x6F8F5A), 1.5, -0.75, -13, 13, 0.6, 7)
                .withBackdrop(true));
        Random random = new Random(11);
        for (int tower = 0; tower < 30; tower++) {
            double x = random.nextDouble(-3.8, 3.8);
            double height = random.nextDouble(0.35, 1) * (4.6 - Math.abs(x));
            double side = random.nextDouble(0.4, 0.7);
            Material walls = paint(
                            List.of(0xF0E6D8, 0xC9D6E3, 0xE3B99A, 0x8FA3B8).get(tower % 4))
                    .withReflection(tower % 4 == 3 ? 0.4 : 0.08);
            objects.add(thing(
                            "Tower " + (tower + 1),
                            Shape.BOX,
                            walls,
                            1.5 + x,
                            height / 2 - 0.6,
                            random.nextDouble(-15, -11.5),
                            side,
                            height,
                            side)
                    .withRotation(new Vec3(0, -35, 0))
                    .withBackdrop(true));
        }
        Scene scene = FlatSkies.day(2).withName("Backdrop");
        List<Layer> layers = scene.sky().layers();
        Layer drifting = layers.get(1).withParallax(0.01).withSpin(1.5);
        return scene.withObjects(objects)
                .withSky(scene.sky().withLayers(Lists.replace(layers, 1, drifting)))
                .withRendering(scene.rendering().withSkyMethod(SkyMethod.BACKDROP))
                .withCamera(Camera.DEFAULT
                        .withPosition(new Vec3(0, 1.7, 4.6))
                        .withPitch(4)
                        .withFov(50)
                        .withFar(30));
    }

    static Scene depthLab() {
        List<SceneObject> objects = new ArrayList<>();
        objects.add(thing("Runway", Shape.BOX, paint(0xB8BCC4), 0, -0.1, -14, 9, 0.2, 40));
        for (int step = 0; step < 8; step++) {
            objects.add(thing(
                    "Marker at " + 5 * (step + 1) + " m",
                    Shape.BOX,
                    paint(0xF2F2F2),
                    -3.6,
                    0.6,
                    -5.0 * step,
                    0.4,
                    1.2,
                    0.4));
        }
        Vec3 turned = new Vec3(0, 28, 0);
        for (String name : List.of("Fighting", "Offset")) {
            double x = name.equals("Fighting") ? -0.9 : 2.4;
            objects.add(thing(name + " wall", Shape.BOX, paint(0x3B78D8), x, 1.25, -4, 3, 2.5, 0.2)
                    .withRotation(turned));
            objects.add(thing(name + " poster", Shape.BOX, paint(0xFFC533), x, 1.3, -4, 2.2, 1.6, 0.22)
                    .withRotation(turned)
                    .withCastShadow(false)
                    .withDepth(ObjectDepth.DEFAULT.withOffset(name.equals("Offset") ? -1 : 0)));
        }
        objects.add(thing(
                        "X-ray ball (GREATER)",
                        Shape.SPHERE,
                        paint(0xFF5C7A).withUnlit(true).withOpacity(0.6),
                        3.4,
                        2.1,
                        -6.5,
                        0.9,
                        0.9,
                        0.9)
                .withCastShadow(false)
                .withDepth(ObjectDepth.DEFAULT.withFunction(DepthFunction.GREATER)));
        return sunlit("Depth lab")
                .withSky(Sky.DEFAULT
                        .withLayers(List.of(Layer.of(Gradient.DEFAULT)))
                        .withDither(true))
                .withObjects(objects)
                .withRendering(Rendering.DEFAULT.withDepthBits(DepthBits.FIXED_16))
                .withCamera(Camera.DEFAULT
                        .withPosition(new Vec3(0, 2, 5))
                        .withPitch(-3)
                        .withFov(42)
                        .withOrbit(9)
                        .withNear(0.04)
                        .withFar(45));
    }
}
