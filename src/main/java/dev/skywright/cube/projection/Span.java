package dev.skywright.cube.projection;

/**
 * One axis of a texel's footprint on a source picture, in source pixels. A span of one pixel gives bilinear
 * filtering; a wider one averages all that it covers.
 */
final class Span {
    private Span() {}

    /** The longer of a texel's two steps: spans of that length meet without a gap or an overlap. */
    static double length(double first, double second) {
        double one = Math.abs(first);
        double other = Math.abs(second);
        return one > other ? one : other;
    }

    static int first(double start) {
        return (int) Math.floor(start);
    }

    /** How much of a pixel the span covers. */
    static double coverage(int pixel, double start, double span) {
        double end = start + span;
        return (end < pixel + 1 ? end : pixel + 1) - (start > pixel ? start : pixel);
    }
}
