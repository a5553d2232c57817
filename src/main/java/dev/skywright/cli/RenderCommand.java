package dev.skywright.cli;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.AtomicFiles;
import dev.skywright.core.FileNames;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.codec.PngEncoder;
import dev.skywright.importer.Opened;
import dev.skywright.render.Frame;
import dev.skywright.render.Renderer;
import dev.skywright.scene.Camera;
import dev.skywright.scene.Relinker;
import dev.skywright.scene.Scene;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Draw the viewport's picture to a PNG, with no window or overlays.")
final class RenderCommand extends InputCommand {
    private static final int LONGEST_SIDE = 16384;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SHOT.png",
            description = "The picture to write.")
    private Path output = Path.of("");

    @Option(names = "--size", paramLabel = "WxH", description = "The picture's size (default 1280x720).")
    private String size = "1280x720";

    @Option(names = "--yaw", paramLabel = "D", description = "Degrees to the right of the front face.")
    private @Nullable Double yaw;

    @Option(names = "--pitch", paramLabel = "D", description = "Degrees upward, from -90 to 90.")
    private @Nullable Double pitch;

    @Option(names = "--fov", paramLabel = "D", description = "The vertical field of view.")
    private @Nullable Double fov;

    @Override
    void checkFlags() {
        if (!size.matches("\\d{1,9}[xX]\\d{1,9}")) {
            throw wrongUsage("--size must be WIDTHxHEIGHT, such as 1280x720, not " + size);
        }
        if (!FileNames.extension(output).equals("png")) {
            throw wrongUsage("the output is a PNG, so its name must end in .png: " + output);
        }
        requireRange("--size", side(0), 1, LONGEST_SIDE);
        requireRange("--size", side(1), 1, LONGEST_SIDE);
        requireRange("--yaw", yaw, -3600, 3600);
        requireRange("--pitch", pitch, -90, 90);
        requireRange("--fov", fov, Camera.MIN_FOV, Camera.MAX_FOV);
    }

    private int side(int index) {
        return Integer.parseInt(size.split("[xX]", -1)[index]);
    }

    @Override
    String work(Opened opened, Progress progress) {
        Scene scene = withFlags(opened.scene());
        if (Relinker.files(scene).contains(output.toAbsolutePath().normalize())) {
            throw new SkywrightException(output, "is one of the sky's own images. Choose another name.");
        }
        warn(opened.warnings());
        warn(baker.load(scene.sky(), progress.between(0, 0.2)));
        Image picture;
        try (Renderer renderer = new Renderer()) {
            int faceSize =
                    Math.min(baker.naturalSize(scene.sky()), renderer.driver().maxCubeSize());
            Cubemap sky = baker.cube(scene.sky(), BakeSettings.view(faceSize), progress.between(0.2, 0.8));
            picture = renderer.render(new Frame(scene, sky, side(0), side(1))).toImage();
        }
        AtomicFiles.write(output, out -> PngEncoder.write(picture, out, progress.between(0.8, 1)));
        return "Wrote " + output + " (" + picture.dimensions() + ")";
    }

    private Scene withFlags(Scene scene) {
        Camera camera = scene.camera();
        return scene.withCamera(camera.withYaw(Objects.requireNonNullElse(yaw, camera.yaw()))
                .withPitch(Objects.requireNonNullElse(pitch, camera.pitch()))
                .withFov(Objects.requireNonNullElse(fov, camera.fov())));
    }
}
