package dev.skywright.cube.projection;

import dev.skywright.core.Keyed;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;

/** The ways that one picture can hold all directions without being cut into faces. */
public enum PanoramaKind implements Keyed {
    EQUIRECT,
    /** The half of a panorama above the horizon. Below it, the horizon fades into its own mean colour. */
    UPPER_HALF,
    /** Up at the centre and down in the corners, with +X to the right and +Z downward. */
    OCTAHEDRAL,
    /** A photo of a mirror ball that fills the picture. Its centre becomes the front. */
    MIRROR_BALL,
    /** An equirectangular panorama of part of the sphere. */
    PARTIAL,
    /** A panorama on a cylinder, as a phone makes when it is swept sideways. */
    CYLINDRICAL,
    /** A light probe: the front at the centre, and the angle from it in proportion to the radius. */
    ANGULAR_MAP,
    /** A fisheye that points up, with the front at the foot of the picture. */
    DOME_MASTER,
    /** Two fisheye circles side by side: the front, then the back. */
    DUAL_FISHEYE,
    /** The cube of 360 degree video: see {@link EquiAngularCube}. */
    EQUI_ANGULAR;

    private static final int FADE_DIVISOR = 16;

    /** The picture that is sampled: the same one, but for an upper half. */
    public Image complete(Image picture) {
        if (this != UPPER_HALF) {
            return picture;
        }
        int horizon = picture.height();
        float[] mean = Resampler.resize(picture.crop(0, horizon - 1, picture.width(), 1), 1, 1, Progress.NONE)
                .pixel(0, 0);
        return Image.compute(picture.width(), 2 * horizon, picture.format(), Progress.NONE, (y, rgba) -> {
            picture.readRow(Math.min(y, horizon - 1), rgba);
            float faded = Math.max(0, Math.min(1, (y + 1f - horizon) * FADE_DIVISOR / horizon));
            for (int at = 0; at < rgba.length; at++) {
                rgba[at] += faded * (mean[at % 4] - rgba[at]);
            }
        });
    }
}
