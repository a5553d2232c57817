package dev.skywright.scene;

import dev.skywright.json.Required;
import java.nio.file.Path;

/** One picture of all directions. */
public record Panorama(@Required Path file) {}
