package dev.skywright.bundle;

import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Layout;
import java.util.List;
import java.util.function.BiFunction;

/**
 * How an engine plays a sky.
 *
 * @param folder where the data's paths start in the bundle: empty, or with a slash
 * @param largestUsualSize the most pixels along a face, unless a size is asked for
 */
public record LiveForm(
        Player player, String folder, int largestUsualSize, BiFunction<Bundle, LiveData, Sidecars> sidecars) {
    /** A face has a margin of one part in this many on each side, so its size must be a multiple of this. */
    public static final int MARGIN_PARTS = 32;

    /** A day at this size is some tens of megabytes. */
    public static final int USUAL_SIZE = 1024;

    private static final int LARGEST_FACE = 4096;

    /** What puts the keys together. */
    public enum Player {
        /** Our runtime, from pictures beside it. */
        RUNTIME,
        /** Our runtime, in one page that holds the pictures. */
        PAGE,
        /** Minecraft, which can only fade whole pictures, and has its own sun, moon and clock. */
        MINECRAFT
    }

    /** The preset with the formats and sizes of its live bundles. */
    public Preset limiting(Preset preset) {
        if (player == Player.MINECRAFT) {
            return preset.usuallyUpTo(largestUsualSize);
        }
        Preset.Form atlas = Preset.Form.of(Layout.GRID_3X2, any -> Sidecars.steps(""), FileFormat.JPG, FileFormat.PNG)
                .loading(FileFormat.JPG, Pixel.RGBA8)
                .loading(FileFormat.PNG, Pixel.RGBA8)
                .upTo(LARGEST_FACE);
        return preset.withForms(List.of(atlas))
                .withFitSize(size -> MARGIN_PARTS * Math.max(1, Math.round((float) size / MARGIN_PARTS)))
                .usuallyUpTo(largestUsualSize)
                .opaque();
    }
}
