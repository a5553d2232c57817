package dev.skywright.cli.flags;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One flag of a command. The parser, the help, the completion script and the manual's reference all read it.
 *
 * @param names such as --output, and then any other spellings
 * @param label stands for the value in the help. It is empty for a flag without one
 * @param choices the values that the help lists and that bash completes
 * @param take gets the value as it was typed, and throws an {@link IllegalArgumentException} for a wrong one
 */
public record Flag(
        List<String> names,
        String label,
        String help,
        Supplier<List<String>> choices,
        boolean repeats,
        Consumer<String> take) {
    /** Flags that the help shows together, with an example that starts after the program's name. */
    public record Group(String title, String example, List<Flag> flags) {}

    public String name() {
        return names.get(0);
    }

    /** "-o, --output OUT". */
    public String usage() {
        return (String.join(
                                ", ",
                                names.stream()
                                        .sorted(Comparator.comparingInt(String::length))
                                        .toList()) + " " + label)
                .strip();
    }

    /** The help, with the choices. */
    public String description() {
        List<String> values = choices.get();
        return values.isEmpty() ? help : help + " One of: " + String.join(", ", values) + ".";
    }
}
