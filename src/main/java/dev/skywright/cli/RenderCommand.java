package dev.skywright.cli;

import dev.skywright.bake.Look;
import dev.skywright.cli.day.DayFlags;
import dev.skywright.cli.flags.FlagValues;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.image.ToneCurve;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.importer.Opened;
import dev.skywright.render.Frame;
import dev.skywright.render.Still;
import dev.skywright.render.StillRenderer;
import dev.skywright.render.StillSky;
import dev.skywright.render.ZFight;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyLevel;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.SkyShape;
import dev.skywright.scene.settings.View;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.time.ClockTime;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Option(names = "--exposure", paramLabel = "EV", description = ExportCommand.EXPOSURE_HELP)
    private @Nullable Double exposure;

    @Option(names = "--tonemap", paramLabel = "NAME", description = ExportCommand.TONEMAP_HELP)
    private @Nullable ToneCurve curve;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The moment of the animation (default 0).")
    private double time;

    @Option(
            names = "--hour",
            paramLabel = "HOUR",
            description = "The time of day, such as 18.5 or 18:30; by default the scene's.")
    private @Nullable String hour;

    @Mixin
    private DayFlags day = new DayFlags();

    @Option(names = "--sky-method", paramLabel = "NAME", description = "One of " + FlagValues.CHOICES + ".")
    private @Nullable SkyMethod method;

    @Option(names = "--sky-shape", paramLabel = "NAME", description = "One of " + FlagValues.CHOICES + ".")
    private @Nullable SkyShape shape;

    @Option(names = "--view", paramLabel = "NAME", description = "One of " + FlagValues.CHOICES + ".")
    private @Nullable View view;

    @Option(names = "--balls", description = "Add the row of preview balls, lit by the lighting maps.")
    private boolean balls;

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "Draw level 0 to 4 of the lighting maps in place of the sky.")
    private @Nullable Integer level;

    @Option(names = "--stats", description = "Print the sky's fragments, the draw calls and the frame time.")
    private boolean stats;

    @Override
    void checkFlags() {
        requireRange("--exposure", exposure, -ExportCommand.MAX_EXPOSURE, ExportCommand.MAX_EXPOSURE);
        requireRange("--time", time, 0, 1e9);
        requireRange("--level", level, 0, SkyLevel.LEVEL_4.index());
        if (!size.matches("\\d{1,9}[xX]\\d{1,9}")) {
            throw wrongUsage("--size must be WIDTHxHEIGHT, such as 1280x720, not " + size);
        }
        if (!FileNames.extension(output).equals("png")) {
            throw wrongUsage("the output is a PNG, so its name must end in .png: " + output);
        }
        requireRange("--size", side(0), 1, LONGEST_SIDE);
        requireRange("--size", side(1), 1, LONGEST_SIDE);
        requireRange("--yaw", yaw, -MAX_DEGREES, MAX_DEGREES);
        requireRange("--pitch", pitch, -90, 90);
        requireRange("--fov", fov, Camera.MIN_FOV, Camera.MAX_FOV);
        parsed(day::checked);
        hour();
    }

    private @Nullable Double hour() {
        String typed = hour;
        return typed == null ? null : parsed(() -> ClockTime.parse(typed));
    }

    private int side(int index) {
        return Integer.parseInt(size.split("[xX]", -1)[index]);
    }

    @Override
    String work(Opened opened, Progress progress) {
        Scene flagged = withFlags(day.applyTo(opened.scene(), hour(), warning -> warn(List.of(warning))))
                .resolved();
        new AssetLoader().requireNotRead(output, flagged);
        Scene metered = opened.isBare() && exposure == null && curve == null
                ? Look.metered(baker, flagged.sky(), progress).applyTo(flagged)
                : flagged;
        Scene scene = metered.withSky(metered.sky().forDisplay());
        warn(opened.warnings());
        Still still;
        try (StillRenderer renderer = new StillRenderer()) {
            Assets assets = assetsOf(scene);
            if (scene.hasSurfaces()) {
                renderer.warmUpShaders(scene, assets);
            }
            baker.requireReadable(scene.sky(), progress.between(0, 0.2));
            warn(scene.skyMethodNote().stream().toList());
            warn(ZFight.find(scene, assets, side(0), side(1), progress.silent()).map(ZFight::message).stream()
                    .toList());
            Frame frame = new StillSky(baker, scene, side(0), side(1))
                    .frame(renderer, assets, time, progress.between(0.2, 0.8));
            still = renderer.render(frame, stats);
        }
        AtomicFiles.write(output, out -> PngEncoder.write(still.image(), out, progress.between(0.8, 1)));
        return "Wrote " + output + " (" + still.image().dimensions() + ")"
                + (stats ? "\n" + String.join("\n", still.stats().lines()) : "");
    }

    private Scene withFlags(Scene scene) {
        Camera camera = scene.camera();
        Rendering settings = scene.rendering();
        Look look = new Look(
                scene.sky().exposure() + Objects.requireNonNullElse(exposure, 0.0),
                Objects.requireNonNullElse(curve, scene.sky().toneCurve()));
        return look.applyTo(scene)
                .withRendering(settings.withSkyMethod(Objects.requireNonNullElse(method, settings.skyMethod()))
                        .withSkyShape(Objects.requireNonNullElse(shape, settings.skyShape()))
                        .withPreviewBalls(balls || settings.previewBalls())
                        .withSkyLevel(level == null ? settings.skyLevel() : SkyLevel.values()[level + 1])
                        .withView(Objects.requireNonNullElse(view, settings.view())))
                .withCamera(camera.withYaw(Objects.requireNonNullElse(yaw, camera.yaw()))
                        .withPitch(Objects.requireNonNullElse(pitch, camera.pitch()))
                        .withFov(Objects.requireNonNullElse(fov, camera.fov())));
    }
}
