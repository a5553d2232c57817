package dev.skywright.bake;

/**
 * How a sky is baked.
 *
 * @param size pixels along a face
 * @param draft trade filtering for speed: the sky is evaluated once for each texel
 * @param preview whether it is for the view. An empty face or an unreadable picture then shows a labelled placeholder
 *     and layers are cached; otherwise the first is black and the second an error
 */
public record BakeSettings(int size, boolean draft, boolean preview) {
    public static BakeSettings export(int size) {
        return new BakeSettings(size, false, false);
    }

    public static BakeSettings view(int size) {
        return new BakeSettings(size, false, true);
    }

    public static BakeSettings draft(int size) {
        return new BakeSettings(size, true, false);
    }

    public static BakeSettings draftView(int size) {
        return new BakeSettings(size, true, true);
    }

    BakeSettings filtered() {
        return new BakeSettings(size, false, preview);
    }

    BakeSettings withSize(int changed) {
        return new BakeSettings(changed, draft, preview);
    }

    BakeSettings atLeast(int leastSize) {
        return withSize(Math.max(size, leastSize));
    }

    public BakeSettings atMost(int largestSize) {
        return withSize(Math.min(size, largestSize));
    }
}
