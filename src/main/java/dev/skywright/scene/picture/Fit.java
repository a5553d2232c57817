package dev.skywright.scene.picture;

import dev.skywright.core.Keyed;

/** How a picture that is not square fills a face. */
public enum Fit implements Keyed {
    STRETCH,
    /** Its middle square is used. */
    CROP,
    /** All of it is used, and its border pixels fill the rest. */
    FIT,
    /** It ends at the horizon, and its last row fills the rest. */
    UPPER_HALF
}
