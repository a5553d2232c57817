package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.seam.Seams;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import java.util.List;

/** Scores the seams of a layer of images as it is shown: healed, and with its panorama behind its faces. */
public final class SeamCheck {
    private static final int MAX_SIZE = 256;

    private SeamCheck() {}

    /** A layer with a file that cannot be read has no seams; the bake reports the file. */
    public static Seams of(ImageSource source, SourceFiles sources, SkyBaker baker, Progress progress) {
        try {
            if (source.panorama() == null && source.repairs().isEmpty() && source.heal() == 0) {
                return new FaceBorders(sources).seamsAndLines(source);
            }
            Sky sky = Sky.of(source);
            Cubemap cube = baker.cube(
                    sky, new BakeSettings(Math.min(MAX_SIZE, baker.naturalSize(sky)), true, false), progress);
            return Seams.of(cube).without(source.repairs().fill() ? List.of() : source.emptyFaces());
        } catch (SkywrightException unreadable) {
            return Seams.NONE;
        }
    }
}
