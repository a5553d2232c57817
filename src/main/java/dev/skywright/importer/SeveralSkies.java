package dev.skywright.importer;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The input holds more than one sky, and the user has to say which. */
public final class SeveralSkies extends SkywrightException {
    private final List<String> names;

    SeveralSkies(Path input, List<String> names) {
        super(
                input,
                "holds " + names.size() + " skies: "
                        + IntStream.range(0, names.size())
                                .mapToObj(index -> (index + 1) + " " + names.get(index))
                                .collect(Collectors.joining(", "))
                        + ".\nChoose one with --sky NAME or --sky NUMBER, or give only its files.");
        this.names = names;
    }

    public List<String> names() {
        return names;
    }
}
