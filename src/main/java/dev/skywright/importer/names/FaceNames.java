package dev.skywright.importer.names;

import dev.skywright.core.io.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds sets of face files by their names. */
public final class FaceNames {

    /**
     * Files whose names differ only in a word of one family.
     *
     * @param stem what the names share, such as "lake"
     * @param files by the index of their word in the family
     */
    public record FaceSet(NameFamily family, String stem, Map<Integer, Path> files) {}

    /** One reading of one file's name. {@code pattern} is the name with the face's word taken out. */
    private record Match(Path file, int word, String pattern, boolean standsAlone) {}

    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private FaceNames() {}

    /** Every sky among the files, the most complete first. No file is in two. */
    public static List<FaceSet> find(List<Path> files) {
        List<FaceSet> candidates = new ArrayList<>();
        List<Path> bedrock =
                files.stream().filter(FaceNames::isInBedrockSkyFolder).toList();
        for (NameFamily family : Stream.concat(Stream.of(NameFamily.BEDROCK), NameFamily.ALL.stream())
                .toList()) {
            List<Path> eligible = family.equals(NameFamily.BEDROCK) ? bedrock : files;
            for (List<Match> group : groupBy(matches(family, eligible), Match::pattern)) {
                // px.png beside px.hdr are two skies; back.JPG among .jpg files is one.
                boolean twins = group.stream().map(Match::word).distinct().count() < group.size();
                groupBy(group, match -> twins ? FileNames.extension(match.file) : "")
                        .forEach(set -> candidates.add(toSet(family, set)));
            }
        }
        candidates.sort(Comparator.comparingInt(set -> -set.files.size()));
        Set<Path> taken = new HashSet<>();
        List<FaceSet> sets = new ArrayList<>();
        for (FaceSet set : candidates) {
            Set<Path> members = new HashSet<>(set.files.values());
            if (members.size() >= Math.max(set.family.fewest(), sets.isEmpty() ? 0 : 5)
                    && members.size() == set.files.size()
                    && members.stream().noneMatch(taken::contains)) {
                taken.addAll(members);
                sets.add(set);
            }
        }
        boolean complete = !sets.isEmpty() && sets.get(0).files.size() == 6;
        return complete || sets.size() > 1
                ? sets
                : findLoosely(files).map(List::of).orElse(sets);
    }

    private static boolean isInBedrockSkyFolder(Path file) {
        return file.getParent() != null && FileNames.name(file.getParent()).equalsIgnoreCase("overworld_cubemap");
    }

    /** What a sky is called, given the part that its files' names share. */
    public static String skyName(String shared) {
        return shared.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    /** Whether the files' names, or the cells of a single one, say which face is which. */
    public static boolean sayWhichFace(List<Path> files) {
        return files.size() == 1
                || find(files).stream().anyMatch(set -> set.family().isMeaningful());
    }

    /** One set that takes every file, if each name holds a different face's word, whatever else it holds. */
    public static Optional<FaceSet> findLoosely(List<Path> files) {
        for (NameFamily family : files.size() > 6 ? List.<NameFamily>of() : NameFamily.ALL) {
            List<Match> clear =
                    matches(family, files).stream().filter(Match::standsAlone).toList();
            FaceSet set = toSet(family, clear);
            if (!clear.isEmpty()
                    && family.fewest() < 6
                    && set.files.size() == files.size()
                    && set.files.values().containsAll(files)) {
                return Optional.of(set);
            }
        }
        return Optional.empty();
    }

    private static List<Match> matches(NameFamily family, List<Path> files) {
        List<Match> matches = new ArrayList<>();
        List<String> stems = files.stream()
                .map(file ->
                        CAMEL_HUMP.matcher(FileNames.stem(file)).replaceAll(" ").toLowerCase(Locale.ROOT))
                .toList();
        for (int word = 0; word < 6; word++) {
            // Each spelling is tried at each place, since "bot" also starts "bottom" and "up" ends "cup".
            Pattern spellings = Pattern.compile(family.words().get(word));
            for (int index = 0; index < files.size(); index++) {
                Path file = files.get(index);
                String stem = stems.get(index);
                Matcher matcher = spellings.matcher(stem).useTransparentBounds(true);
                for (int start = matcher.find() ? matcher.start() : stem.length(); start < stem.length(); start++) {
                    int end = longestMatch(matcher, start, stem.length());
                    if (end > start) {
                        boolean alone = isWordBreak(stem, start) && isWordBreak(stem, end);
                        matches.add(new Match(
                                file, word, pattern(file, stem.substring(0, start), stem.substring(end)), alone));
                    }
                }
            }
        }
        return matches;
    }

    private static int longestMatch(Matcher matcher, int start, int length) {
        if (matcher.region(start, length).lookingAt()) {
            for (int end = length; end > start; end--) {
                if (matcher.region(start, end).matches()) {
                    return end;
                }
            }
        }
        return start;
    }

    private static boolean isWordBreak(String text, int at) {
        return at == 0
                || at == text.length()
                || !Character.isLetter(text.charAt(at - 1))
                || !Character.isLetter(text.charAt(at));
    }

    private static String pattern(Path file, String before, String after) {
        // A single digit beside the word counts the faces ("right1", "0_front") and is no part of the sky's name.
        String prefix = before.replaceFirst("^\\d[-_ .]?$", "");
        String suffix = after.replaceFirst("^\\d(?!\\d)", "");
        return file.getParent() + "\0" + (prefix + "\0" + suffix).replace(" ", "");
    }

    private static FaceSet toSet(NameFamily family, List<Match> matches) {
        Map<Integer, Path> files = new TreeMap<>();
        matches.forEach(match -> files.putIfAbsent(match.word, match.file));
        String shared = matches.isEmpty() ? "" : matches.get(0).pattern.replaceFirst("^[^\\x00]*", "");
        return new FaceSet(family, family.equals(NameFamily.BEDROCK) ? "cubemap" : skyName(shared), files);
    }

    private static List<List<Match>> groupBy(List<Match> matches, Function<Match, String> key) {
        return List.copyOf(matches.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
