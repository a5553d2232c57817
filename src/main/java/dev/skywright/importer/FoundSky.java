package dev.skywright.importer;

import dev.skywright.scene.ImageSource;
import java.util.List;

/**
 * A sky recognised among some files.
 *
 * @param layout what it is, such as "faces" or "hcross"
 * @param reasons why it was read this way
 */
public record FoundSky(String name, String layout, ImageSource source, List<String> reasons, List<String> warnings) {}
