package dev.skywright.render;

import dev.skywright.scene.settings.SkyMethod;
import java.util.List;
import java.util.Locale;

/**
 * What a frame cost.
 *
 * @param skyFragments from an occlusion query; with antialiasing, samples divided by the samples in a pixel
 * @param drawCalls all of the scene's, shadows included
 * @param shadowPasses the number of times that a shadow map or one face of it was drawn into
 */
public record FrameStats(
        SkyMethod skyMethod,
        long pixels,
        long skyFragments,
        int drawCalls,
        int shadowPasses,
        int shadowDrawCalls,
        double milliseconds) {
    /** With another tile of the same frame. It repeats this one's draws, so those are counted once. */
    FrameStats plus(FrameStats tile) {
        return new FrameStats(
                skyMethod,
                pixels,
                skyFragments + tile.skyFragments,
                drawCalls,
                shadowPasses,
                shadowDrawCalls,
                milliseconds + tile.milliseconds);
    }

    /** One "label: value" line for each figure. */
    public List<String> lines() {
        return List.of(
                "sky method: " + skyMethod.key(),
                "pixels: " + pixels,
                "sky fragments: " + skyFragments,
                String.format(Locale.ROOT, "sky share: %.1f%%", 100.0 * (double) skyFragments / (double) pixels),
                "draw calls: " + drawCalls,
                "shadow passes: " + shadowPasses,
                "shadow draw calls: " + shadowDrawCalls,
                String.format(Locale.ROOT, "frame time: %.1f ms", milliseconds));
    }
}
