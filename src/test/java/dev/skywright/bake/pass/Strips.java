package dev.skywright.bake.pass;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.render.executor.GlTilePainter;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Bakers;
import java.util.List;

/** Paints a part of a large cube, which a test has no time to paint whole. */
public final class Strips {
    private Strips() {}

    /** Rows of the front face. */
    public static Image ofFront(List<ShaderPass> passes, int size, int top, int rows) {
        return new Tiles(GlTilePainter.SHARED, passes, size, false, null)
                .radiance(new FaceWindow(Face.PZ, size, 0, top, size, top + rows));
    }

    public static List<ShaderPass> passes(Sky sky, int size) {
        return Bakers.withOpenGl()
                .live(sky, BakeSettings.draftView(size), Progress.NONE)
                .passes();
    }
}
