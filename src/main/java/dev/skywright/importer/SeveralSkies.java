package dev.skywright.importer;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The input holds more than one sky, and the user has to say which. */
public final class SeveralSkies extends SkywrightException {

    private static final int MOST_IN_A_LINE = 5;

    private final List<String> choices;

    /** Each choice starts with the sky's name, which its size and folder may follow. */
    SeveralSkies(Path input, List<String> choices) {
        super(
                input,
                "holds " + choices.size() + " skies:"
                        + IntStream.range(0, choices.size())
                                .mapToObj(index -> (choices.size() > MOST_IN_A_LINE ? "\n  " : index == 0 ? " " : ", ")
                                        + (index + 1) + " " + choices.get(index))
                                .collect(Collectors.joining())
                        + (choices.size() > MOST_IN_A_LINE ? "" : ".")
                        + "\nChoose one with --sky NAME or --sky NUMBER, or give only its files.");
        this.choices = choices;
    }

    public List<String> choices() {
        return choices;
    }
}
