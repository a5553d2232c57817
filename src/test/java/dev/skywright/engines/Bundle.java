package dev.skywright.engines;

import dev.skywright.core.Resources;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An exported bundle inside a scratch folder of its own. */
record Bundle(Path scratch) {
    static final int VIEW_BYTES = 256 * 256 * 4;

    Path folder() {
        return scratch.resolve("calibration");
    }

    /**
     * A harness from the resources. Each {@code README:language} is replaced by the README's first code in that language,
     * and {@code LIGHTING:} , {@code SUN:} and {@code GROUND:} by the code of those sections, if there is any. {@code HAS_SUN} and {@code HAS_GROUND} become 1 or 0.
     */
    String harness(String name) throws IOException {
        String readme = readme();
        Map<String, String> headings =
                Map.of("README", "", "LIGHTING", "## Lighting", "SUN", "## The sun", "GROUND", "## The ground");
        return Pattern.compile("(README|LIGHTING|SUN|GROUND):(\\w+)")
                .matcher(Resources.text("engines/" + name)
                        .replace("SHOTS", LiveTrial.shots())
                        .replace("HAS_SUN", readme.contains("## The sun") ? "1" : "0")
                        .replace("HAS_GROUND", readme.contains("## The ground") ? "1" : "0"))
                .replaceAll(slot -> Matcher.quoteReplacement(code(readme, headings.get(slot.group(1)), slot.group(2))));
    }

    String readme() throws IOException {
        return Files.readString(folder().resolve("README.md"));
    }

    /** The code of the README's lighting section, in one language. */
    String lightingCode(String language) throws IOException {
        return code(readme(), "## Lighting", language);
    }

    static String code(String readme, String heading, String language) {
        int section = readme.indexOf(heading);
        return section < 0
                ? ""
                : readme.substring(section).split("```" + language + "\n")[1].split("```")[0];
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(scratch.resolve(path).getParent());
        return Files.writeString(scratch.resolve(path), text);
    }

    List<BufferedImage> pictures() {
        return IntStream.range(0, 6)
                .mapToObj(view -> Skies.read(scratch.resolve("view" + view + ".png")))
                .toList();
    }

    /** Views of 256x256 RGBA bytes in one file, each with its bottom row first. */
    List<BufferedImage> rawViews() throws IOException {
        byte[] bytes = Files.readAllBytes(scratch.resolve("views.rgba"));
        return IntStream.range(0, bytes.length / VIEW_BYTES)
                .mapToObj(view -> Skies.picture(256, 256, (x, y) -> {
                    int at = 4 * ((256 * view + 255 - y) * 256 + x);
                    return 0xFF000000 | (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | bytes[at + 2] & 0xFF;
                }))
                .toList();
    }
}
