package dev.skywright.image.decode;

import java.util.Optional;

/**
 * A photo's GPano tags. Lengths are in the pixels that the picture had when it was tagged; it may have been resized
 * since.
 *
 * @param projection "equirectangular" or "cylindrical", or what else the file says, in lower case
 * @param crop where the picture lies in the full panorama, if the file says so
 * @param pitch degrees that the middle of the full panorama points above the horizon
 * @param roll degrees that the camera was rolled clockwise, as seen from behind it: its right side went down, so the
 *     horizon is turned counterclockwise in the picture and lies higher right of the middle. With X east, Y north and Z
 *     up, Rx(pitch) Ry(roll) takes a direction in the picture to the world
 */
public record PhotoSphere(String projection, Optional<Crop> crop, double pitch, double roll) {
    /**
     * All lengths are finite, and all sizes positive. The crop fits the full panorama to within 1%, but may run across
     * its left or right edge. For a cylinder, GPano counts {@code top} down from the horizon, so it is mostly negative;
     * there, {@code top} and {@code height} are not checked against {@code fullHeight}.
     */
    public record Crop(double left, double top, double width, double height, double fullWidth, double fullHeight) {}
}
