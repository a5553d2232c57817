package dev.skywright.samples;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.editor.preview.TemplateCubes;
import dev.skywright.image.Image;
import dev.skywright.image.codec.jpeg.JpegEncoder;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Skies;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Behind scripts/make-samples. */
public final class MakeSamples {
    static final Path SAMPLES = Path.of("sample-projects").toAbsolutePath();
    static final Path LAKESIDE = SAMPLES.resolve("lakeside/lakeside.jpg");

    private MakeSamples() {}

    public static void main(String[] names) {
        Map<String, Runnable> makers = new LinkedHashMap<>();
        makers.put("schema", MakeSamples::schema);
        makers.put("manual", () -> ManualTables.PAGES.forEach(MakeSamples::refresh));
        makers.put("placeholders", MakeSamples::placeholders);
        makers.put(
                "icon",
                () -> Skies.write(Icon.draw(), Path.of("resources/icon.png").toAbsolutePath()));
        makers.put("pictures", MakeSamples::pictures);
        List<SkyTemplate> shipped =
                Stream.of(SkyTemplate.values()).filter(TemplateCubes::isShipped).toList();
        makers.put("templates", () -> shipped.forEach(MakeSamples::draft));
        makers.put("scenes", MakeSamples::scenes);
        List<String> wanted = names.length == 0 ? List.copyOf(makers.keySet()) : List.of(names);
        // A template's key makes its draft alone.
        shipped.forEach(template -> makers.put(template.key(), () -> draft(template)));
        wanted.forEach(name -> makers.get(name).run());
    }

    private static void schema() {
        AtomicFiles.write(
                Path.of("resources/scene.schema.json"),
                out -> out.write(SceneFile.schema().getBytes(StandardCharsets.UTF_8)));
    }

    private static void refresh(Path page) {
        AtomicFiles.write(
                page,
                out -> out.write(ManualTables.refreshed(Files.readString(page)).getBytes(StandardCharsets.UTF_8)));
    }

    private static void placeholders() {
        Face.ALL.forEach(
                face -> png(LabelledFaces.placeholder(face), Path.of("resources/placeholders", face.key() + ".png")));
    }

    private static void pictures() {
        Face.ALL.forEach(face -> png(LabelledFaces.calibration(face), calibrationFile(face)));

        Skies.write(
                Skies.picture(256, 256, (x, y) -> Skies.grey((x / 128 + y / 128) % 2 == 0 ? 235 : 190)),
                SceneSamples.TILES);
    }

    private static void draft(SkyTemplate template) {
        Cubemap cube = Bakers.withOpenGl()
                .cube(template.sky(TemplateCubes.SEED), BakeSettings.export(TemplateCubes.FACE_SIZE), Progress.NONE);
        AtomicFiles.write(
                Path.of("resources", TemplateCubes.resource(template)),
                out -> JpegEncoder.write(TemplateCubes.pack(template, cube), 90, out, Progress.NONE));
    }

    private static void scenes() {
        write("cumulus", SkyTemplate.CUMULUS.scene(1));
        write("anime", SkyTemplate.ANIME_DAY.scene(1));
        write("alpine", SkyTemplate.ALPINE.scene(1));
        write("storm", SkyTemplate.STORM.scene(1));
        write("low-poly", SkyTemplate.LOW_POLY.scene(1));
        write("aurora", SkyTemplate.AURORA.scene(1));
        write("binary-star", SkyTemplate.BINARY_STAR.scene(1));
        write("weather", WeatherSample.scene());
        write("orbit", SkyTemplate.ORBIT.scene(1));
        write("lakeside", SkyTemplate.LAKESIDE.scene(1));
        write("sunset", FlatSkies.sunset(1));
        write("nebula", SkyTemplate.NEBULA.scene(1));
        write("reflections", SceneSamples.reflections());
        write("campfire", SceneSamples.campfire());
        write("backdrop", SceneSamples.backdrop());
        write("depth-lab", SceneSamples.depthLab());
        ImageSource faces = ImageSource.DEFAULT;
        for (Face face : Face.ALL) {
            faces = faces.withFace(face, FaceImage.of(calibrationFile(face)));
        }
        write(
                "calibration",
                Scene.DEFAULT.withName("Calibration").withSky(Sky.of(faces)).withCamera(Camera.DEFAULT.withFov(100)));
    }

    private static Path calibrationFile(Face face) {
        return SAMPLES.resolve("calibration/" + face.key() + ".png");
    }

    static void write(String folder, Scene scene) {
        SceneFile.write(scene, SAMPLES.resolve(folder).resolve("scene.json"));
    }

    private static void png(Image image, Path file) {
        AtomicFiles.write(file, out -> PngEncoder.write(image, out, Progress.NONE));
    }
}
