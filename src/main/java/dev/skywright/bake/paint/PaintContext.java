package dev.skywright.bake.paint;

import dev.skywright.bake.landscape.Surroundings;
import dev.skywright.core.Progress;
import dev.skywright.source.SourceFiles;

/**
 * What a painter may need beside its own record.
 *
 * @param texel the angle across a texel in the middle of a face, in radians
 */
public record PaintContext(
        Daylight daylight, Surroundings surroundings, double texel, SourceFiles files, Progress progress) {}
