package dev.skywright.cli;

import dev.skywright.bake.Look;
import dev.skywright.cli.flags.DayFlags;
import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.LookFlags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.Progress;
import dev.skywright.core.Quantities;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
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
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

final class RenderCommand extends InputCommand {
    private static final int LONGEST_SIDE = 16384;
    private Path output = Path.of("");
    private int width = 1280;
    private int height = 720;
    private @Nullable Double yaw;
    private @Nullable Double pitch;
    private @Nullable Double fov;
    private final LookFlags look = new LookFlags();
    private double time;
    private final DayFlags day = new DayFlags();
    private @Nullable SkyMethod method;
    private @Nullable SkyShape shape;
    private @Nullable View view;
    private boolean balls;
    private @Nullable Integer level;
    private boolean stats;

    @Override
    void declareOwn(Flags flags) {
        flags.group("The picture", "render scene.json --yaw 90 --size 1080p -o right.png")
                .path("--output -o", "SHOT.png", "The picture to write.", given -> output = given)
                .text("--size", "WxH", "Its size, such as 1920x1080 or 1080p; 1280x720 by default.", this::setSize)
                .decimal(
                        "--yaw",
                        "DEGREES",
                        "Look to the right of the front face.",
                        -MAX_DEGREES,
                        MAX_DEGREES,
                        given -> yaw = given)
                .decimal("--pitch", "DEGREES", "Look up.", -90, 90, given -> pitch = given)
                .decimal(
                        "--fov",
                        "DEGREES",
                        "The vertical field of view.",
                        Camera.MIN_FOV,
                        Camera.MAX_FOV,
                        given -> fov = given)
                .decimal(
                        "--time",
                        "SECONDS",
                        "The moment of the animation; 0 by default.",
                        0,
                        1e9,
                        given -> time = given);
        flags.group("Drawing", "render scene.json --balls --stats -o shot.png")
                .choice(
                        "--sky-method",
                        "How the sky is drawn behind the objects.",
                        SkyMethod::values,
                        given -> method = given)
                .choice("--sky-shape", "The sky's mesh.", SkyShape::values, given -> shape = given)
                .choice("--view", "What the picture shows.", View::values, given -> view = given)
                .toggle("--balls", "Add a row of balls that are lit by the lighting maps.", () -> balls = true)
                .whole(
                        "--level",
                        "N",
                        "Show level 0 to 4 of the lighting maps in place of the sky.",
                        0,
                        SkyLevel.LEVEL_4.index(),
                        given -> level = given)
                .toggle("--stats", "Print the sky's fragments, the draw calls and the frame time.", () -> stats = true);
        look.declare(flags, "render sky.hdr --exposure -1 --tonemap agx -o shot.png");
        day.declare(flags);
    }

    private void setSize(String typed) {
        String plain = Quantities.plain(typed).replaceAll("\\s*(px|pixels)", "").replaceAll("\\s*[x*]\\s*", "x");
        String sides =
                switch (plain) {
                    case "720p" -> "1280x720";
                    case "1080p" -> "1920x1080";
                    case "1440p" -> "2560x1440";
                    case "2160p", "4k" -> "3840x2160";
                    default -> plain;
                };
        if (!sides.matches("\\d{1,9}x\\d{1,9}")) {
            throw new WrongUsage("--size must be WIDTHxHEIGHT, such as 1280x720, not " + typed);
        }
        width = Flags.inRange("--size", Integer.parseInt(sides.substring(0, sides.indexOf('x'))), 1, LONGEST_SIDE);
        height = Flags.inRange("--size", Integer.parseInt(sides.substring(sides.indexOf('x') + 1)), 1, LONGEST_SIDE);
    }

    @Override
    void checkFlags() {
        if (output.toString().isEmpty()) {
            throw new WrongUsage("the output is missing: add -o SHOT.png");
        }
        if (!FileNames.extension(output).equals("png")) {
            throw new WrongUsage("the output is a PNG, so its name must end in .png: " + output);
        }
        day.check();
    }

    @Override
    String work(Opened opened, Progress progress) {
        Scene flagged = withFlags(day.applyTo(opened.scene(), warning -> warn(List.of(warning))))
                .resolved();
        new AssetLoader().requireNotRead(output, flagged);
        Scene metered = opened.isBare() && !look.isGiven()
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
            warn(ZFight.find(scene, assets, width, height, progress.silent()).map(ZFight::message).stream()
                    .toList());
            Frame frame =
                    new StillSky(baker, scene, width, height).frame(renderer, assets, time, progress.between(0.2, 0.8));
            still = renderer.render(frame, stats);
        }
        AtomicFiles.write(output, out -> PngEncoder.write(still.image(), out, progress.between(0.8, 1)));
        return "Wrote " + output + " (" + still.image().dimensions() + ")"
                + (stats ? "\n" + String.join("\n", still.stats().lines()) : "");
    }

    private Scene withFlags(Scene scene) {
        Camera camera = scene.camera();
        Rendering settings = scene.rendering();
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
