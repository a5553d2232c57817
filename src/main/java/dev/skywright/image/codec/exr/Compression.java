package dev.skywright.image.codec.exr;

import dev.skywright.core.SkywrightException;

/** OpenEXR's compressions, in the order of their numbers in a header. */
enum Compression {
    NONE(1),
    RLE(1),
    ZIPS(1),
    ZIP(16),
    PIZ(32),
    PXR24(16),
    B44(32),
    B44A(32),
    DWAA(32),
    DWAB(256);

    private final int linesPerChunk;

    Compression(int linesPerChunk) {
        this.linesPerChunk = linesPerChunk;
    }

    static Compression numbered(int number) {
        if (number >= values().length) {
            throw new SkywrightException(
                    "uses OpenEXR compression " + number + ", which Skywright does not read. Save it with ZIP or PIZ.");
        }
        return values()[number];
    }

    int linesPerChunk() {
        return linesPerChunk;
    }

    /** The most pixels that one byte of a plausible file stands for. */
    int pixelsPerByte() {
        return this == NONE || this == RLE ? 64 : 20_000;
    }
}
