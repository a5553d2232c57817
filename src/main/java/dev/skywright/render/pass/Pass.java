package dev.skywright.render.pass;

/** One step of a frame. */
public interface Pass {
    void draw(Gpu gpu);
}
