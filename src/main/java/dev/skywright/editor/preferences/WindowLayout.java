package dev.skywright.editor.preferences;

import dev.skywright.json.Range;
import dev.skywright.json.Required;

/**
 * Where the window was, and how large its panels.
 *
 * @param outliner the width of the left panel; {@code properties} is that of the right, and {@code cross} a height
 */
public record WindowLayout(
        @Required double x,
        @Required double y,
        @Required @Range(min = 1, max = 1e5) double width,
        @Required @Range(min = 1, max = 1e5) double height,
        @Required boolean maximized,
        @Required double outliner,
        @Required double properties,
        @Required double cross) {}
