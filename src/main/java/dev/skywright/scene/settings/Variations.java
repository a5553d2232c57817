package dev.skywright.scene.settings;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.scene.sky.Sky;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.IntStream;

/** Some takes on a sky. The same number always gives the same take. */
@RecordBuilder
public record Variations(
        @Doc("The number of each take.") @Range(min = 1, max = Variations.MAX_TAKES) List<Integer> takes,
        @Doc("How far settings and colours stray. At 0, only the seeds change.") @Range(min = 0, max = 1)
                double strength,
        @Doc("The ids of the layers that stay as they are.") @Range(min = 0, max = Sky.MAX_LAYERS) List<String> keep)
        implements VariationsBuilder.With {
    public static final int MAX_TAKES = 100;
    public static final Variations DEFAULT = new Variations(numbered(1, 9), 0.5, List.of());

    public Variations {
        takes = takes.stream().distinct().toList();
    }

    public static List<Integer> numbered(int first, int count) {
        return IntStream.range(first, first + count).boxed().toList();
    }
}
