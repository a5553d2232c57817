package dev.skywright.render.gl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds every variant of a shader in its own text, so that no list of them has to be kept. */
record ShaderVariants(String file, String text) {
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^\\s*#\\s*(ifdef|ifndef|if|elif|endif)\\b(.*)$");
    private static final Pattern NAME = Pattern.compile("\\b[A-Z][A-Z0-9_]*\\b");

    static ShaderVariants of(String file) {
        return new ShaderVariants(file, Program.Source.of(file).text(file));
    }

    /** The names that a text's conditions test. */
    static Set<String> testedIn(String text) {
        return DIRECTIVE
                .matcher(text)
                .results()
                .flatMap(directive -> namesIn(directive.group(2)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> namesIn(String condition) {
        return NAME.matcher(condition.replaceFirst("//.*", "")).results().map(MatchResult::group);
    }

    /** Every combination of the names that it tests. Names that share an #if ... #elif chain are alternatives. */
    List<List<String>> combinations() {
        List<List<String>> all = List.of(List.of());
        for (Set<String> choice : choices()) {
            all = all.stream()
                    .flatMap(defines ->
                            Stream.concat(Stream.of(defines), choice.stream().map(name -> Stream.concat(
                                            defines.stream(), Stream.of(name))
                                    .toList())))
                    .toList();
        }
        return all;
    }

    /** All combinations, or a seeded sample where a layer's switches multiply into more than can be compiled. */
    List<List<String>> atMost(int count) {
        List<Set<String>> choices = choices();
        if (choices.stream().mapToDouble(choice -> choice.size() + 1).reduce(1, (one, other) -> one * other) <= count) {
            return combinations();
        }
        Random random = new Random(1);
        return Stream.generate(() -> choices.stream()
                        .flatMap(choice -> choice.stream()
                                .skip(random.nextInt(choice.size() + 1))
                                .limit(1))
                        .toList())
                .limit(count)
                .toList();
    }

    private List<Set<String>> choices() {
        List<Set<String>> choices = new ArrayList<>();
        Deque<List<List<String>>> open = new ArrayDeque<>();
        for (MatchResult directive : DIRECTIVE.matcher(text).results().toList()) {
            List<String> names = namesIn(directive.group(2)).toList();
            switch (directive.group(1)) {
                case "elif" -> open.element().add(names);
                case "endif" -> addChain(open.pop(), choices);
                default -> open.push(new ArrayList<>(List.of(names)));
            }
        }
        Set<String> left = testedIn(text);
        choices.forEach(left::removeAll);
        left.forEach(name -> choices.add(Set.of(name)));
        return choices;
    }

    /** Alternatives share their first word, as CURVE_ACES and CURVE_AGX do. Any other name in a chain is free. */
    private static void addChain(List<List<String>> branches, List<Set<String>> choices) {
        branches.stream()
                .filter(names -> names.size() == 1 && names.get(0).contains("_"))
                .map(names -> names.get(0))
                .collect(Collectors.groupingBy(
                        name -> name.replaceFirst("_.*", ""), TreeMap::new, Collectors.toCollection(TreeSet::new)))
                .values()
                .stream()
                .filter(group -> group.size() > 1 && !choices.contains(group))
                .forEach(choices::add);
    }
}
