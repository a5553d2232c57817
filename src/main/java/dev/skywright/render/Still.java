package dev.skywright.render;

import dev.skywright.image.Image;

/** A finished picture, and what it took to draw. */
public record Still(Image image, FrameStats stats) {}
