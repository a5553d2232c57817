package dev.skywright.scene.repair;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import java.util.List;
import java.util.stream.Stream;

/** What is mended in a layer of images. The files are not changed. */
public record Repairs(
        @Doc(
                        "Invent what is missing from its surroundings: empty faces, transparent parts, and a black floor, cap or face.")
                boolean fill,
        @Doc("The strokes of the remove and clone brushes, the oldest first.") @Range(min = 0, max = Stroke.MAX_COUNT)
                List<Retouch> retouches,
        @Doc("How much light is given back to clipped highlights: 0 none, and 1 what such areas usually held.")
                @Range(min = 0, max = 4)
                double highlights) {
    public static final Repairs DEFAULT = new Repairs(false, List.of(), 0);

    public Repairs {
        retouches = List.copyOf(retouches);
    }

    public boolean isEmpty() {
        return !fill && retouches.isEmpty() && highlights == 0;
    }

    public Repairs withFill(boolean on) {
        return new Repairs(on, retouches, highlights);
    }

    public Repairs withHighlights(double amount) {
        return new Repairs(fill, retouches, amount);
    }

    public Repairs withRetouches(List<Retouch> changed) {
        return new Repairs(fill, changed, highlights);
    }

    public Repairs withoutRetouches() {
        return new Repairs(fill, List.of(), highlights);
    }

    public Repairs plus(Retouch retouch) {
        return new Repairs(
                fill, Stream.concat(retouches.stream(), Stream.of(retouch)).toList(), highlights);
    }
}
