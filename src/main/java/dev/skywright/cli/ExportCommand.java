package dev.skywright.cli;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Shell;
import dev.skywright.export.Exporter;
import dev.skywright.export.Manifest;
import dev.skywright.format.FileFormat;
import dev.skywright.format.Layout;
import dev.skywright.image.ToneCurve;
import dev.skywright.importer.Opened;
import dev.skywright.render.Capture;
import dev.skywright.render.Renderer;
import dev.skywright.scene.ExportTarget;
import dev.skywright.scene.Scene;
import dev.skywright.scene.Sky;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a cubemap bundle: pictures, manifest.json and README.md.")
final class ExportCommand extends InputCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A folder, or a name ending in .zip.")
    private Path output = Path.of("");

    @Option(names = "--preset", paramLabel = "NAME", description = "The bundle's convention: generic.")
    private String preset = "generic";

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "faces (default), hcross, vcross, hstrip, vstrip, 3x2, 2x3 or equirect.")
    private Layout layout = Layout.FACES;

    @Option(names = "--format", paramLabel = "NAME", description = "png (default), jpg, tga or hdr.")
    private FileFormat format = FileFormat.PNG;

    @Option(names = "--size", paramLabel = "N", description = "The face size; by default the source's own.")
    private @Nullable Integer size;

    @Option(names = "--exposure", paramLabel = "EV", description = "Stops of light, added to the scene's.")
    private double exposure;

    @Option(
            names = "--tonemap",
            paramLabel = "NAME",
            description = "none, aces, agx or neutral; by default the scene's.")
    private @Nullable ToneCurve curve;

    @Option(
            names = "--rotate",
            paramLabel = "DEGREES",
            description = "Turn the sky to the right, beyond the scene's yaw.")
    private double rotate;

    @Option(names = "--capture", description = "Render the objects too, from the camera's position. Needs OpenGL.")
    private boolean capture;

    @Option(names = "--force", description = "Overwrite what is not an earlier bundle.")
    private boolean force;

    @Override
    void checkFlags() {
        requireRange("--size", size, 1, Cubemap.MAX_SIZE);
        requireRange("--exposure", exposure, -24, 24);
        requireRange("--rotate", rotate, -3600, 3600);
        if (!preset.equals("generic")) {
            throw wrongUsage("--preset must be generic, not " + preset);
        }
    }

    @Override
    String work(Opened opened, Progress progress) {
        warn(opened.warnings());
        Sky sky = opened.scene().sky();
        sky = sky.withExposure(sky.exposure() + exposure)
                .withYaw(sky.yaw() + rotate)
                .withToneCurve(Objects.requireNonNullElse(curve, sky.toneCurve()));
        ExportTarget target = ExportTarget.DEFAULT
                .withOutput(output)
                .withLayout(layout)
                .withFormat(format)
                .withSize(size)
                .withCapture(capture);
        Exporter.Result result =
                new Exporter(baker, this::capture).export(opened.scene().withSky(sky), target, force, progress);
        warn(result.warnings().stream()
                .filter(warning -> !opened.warnings().contains(warning))
                .toList());
        Manifest manifest = result.manifest();
        return "Wrote %s (%s files, %s px faces)"
                .formatted(output, manifest.files().size() + 1, manifest.faceSize());
    }

    private Cubemap capture(Scene scene, int faceSize, Progress progress) {
        try (Renderer renderer = new Renderer()) {
            List<Shell> sky = baker.shells(scene.sky(), BakeSettings.export(faceSize), progress.between(0, 0.5));
            return Capture.of(renderer, scene, sky, assetsOf(scene), progress.between(0.5, 1));
        }
    }
}
