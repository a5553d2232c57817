package dev.skywright.bake.paint;

import org.joml.Vector3dc;
import org.joml.Vector4d;

/** Radiance as a function of direction. A painter is made for one texel size, and leaves out the detail that such texels cannot hold. */
public interface Painter extends ShadedLayer {
    /** Sets premultiplied radiance for a unit direction. {@code out} comes in as zero. Thread-safe. */
    void paint(Vector3dc direction, Vector4d out);
}
