package dev.skywright.selftest;

import dev.skywright.core.Product;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes what is private out of a message.
 *
 * @param folders those that are known, since the end of a path with spaces cannot be told from its text
 */
record Redaction(List<String> folders, String userName) {
    private static final String PATH = "<path>";
    /** A drive, a share or a slash that starts a word, up to the next space or quote. */
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?<![\\w.>])(?:[A-Za-z]:[\\\\/]|\\\\\\\\|/(?=[\\w.]))[^\\s\"']*");

    static Redaction ofThisUser() {
        Stream<String> folders = Stream.of("user.home", "user.dir", "java.io.tmpdir", "java.home", "skywright.home")
                .map(property -> System.getProperty(property, ""));
        return new Redaction(
                Stream.concat(
                                folders,
                                Stream.of(
                                        Product.stateFolder().toString(),
                                        System.getenv().getOrDefault("HOME", "")))
                        .toList(),
                System.getProperty("user.name", ""));
    }

    String apply(String message) {
        String text = message;
        for (String folder : folders.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList()) {
            if (folder.length() > 1) {
                text = text.replaceAll("(?iu)" + Pattern.quote(folder) + "[^\\s\"']*", PATH);
            }
        }
        text = ABSOLUTE.matcher(text).replaceAll(PATH);
        return userName.isEmpty()
                ? text
                : text.replaceAll("(?iU)(?<!\\w)" + Pattern.quote(userName) + "(?!\\w)", "<user>");
    }
}
