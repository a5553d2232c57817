package dev.skywright.bake.gpu;

import dev.skywright.core.Keyed;

/** Where painted layers are computed. */
public enum Backend implements Keyed {
    /** The GPU, except for small bakes, and the CPU with a warning if the GPU fails. */
    AUTO,
    /** The GPU at any size. Its failure is an error. */
    GPU,
    /** The Java painters, which need no OpenGL. */
    CPU
}
