package dev.skywright.render.pass;

import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/**
 * Some whole rows of a frame, which are drawn into buffers of their own size.
 *
 * @param top the first row, counted from the top of the picture
 */
public record Tile(int width, int frameHeight, int top, int height) {
    public static Tile whole(int width, int height) {
        return new Tile(width, height, 0, height);
    }

    /** The tiles of a frame, from its foot up. Each has at most {@code pixels}, or else two rows. */
    public static List<Tile> covering(int width, int height, int pixels) {
        // An even number keeps the 2x2 blocks, whose differences pick a mip level, where the whole frame has them.
        int rows = Math.max(2, pixels / width / 2 * 2);
        return IntStream.iterate(height, end -> end > 0, end -> end - rows)
                .mapToObj(end -> new Tile(width, height, Math.max(0, end - rows), Math.min(end, rows)))
                .toList();
    }

    /** The first row as OpenGL counts, from the foot. */
    public int bottom() {
        return frameHeight - top - height;
    }

    /** Lays the whole frame's viewport over the bound buffer, so that no projection needs to know of tiles. */
    public void setViewport(boolean topRowFirst) {
        GL33C.glViewport(0, topRowFirst ? -top : -bottom(), width, frameHeight);
    }
}
