package dev.skywright.scene;

import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyLevel;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.state.SkyState;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import dev.skywright.scene.value.Vec3;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;

/** Everything that a scene file holds. */
@RecordBuilder
public record Scene(
        @Doc("The sky's name, used in exported bundles.") String name,
        Sky sky,
        @Doc("Variants of the sky, such as its kinds of weather. The first is the sky itself.")
                @Range(min = 0, max = MAX_STATES)
                List<SkyState> states,
        @Doc("The name of the state that is shown, and exported unless another is asked for.") String state,
        @Range(min = 0, max = MAX_OBJECTS) List<SceneObject> objects,
        @Range(min = 0, max = MAX_LIGHTS) List<Light> lights,
        Camera camera,
        Rendering rendering,
        @Doc("Remembered export settings.") @Range(min = 0, max = MAX_EXPORTS) List<ExportTarget> exports,
        Extras extras)
        implements SceneBuilder.With {
    public static final int MAX_OBJECTS = 20_000;
    public static final int MAX_EXPORTS = 64;
    public static final int MAX_STATES = 16;
    public static final int MAX_LIGHTS = 8;
    public static final Scene DEFAULT = new Scene(
            "Untitled",
            Sky.DEFAULT,
            List.of(),
            "",
            List.of(),
            List.of(),
            Camera.DEFAULT,
            Rendering.DEFAULT,
            List.of(),
            Extras.NONE);

    public Scene {
        for (int index = 0; index < states.size(); index++) {
            String own = states.get(index).name();
            if (states.subList(0, index).stream().anyMatch(other -> other.isNamed(own))) {
                throw new IllegalArgumentException("two states are named \"" + own + "\"");
            }
        }
        if (!states.isEmpty() || !state.isEmpty()) {
            state = (state.isEmpty() ? states.get(0) : States.find(states, state)).name();
        }
        UnaryOperator<Rgb> fromPalette = Colors.following(sky.palette());
        objects = repainted(Ids.assigned(objects, "object"), fromPalette);
        lights = Ids.assigned(lights, "light").stream()
                .map(light -> light.withColor(fromPalette.apply(light.color())))
                .map(light -> following(light, sky))
                .toList();
    }

    /** The same list if nothing changes, since a scene is copied for every move of the camera. */
    private static List<SceneObject> repainted(List<SceneObject> objects, UnaryOperator<Rgb> change) {
        Predicate<SceneObject> stays = object ->
                change.apply(object.material().color()).equals(object.material().color());
        return objects.stream().allMatch(stays)
                ? objects
                : objects.stream()
                        .map(object -> stays.test(object)
                                ? object
                                : object.withMaterial(object.material()
                                        .withColor(
                                                change.apply(object.material().color()))))
                        .toList();
    }

    /** A copy with another palette, in which every colour setting has been changed. */
    public Scene recolored(List<Swatch> palette, UnaryOperator<Rgb> change) {
        List<Layer> layers =
                sky.layers().stream().map(layer -> layer.withColors(change)).toList();
        return with().sky(sky.with().palette(palette).layers(layers).build())
                .objects(repainted(objects, change))
                .lights(Colors.mapped(lights, change))
                .build();
    }

    private static Light following(Light light, Sky sky) {
        return light.source() instanceof LightSource.Sun sun && sun.followsSky()
                ? sky.sun().map(at -> light.withSource(sun.aimed(at))).orElse(light)
                : light;
    }

    /** The empty scene of File > New: no images yet, and a few objects to judge a sky by. */
    public static Scene starter() {
        Material matte = Material.DEFAULT;
        SceneObject ball = SceneObject.of(Shape.SPHERE)
                .withName("Mirror ball")
                .withPosition(new Vec3(-0.55, 0.6, 0))
                .withScale(new Vec3(1.2, 1.2, 1.2))
                .withMaterial(matte.withColor(Rgb.WHITE).withReflection(1));
        SceneObject box = SceneObject.of(Shape.BOX)
                .withPosition(new Vec3(0.8, 0.35, 0.1))
                .withRotation(new Vec3(0, -32, 0))
                .withScale(new Vec3(0.7, 0.7, 0.7))
                .withMaterial(matte.withColor(new Rgb(0xE8834A)));
        SceneObject ground = SceneObject.of(Shape.PLANE)
                .withName("Ground")
                .withScale(new Vec3(3.6, 1, 2.4))
                .withMaterial(matte.withColor(new Rgb(0x9A9DA3)).withReflection(0.08));
        return DEFAULT.withObjects(List.of(ball, box, ground)).withLights(List.of(Light.DEFAULT.withIntensity(0.6)));
    }

    /** The scene as it is drawn: with its sky {@link Sky#resolved resolved}, and the lights that follow it. */
    public Scene resolved() {
        return sky.dayCycle()
                .map(day -> with().sky(sky.resolved().sky())
                        .objects(repainted(objects, day::colorNow))
                        .lights(lights.stream()
                                .map(light -> light.withColor(day.colorNow(light.color())))
                                .map(new KeyLights(sky, day)::moved)
                                .toList())
                        .build())
                .orElse(this);
    }

    /** Whether anything solid is drawn in front of the sky. */
    public boolean hasSurfaces() {
        return rendering.previewBalls() || objects.stream().anyMatch(SceneObject::visible);
    }

    public boolean hasFire() {
        return lights.stream().anyMatch(light -> light.visible() && light.source() instanceof LightSource.Campfire);
    }

    /** Whether the sky's sun lights the objects as a light, and so not as part of the sky. */
    public boolean splitsSun() {
        return hasSurfaces() && lights.stream().anyMatch(Light::isSkysSun);
    }

    /** Whether anything shows the prefiltered sky. */
    public boolean needsIbl() {
        return rendering.previewBalls()
                || rendering.skyLevel() != SkyLevel.SKY
                || objects.stream()
                        .anyMatch(
                                object -> object.visible() && object.material().isGlossy());
    }

    public boolean hasBackdrop() {
        return objects.stream().anyMatch(object -> object.visible() && object.backdrop());
    }

    /**
     * The sky method in effect. A 3D backdrop rules out those that draw last: depth is cleared after the miniature, so
     * they would paint over it.
     */
    public SkyMethod skyMethod() {
        return rendering.skyMethod().isLast() && hasBackdrop() ? SkyMethod.BACKDROP : rendering.skyMethod();
    }

    /** Why the method in effect is not the chosen one, if it is not. */
    public Optional<String> skyMethodNote() {
        return Optional.of(rendering.skyMethod())
                .filter(chosen -> chosen != skyMethod())
                .map(chosen -> "The 3D backdrop rules out " + chosen.key() + ", which would paint over it, so "
                        + skyMethod().key() + " is used.");
    }

    /** The camera of the miniature, or that of the main scene. */
    public Camera cameraFor(boolean backdrop) {
        Vector3d inMiniature = camera.position()
                .toVector()
                .div(rendering.backdropScale())
                .add(rendering.backdropOrigin().toVector());
        return backdrop ? camera.withPosition(new Vec3(inMiniature.x, inMiniature.y, inMiniature.z)) : camera;
    }

    /** Whether its picture changes with time. */
    public boolean isAnimated() {
        return sky.visibleLayers().stream().anyMatch(layer -> layer.spin() != 0) || hasFire();
    }
}
