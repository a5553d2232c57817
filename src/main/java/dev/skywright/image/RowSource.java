package dev.skywright.image;

/** Rows of pixels in the working form, made on demand. */
public interface RowSource {
    /** Fills {@code rgba} with four floats for each pixel of row {@code y}. Called from several threads at once. */
    void readRow(int y, float[] rgba);
}
