package dev.skywright.editor.form;

import dev.skywright.scene.value.Swatch;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * What a colour control offers besides a plain colour.
 *
 * @param clocked whether a clock runs, so that dusk and night have colours too
 * @param addToPalette adds a swatch in the same undo step as the edit that the runnable makes
 */
public record ColorChoices(List<Swatch> palette, boolean clocked, BiConsumer<Swatch, Runnable> addToPalette) {
    /** A name that no colour of the palette has. */
    public String freeName(String wanted) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? wanted : wanted + " " + number)
                .filter(name -> find(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    Optional<Swatch> find(String name) {
        return palette.stream()
                .filter(swatch -> swatch.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
