package dev.skywright;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.samples.ManualTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path README = Path.of("README.md");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

    private record Link(Path page, Path target, String anchor) {}

    @Test
    void everyLinkLeadsToAFileAndToAHeadingInIt() throws IOException {
        assertThat(links()).hasSizeGreaterThan(60).allSatisfy(link -> {
            assertThat(link.target).as("%s", link).exists();
            if (link.anchor != null) {
                assertThat(anchorsOf(link.target)).as("%s", link).contains(link.anchor);
            }
        });
    }

    @Test
    void theReadmeListsEveryPageAndSomePageShowsEveryPicture() throws IOException {
        List<Link> links = links();
        assertThat(links.stream().filter(link -> link.page.equals(README)).map(Link::target))
                .containsAll(filesIn("docs"));
        assertThat(links.stream().map(Link::target)).containsAll(filesIn("docs/images"));
    }

    @Test
    void theGeneratedTablesAreUpToDate() throws IOException {
        for (Path page : ManualTables.PAGES) {
            String text = Files.readString(page);
            assertThat(text)
                    .as("%s, which scripts/make-samples manual writes", page)
                    .contains("<!-- end -->")
                    .isEqualTo(ManualTables.refreshed(text));
        }
    }

    private static List<Link> links() throws IOException {
        List<Link> links = new ArrayList<>();
        for (Path page :
                Stream.concat(Stream.of(README), filesIn("docs").stream()).toList()) {
            LOCAL_LINK.matcher(Files.readString(page)).results().forEach(found -> {
                Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                links.add(new Link(page, target.normalize(), found.group(2)));
            });
        }
        return links;
    }

    /** As GitHub makes them from headings. */
    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
            return entries.filter(Files::isRegularFile).toList();
        }
    }
}
