package dev.skywright.format;

import dev.skywright.cube.Slot;
import java.util.Arrays;
import java.util.List;

/**
 * Six words that name face files, and the faces they stand for.
 *
 * @param words for each of the six files, a regular expression for its word in lower case
 * @param slots what each of the six files holds
 */
public record NameFamily(String name, List<String> words, List<Slot> slots) {
    private static final String CANONICAL = "px nx py ny pz nz";

    /** In order of precedence: an axis says more than a word, and a word more than a number. */
    public static final List<NameFamily> ALL = List.of(
            family("axis names", axes("p|pos|positive|plus", "n|neg|negative|minus"), CANONICAL),
            family("signed axis names", axes("\\+", "-"), CANONICAL),
            family("side names", "right left top|up bottom|bot|down front|forward back|backward", CANONICAL));

    private static NameFamily family(String name, String words, String slots) {
        return new NameFamily(name, Arrays.asList(words.split(" ", -1)), Slot.parseAll(slots));
    }

    private static String axes(String positive, String negative) {
        StringBuilder words = new StringBuilder();
        for (String axis : List.of("x", "y", "z")) {
            for (String sign : List.of(positive, negative)) {
                words.append(" (?:%1$s)[-_\\s]?%2$s|%2$s[_\\s]?(?:%1$s)".formatted(sign, axis));
            }
        }
        return words.substring(1);
    }
}
