package dev.skywright.selftest;

import dev.skywright.bake.paint.LayerType;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.render.Frame;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Grading;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Rotation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Each kind of layer on the GPU, against its Java twin or, where it has none, against physics. */
final class LayerChecks {
    private static final int FACE_SIZE = 48;
    /** A GPU's sines and powers are coarser than Java's. */
    private static final double TWIN_PERCENT = 2;

    /** One entry for each kind of layer. */
    static final Map<LayerType, Function<Rig, Deviation>> BY_TYPE = new EnumMap<>(Map.ofEntries(
            twin(Atmosphere.DEFAULT),
            twin(Clouds.DEFAULT),
            twin(Moon.DEFAULT.withSize(40)),
            twin(SunDisc.DEFAULT),
            twin(Stars.DEFAULT),
            twin(Galaxy.DEFAULT),
            twin(Nebula.DEFAULT),
            twin(Gradient.DEFAULT),
            twin(Ground.DEFAULT),
            twin(Haze.DEFAULT),
            entry(LayerType.CLOUD_VOLUME, LandscapeLaws::beerLambert),
            entry(LayerType.MOUNTAINS, LandscapeLaws::landHidesTheSky),
            entry(LayerType.WATER, LandscapeLaws::fresnel),
            entry(LayerType.PLANET, LandscapeLaws::lambertSphere),
            entry(LayerType.SHADER, LayerChecks::usersShader),
            entry(LayerType.PLACED, LayerChecks::placed),
            entry(LayerType.IMAGES, LayerChecks::images)));

    private LayerChecks() {}

    static List<Check> all() {
        Stream<Check> kinds = BY_TYPE.entrySet().stream().map(entry -> check(nameOf(entry.getKey()), entry.getValue()));
        return Stream.concat(
                        kinds,
                        Stream.of(
                                check("Masks, blending and grading", LayerChecks::blending),
                                check("The live view", LayerChecks::live)))
                .toList();
    }

    private static Check check(String name, Function<Rig, Deviation> measure) {
        return new Check(Check.Group.LAYERS, name, measure);
    }

    private static String nameOf(LayerType type) {
        return type.name().charAt(0)
                + type.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Map.Entry<LayerType, Function<Rig, Deviation>> entry(
            LayerType type, Function<Rig, Deviation> measure) {
        return Map.entry(type, measure);
    }

    private static Map.Entry<LayerType, Function<Rig, Deviation>> twin(LayerSource source) {
        return entry(LayerType.of(source), rig -> againstJava(rig, Sky.of(source)));
    }

    private static Deviation againstJava(Rig rig, Sky sky) {
        return Deviation.inPercent(rig.paintOnGpu(sky, FACE_SIZE), rig.paintInJava(sky, FACE_SIZE), TWIN_PERCENT);
    }

    /** A user's shader runs in a process of its own, so this also shows that one can be started. */
    private static Deviation usersShader(Rig rig) {
        String text = "void mainCubemap(out vec4 c, vec2 f, vec3 o, vec3 d) { c = vec4(0.5 + 0.4 * d, 1.0); }";
        Path file = rig.write("directions.glsl", out -> out.write(text.getBytes(StandardCharsets.US_ASCII)));
        Sky sky = Sky.DEFAULT.withLayers(List.of(CustomShader.layerOf(file)));
        return Deviation.inPercent(rig.paintOnGpu(sky, Props.SIZE), Props.directions(), TWIN_PERCENT);
    }

    private static Path picture(Rig rig) {
        Image front = Props.directions().face(Face.PZ).convert(PixelFormat.SRGB8);
        return rig.write("picture.png", out -> PngEncoder.write(front, out, Progress.NONE));
    }

    private static Deviation placed(Rig rig) {
        return againstJava(
                rig, Sky.of(PlacedImage.at(picture(rig), new Bearing(30, 20)).withSize(70)));
    }

    /** Images reach the GPU only together with a painted layer. */
    private static Deviation images(Rig rig) {
        Layer panorama = Layer.of(ImageSource.of(Panorama.of(picture(rig), PanoramaKind.OCTAHEDRAL)));
        return againstJava(rig, Sky.DEFAULT.withLayers(List.of(Layer.of(Gradient.DEFAULT), panorama.withOpacity(0.8))));
    }

    private static Deviation blending(Rig rig) {
        Layer front = Layer.of(Gradient.DEFAULT)
                .withRotation(new Rotation(0, 70, 0))
                .withMask(new Mask(-20, 50, 10))
                .withOpacity(0.7);
        return Deviation.worst(Stream.of(Blend.values()).map(blend -> againstJava(
                        rig,
                        Sky.DEFAULT
                                .withLayers(List.of(Layer.of(Gradient.DEFAULT), front.withBlend(blend)))
                                .withGrading(new Grading(0.3, -0.2, 1.3, 0.7, 0)))
                .of(blend.key())));
    }

    /** The cube behind it is black, so only the live shaders can give this picture. */
    private static Deviation live(Rig rig) {
        Sky sky = Sky.of(Gradient.DEFAULT);
        Image twin = rig.paintInJava(sky, Props.SIZE).face(Face.PZ);
        Frame frame = Props.frame(Props.EMPTY.withSky(sky), Props.uniform(0, 1)).withLive(rig.live(sky, Props.SIZE));
        return Deviation.inCodes(rig.draw(frame), 2, (x, y, channel) -> twin.pixel(x, y)[channel]);
    }
}
