package dev.skywright.selftest;

import dev.skywright.core.Progress;
import dev.skywright.core.Resources;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.repair.BrushPath;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.render.Frame;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Aurora;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.DrawnDisc;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Paint;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Silhouettes;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.repair.PaintStroke;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Each kind of layer on this machine's driver, against a closed form or against recorded values. */
final class LayerChecks {
    static final int RECORDED_SIZE = 256;

    /** Each line has a name, a tab and the sky's {@link Regions}. */
    private static final String RECORDED = "selftest/layers.tsv";

    // Drivers differ in the precision of their sines and powers.
    private static final double MEAN_PERCENT = 2;
    private static final double WORST_PERCENT = 5;

    private LayerChecks() {}

    /** The check of a kind of layer has that layer's default name. */
    static List<Check> all() {
        return List.of(
                recorded(Atmosphere.DEFAULT),
                recorded(Clouds.DEFAULT),
                recorded(ToonClouds.DEFAULT),
                recorded(Moon.DEFAULT.withSize(40)),
                recorded(SunDisc.DEFAULT),
                recorded(DrawnDisc.DEFAULT.withSize(40).withStripes(0.6).withRayLength(0.5)),
                recorded(Stars.DEFAULT),
                recorded(Galaxy.DEFAULT),
                recorded(Nebula.DEFAULT),
                recorded(Aurora.DEFAULT),
                recorded(Gradient.DEFAULT),
                recorded(Ground.DEFAULT),
                recorded(Haze.DEFAULT),
                check(CloudVolume.DEFAULT, LandscapeLaws::beerLambert),
                check(Mountains.DEFAULT, LandscapeLaws::landHidesTheSky),
                check(Water.DEFAULT, LandscapeLaws::fresnel),
                check(Fog.DEFAULT, LandscapeLaws::koschmieder),
                recorded(Lightning.DEFAULT.withElevation(60)),
                check(Planet.DEFAULT, LandscapeLaws::lambertSphere),
                recorded(Silhouettes.DEFAULT),
                check(Paint.DEFAULT, LayerChecks::paint),
                check(CustomShader.DEFAULT, LayerChecks::usersShader),
                check(PlacedImage.DEFAULT, LayerChecks::placed),
                check(ImageSource.DEFAULT, LayerChecks::images),
                new Check(Check.Group.LAYERS, "Masks, blending and grading", LayerChecks::blending),
                new Check(Check.Group.LAYERS, "The live view", LayerChecks::live));
    }

    private static Check check(LayerSource kind, Function<Rig, Deviation> measure) {
        return new Check(Check.Group.LAYERS, Layer.of(kind).name(), measure);
    }

    private static Check recorded(LayerSource source) {
        return check(source, rig -> againstRecord(rig, Layer.of(source).kind(), Sky.of(source)));
    }

    private static Deviation againstRecord(Rig rig, String name, Sky sky) {
        Regions painted = Regions.of(rig.paint(sky, RECORDED_SIZE));

        String line = Resources.text(RECORDED)
                .lines()
                .filter(recorded -> recorded.startsWith(name + "\t"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(RECORDED + " has no line for " + name));
        return painted.from(Regions.parse(line.substring(name.length() + 1)), MEAN_PERCENT, WORST_PERCENT);
    }

    /** A user's shader runs in a process of its own, so this also shows that one can be started. */
    private static Deviation usersShader(Rig rig) {
        String text = "void mainCubemap(out vec4 c, vec2 f, vec3 o, vec3 d) { c = vec4(0.5 + 0.4 * d, 1.0); }";
        Path file = rig.write("directions.glsl", out -> out.write(text.getBytes(StandardCharsets.US_ASCII)));
        Cubemap cube = rig.paint(Sky.DEFAULT.withLayers(List.of(CustomShader.layerOf(file))), Props.SIZE);
        return Regions.of(cube).from(Regions.of(Props.directions()), MEAN_PERCENT, WORST_PERCENT);
    }

    /** The brush that repairs pictures says in Java how much of each direction a stroke covers. */
    private static Deviation paint(Rig rig) {
        Stroke stroke =
                new Stroke(70, 0.5, List.of(new SkyPoint(-60, -30), new SkyPoint(45, 35), new SkyPoint(170, 60)));
        Sky sky = Sky.of(Paint.DEFAULT.plus(new PaintStroke(stroke, Rgb.WHITE, 1, false)));
        BrushPath path = stroke.path();
        Cubemap expected = Cubemap.compute(Props.SIZE, PixelFormat.RGBA_FLOAT, Progress.NONE, face -> (y, rgba) -> {
            for (int x = 0; x < Props.SIZE; x++) {
                Arrays.fill(rgba, 4 * x, 4 * x + 4, (float)
                        path.coverage(Props.direction(face, x, y).normalize()));
            }
        });
        return Regions.of(rig.paint(sky, Props.SIZE)).from(Regions.of(expected), MEAN_PERCENT, WORST_PERCENT);
    }

    private static Path picture(Rig rig) {
        Image front = Props.directions().face(Face.PZ).convert(PixelFormat.SRGB8);
        return rig.write("picture.png", out -> PngEncoder.write(front, out, Progress.NONE));
    }

    private static Deviation placed(Rig rig) {
        PlacedImage placed = PlacedImage.at(picture(rig), new Bearing(30, 20)).withSize(70);
        return againstRecord(rig, "placed", Sky.of(placed));
    }

    /** Images reach the driver only together with a painted layer. */
    private static Deviation images(Rig rig) {
        Layer panorama = Layer.of(ImageSource.of(Panorama.of(picture(rig), PanoramaKind.OCTAHEDRAL)));
        return againstRecord(
                rig, "images", Sky.DEFAULT.withLayers(List.of(Layer.of(Gradient.DEFAULT), panorama.withOpacity(0.8))));
    }

    private static Deviation blending(Rig rig) {
        Layer front = Layer.of(Gradient.DEFAULT)
                .withRotation(new Rotation(0, 70, 0))
                .withMask(new Mask(-20, 50, 10))
                .withOpacity(0.7);
        return Deviation.worst(Stream.of(Blend.values()).map(blend -> {
            Sky sky = Sky.DEFAULT
                    .withLayers(List.of(Layer.of(Gradient.DEFAULT), front.withBlend(blend)))
                    .withGrading(Grading.DEFAULT.withWarmth(0.3).withTint(-0.2).withSaturation(0.7));
            Deviation deviation = againstRecord(rig, "blend-" + blend.key(), sky);
            return deviation.of(blend.key() + ", " + deviation.part());
        }));
    }

    /**
     * A gradient of two stops is a smoothstep in sRGB. The frame's cube is black, so only the live shaders can give
     * this picture.
     */
    private static Deviation live(Rig rig) {
        Sky sky = Sky.of(new Gradient(List.of(Gradient.Stop.of(-90, 0), Gradient.Stop.of(90, 0xFFFFFF)), 1));
        Frame frame = rig.withLiveSky(Props.frame(Props.EMPTY.withSky(sky), Props.uniform(0, 1)));
        return Deviation.inCodes(rig.draw(frame), 2, (x, y, channel) -> {
            double height = 0.5 + Math.asin(Props.direction(Face.PZ, x, y).normalize().y) / Math.PI;
            return Srgb.toLinear(height * height * (3 - 2 * height));
        });
    }
}
