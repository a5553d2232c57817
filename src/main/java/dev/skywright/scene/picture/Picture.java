package dev.skywright.scene.picture;

import java.nio.file.Path;

/** A file that a layer shows, and how it is decoded. */
public interface Picture {
    Path file();

    Decoding decoding();
}
