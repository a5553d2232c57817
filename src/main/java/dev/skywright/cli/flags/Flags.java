package dev.skywright.cli.flags;

import dev.skywright.core.Keyed;
import dev.skywright.core.Quantities;
import dev.skywright.json.JsonPrinter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A command's table of flags, which also reads the arguments. A flag's other spellings follow its name, after spaces. */
public final class Flags {
    private final List<Flag.Group> groups = new ArrayList<>();
    private final Function<String, Path> paths;

    /** {@code paths} turns typed text into a path. */
    public Flags(Function<String, Path> paths) {
        this.paths = paths;
    }

    public List<Flag.Group> groups() {
        return groups;
    }

    /** Starts the group that the next flags belong to. */
    public Flags group(String title, String example) {
        groups.add(new Flag.Group(title, example, new ArrayList<>()));
        return this;
    }

    private Flags add(
            String names,
            String label,
            String help,
            Supplier<List<String>> choices,
            boolean repeats,
            Consumer<String> take) {
        groups.get(groups.size() - 1)
                .flags()
                .add(new Flag(List.of(names.split(" ", -1)), label, help, choices, repeats, take));
        return this;
    }

    public Flags toggle(String names, String help, Runnable turnOn) {
        return text(names, "", help, none -> turnOn.run());
    }

    public Flags text(String names, String label, String help, Consumer<String> take) {
        return add(names, label, help, List::of, false, take);
    }

    /** For a value that its taker checks, and for which the help lists the usual ones. */
    public Flags text(String names, String label, String help, Supplier<List<String>> choices, Consumer<String> take) {
        return add(names, label, help, choices, false, take);
    }

    public Flags repeated(String names, String label, String help, Consumer<String> take) {
        return add(names, label, help, List::of, true, take);
    }

    public Flags path(String names, String label, String help, Consumer<Path> take) {
        return text(names, label, help, typed -> take.accept(paths.apply(typed)));
    }

    public <T extends Keyed> Flags choice(String name, String help, Supplier<T[]> values, Consumer<T> take) {
        return text(
                name,
                "NAME",
                help,
                () -> keysOf(values.get()),
                typed -> take.accept(Keyed.find(values.get(), typed)
                        .orElseThrow(() -> new WrongUsage(
                                name + " must be one of " + Keyed.list(values.get()) + "; not " + typed))));
    }

    public static List<String> keysOf(Keyed[] values) {
        return Stream.of(values).map(Keyed::key).toList();
    }

    /** The label says which unit may follow the number. */
    public Flags decimal(String name, String label, String help, double min, double max, Consumer<Double> take) {
        return text(
                name,
                label,
                help,
                typed -> take.accept(inRange(name, Quantities.decimal(typed, unitsOf(label)), min, max)));
    }

    public Flags whole(String name, String label, String help, int min, int max, Consumer<Integer> take) {
        return text(
                name,
                label,
                help,
                typed -> take.accept(inRange(
                        name,
                        label.equals("PIXELS") ? Quantities.side(typed) : Quantities.whole(typed, unitsOf(label)),
                        min,
                        max)));
    }

    private static String unitsOf(String label) {
        return switch (label) {
            case "DEGREES" -> Quantities.DEGREES;
            case "EV" -> Quantities.STOPS;
            case "SECONDS" -> Quantities.SECONDS;
            case "PERCENT" -> "%";
            default -> Quantities.NO_UNIT;
        };
    }

    public static <T extends Number> T inRange(String flag, T value, double min, double max) {
        if (!(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw new WrongUsage("%s must be from %s to %s, not %s"
                    .formatted(
                            flag,
                            JsonPrinter.number(min),
                            JsonPrinter.number(max),
                            JsonPrinter.number(value.doubleValue())));
        }
        return value;
    }

    /** Gives each flag among the arguments its value, and returns the other arguments. */
    public List<Path> parse(List<String> arguments) {
        Options options = new Options();
        Map<String, Flag> byKey = new HashMap<>();
        groups.forEach(group -> group.flags().forEach(flag -> flag.names().forEach(name -> {
            String bare = name.substring(name.startsWith("--") ? 2 : 1);
            boolean hasValue = !flag.label().isEmpty();
            options.addOption(
                    name.startsWith("--") ? new Option(null, bare, hasValue, "") : new Option(bare, hasValue, ""));
            byKey.put(bare, flag);
        })));
        CommandLine line = split(options, byKey, arguments);
        Set<String> seen = new HashSet<>();
        for (Option given : line.getOptions()) {
            Flag flag = Objects.requireNonNull(byKey.get(given.getKey()));
            if (!seen.add(flag.name()) && !flag.repeats()) {
                throw new WrongUsage(flag.name() + " is given twice");
            }
            try {
                flag.take().accept(given.getValue(""));
            } catch (IllegalArgumentException wrong) {
                throw new WrongUsage(flag.name() + ": " + wrong.getMessage());
            }
        }
        return WrongUsage.unless(() -> line.getArgList().stream().map(paths).toList());
    }

    private static CommandLine split(Options options, Map<String, Flag> byKey, List<String> arguments) {
        try {
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, arguments.toArray(String[]::new));
        } catch (MissingArgumentException missing) {
            Flag flag = Objects.requireNonNull(byKey.get(missing.getOption().getKey()));
            throw new WrongUsage(flag.name() + " needs a value: " + flag.usage());
        } catch (UnrecognizedOptionException unknown) {
            throw new WrongUsage("there is no flag " + unknown.getOption());
        } catch (ParseException wrong) {
            throw new WrongUsage(String.valueOf(wrong.getMessage()));
        }
    }
}
