package dev.skywright.image.decode;

import java.util.Optional;

/**
 * A photo's GPano tags. Lengths are in the pixels that the picture had when it was tagged; it may have been resized
 * since.
 *
 * @param projection "equirectangular" or "cylindrical", or what else the file says, in lower case
 * @param crop where the picture lies in the full panorama, if the file says so
 * @param pitch degrees that the middle of the full panorama points above the horizon
 * @param roll degrees that the camera was rolled, with GPano's sign
 */
public record PhotoSphere(String projection, Optional<Crop> crop, double pitch, double roll) {
    /** All lengths are finite, and all sizes positive. */
    public record Crop(double left, double top, double width, double height, double fullWidth, double fullHeight) {}
}
