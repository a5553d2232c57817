package dev.skywright.editor.command;

/**
 * Something other than a command that the search finds, such as a template or a setting.
 *
 * @param help further words that it is found by, though after what has them in its name
 */
public record Searchable(String name, String place, String help, Runnable action) {}
