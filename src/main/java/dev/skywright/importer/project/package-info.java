/** Skies that a game's project declares: one {@link dev.skywright.importer.project.EngineReader} for each engine. */
@NullMarked
package dev.skywright.importer.project;

import org.jspecify.annotations.NullMarked;
