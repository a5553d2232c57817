package dev.skywright.importer;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The input holds more than one sky, and the user has to say which. */
public final class SeveralSkies extends SkywrightException {
    private final List<String> choices;

    /** Each choice starts with the sky's name, which its size and folder may follow. */
    SeveralSkies(Path input, List<String> choices) {
        super(
                input,
                "holds " + choices.size() + " skies: "
                        + IntStream.range(0, choices.size())
                                .mapToObj(index -> (index + 1) + " " + choices.get(index))
                                .collect(Collectors.joining(", "))
                        + ".\nChoose one with --sky NAME or --sky NUMBER, or give only its files.");
        this.choices = choices;
    }

    public List<String> choices() {
        return choices;
    }
}
