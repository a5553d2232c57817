package dev.skywright.engines;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A sky to export, and what an engine must then show. */
interface Trial {
    record Verdict(boolean passed, String measured) {}

    /** Makes the sky, which is named calibration, somewhere in this folder. */
    Path sky(Path folder) throws IOException;

    /** Tells apart trials that have the same flags. */
    default String label() {
        return "";
    }

    Verdict judge(List<BufferedImage> views);
}
