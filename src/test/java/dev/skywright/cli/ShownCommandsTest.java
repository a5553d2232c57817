package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command that the help or the manual shows is one that the program takes. */
class ShownCommandsTest {
    static Stream<String> commands() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("README.md")));
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.filter(Files::isRegularFile).toList()) {
                lines.addAll(Files.readAllLines(page));
            }
        }
        return Stream.concat(
                        lines.stream()
                                .filter(line -> line.matches(" {4,}(\\./)?skywright .*"))
                                .map(line -> line.replaceFirst(" +#.*", "").strip()),
                        Stream.of(Verb.values())
                                .flatMap(verb -> verb.flagGroups().stream().map(verb::example)))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void parses(String command) {
        List<String> arguments = Stream.of(command.split(" +")).skip(1).toList();
        Verb verb = Verb.of(arguments);
        List<String> words = arguments.subList(verb == Verb.EDITOR ? 0 : 1, arguments.size());
        assertThat(Main.parse(verb, words, Path::of).inputs)
                .filteredOn(input -> input.startsWith("sample-projects"))
                .allMatch(Files::exists);
    }
}
