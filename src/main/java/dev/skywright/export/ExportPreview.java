package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.format.Grid;
import dev.skywright.format.Layout;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.ExportTarget;
import dev.skywright.scene.Scene;
import dev.skywright.scene.Sky;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A small picture of what an export would write.
 *
 * @param captions for separate files, the name of each cell of a 3x2 picture; otherwise empty
 * @param naturalSize the sky's own face size
 */
public record ExportPreview(Image picture, List<String> captions, String summary, int naturalSize) {
    private static final int SIZE = 256;

    public static ExportPreview of(
            SkyBaker baker, Capturer capturer, Scene scene, ExportTarget target, Progress progress) {
        Sky sky = scene.sky();
        BakeSettings settings =
                new BakeSettings(SIZE, true, !baker.load(sky, progress.silent()).isEmpty());
        Grid grid = target.layout().grid().or(Layout.GRID_3X2::grid).orElseThrow();
        boolean panorama = target.layout().projection().isPresent();
        SkyPictures pictures =
                new SkyPictures(baker, Optional.of(capturer).filter(any -> target.capture()), scene, settings);
        Image light = panorama && !settings.placeholders()
                ? pictures.project(target.layout().projection().orElseThrow(), progress)
                : grid.pack(pictures.cube(progress));
        Image picture =
                sky.look().develop(light, PixelFormat.SRGB8, target.format().keepsAlpha(), Progress.NONE);
        int natural = baker.naturalSize(sky);
        int size = Objects.requireNonNullElse(target.size(), natural);
        List<String> names = Exporter.fileNames(target);
        if (target.layout() == Layout.FACES) {
            return new ExportPreview(picture, names.subList(0, 6), "Six files of " + size + "x" + size, natural);
        }
        String dimensions = light.width() / SIZE * size + "x" + light.height() / SIZE * size;
        return new ExportPreview(picture, List.of(), names.get(0) + " of " + dimensions, natural);
    }
}
