package dev.skywright.editor.capture;

import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.files.SaveTargets;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.notice.Notices;
import dev.skywright.image.Image;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.render.Frame;
import dev.skywright.render.StillRenderer;
import dev.skywright.render.StillSky;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import java.nio.file.Path;

/** Saves what the view shows as a PNG, as the render command draws it: at its final quality, and without overlays. */
public record ViewPicture(
        SkyBaker baker, AssetLoader loader, SaveTargets targets, JobScope windowJobs, Notices notices) {
    /** Pixels along the longer side, unless the view has more. */
    private static final int LEAST_SIDE = 1920;

    /** The picture has the view's shape, and shows its moment of the animation. */
    public void save(Document document, double viewWidth, double viewHeight, double seconds) {
        Scene resolved = document.scene().resolved();
        Scene scene = resolved.withSky(resolved.sky().forDisplay());
        double scale = Math.max(1, LEAST_SIDE / Math.max(viewWidth, viewHeight));
        StillSky still =
                new StillSky(baker, scene, (int) Math.round(scale * viewWidth), (int) Math.round(scale * viewHeight));
        targets.choose(
                document,
                "Save the view as a picture",
                FileNames.safe(scene.name()) + "-view.png",
                "png",
                file -> windowJobs.start(
                        "Drawing the picture",
                        progress -> write(still, seconds, file, progress),
                        size -> notices.post(
                                "picture",
                                Notices.Level.SUCCESS,
                                "Saved " + file + ", " + size + " px.",
                                notices.open(file))));
    }

    private String write(StillSky still, double seconds, Path file, Progress progress) {
        Scene scene = still.scene();
        loader.requireNotRead(file, scene);
        Image picture;
        try (StillRenderer renderer = new StillRenderer()) {
            baker.requireReadable(scene.sky(), progress.between(0, 0.1));
            Frame frame = still.frame(renderer, loader.require(scene.objects()), seconds, progress.between(0.1, 0.8));
            picture = renderer.render(frame, false).image();
        }
        AtomicFiles.write(file, out -> PngEncoder.write(picture, out, progress.between(0.8, 1)));
        return picture.dimensions();
    }
}
