/** Skies in the packs of games: Source materials, and archives full of other textures. */
@NullMarked
package dev.skywright.importer.pack;

import org.jspecify.annotations.NullMarked;
