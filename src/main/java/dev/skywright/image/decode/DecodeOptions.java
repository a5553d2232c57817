package dev.skywright.image.decode;

/**
 * The choices that a file leaves to its reader.
 *
 * @param layer which layer or part of the file to read, or an empty string for the finished picture
 * @param gainMap whether to brighten a photo to HDR by the gain map in it
 * @param version1 read as for scenes of format version 1: the first channels, with no regard to a display window or to
 *     primaries that were ignored then
 * @param packed the values are a code for light, such as RGBM, so no colour tag may be applied to them
 */
public record DecodeOptions(String layer, boolean gainMap, boolean version1, boolean packed) {
    public static final DecodeOptions DEFAULT = new DecodeOptions("", false, false, false);
    public static final DecodeOptions VERSION_1 = new DecodeOptions("", false, true, false);
}
