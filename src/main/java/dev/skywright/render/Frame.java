package dev.skywright.render;

import dev.skywright.cube.Cubemap;
import dev.skywright.scene.Scene;

/** Everything that decides one picture. Equal frames look the same. */
public record Frame(Scene scene, Cubemap sky, int width, int height) {}
