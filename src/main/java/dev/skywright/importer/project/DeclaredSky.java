package dev.skywright.importer.project;

import dev.skywright.scene.layer.Layer;
import dev.skywright.source.SourceFiles;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A sky that a file in a game's project declares. No picture has been decoded yet.
 *
 * @param file the declaring file
 * @param pictures the files that belong to it, which are therefore no skies of their own
 * @param alternative whether it is a variant of another sky, which opens in its place unless this one is chosen
 */
@RecordBuilder
public record DeclaredSky(
        String name, Path file, Set<Path> pictures, Stack stack, List<String> reasons, boolean alternative)
        implements DeclaredSkyBuilder.With {

    /** Makes the layers, from the farthest to the nearest. At least one is visible. */
    public interface Stack {
        List<Layer> layers(SourceFiles sources, Consumer<String> warnings);
    }

    DeclaredSky(String name, Path file, Collection<Path> pictures, String reason, Stack stack) {
        this(name, file, Set.copyOf(pictures), stack, List.of(reason), false);
    }

    DeclaredSky warning(List<String> sentences) {
        return withStack((sources, warnings) -> {
            sentences.forEach(warnings);
            return stack.layers(sources, warnings);
        });
    }
}
