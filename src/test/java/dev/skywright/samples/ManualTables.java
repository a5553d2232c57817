package dev.skywright.samples;

import dev.skywright.bundle.Preset;
import dev.skywright.cli.Verb;
import dev.skywright.cli.flags.Flag;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.preset.Presets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the manual's tables of commands, flags, presets and formats from the program's own. */
public final class ManualTables {
    private static final Pattern GENERATED =
            Pattern.compile("(<!-- scripts/make-samples manual: (\\w+) -->\n).*?(<!-- end -->)", Pattern.DOTALL);
    /** A flag with more values than this has a table of its own elsewhere in the manual. */
    private static final int MAX_CHOICES_LISTED = 13;

    public static final List<Path> PAGES = List.of(Path.of("docs/command-line.md"), Path.of("docs/presets.md"));

    private ManualTables() {}

    /** The page's text with its generated parts made anew. */
    public static String refreshed(String page) {
        return GENERATED
                .matcher(page)
                .replaceAll(part -> Matcher.quoteReplacement(part.group(1) + table(part.group(2)) + part.group(3)));
    }

    private static String table(String name) {
        return switch (name) {
            case "commands" ->
                rows(
                        "Command | Does",
                        Stream.of(Verb.values()).map(verb -> code(verb.usage()) + " | " + verb.summary()));
            case "flags" -> flags();
            case "presets" ->
                rows(
                        "Preset | Checked | Layouts, formats and pixels",
                        Presets.ALL.stream().map(ManualTables::preset));
            case "formats" ->
                rows(
                        "`--format` | `--pixel`",
                        Stream.of(FileFormat.values())
                                .map(format -> code(format.key()) + " | " + keys(format.pixels())));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String rows(String head, Stream<String> rows) {
        return Stream.concat(Stream.of(head, head.replaceAll("[^|]+", " --- ").strip()), rows)
                .map(row -> "| " + row + " |\n")
                .collect(Collectors.joining());
    }

    /** Each group of flags once, with the commands that take it. */
    private static String flags() {
        Map<String, List<String>> takers = new LinkedHashMap<>();
        List<Verb> verbs = new ArrayList<>(List.of(Verb.values()));
        Collections.rotate(verbs, -1);
        for (Verb verb : verbs) {
            for (Flag.Group group : verb.flagGroups()) {
                String section = "### " + group.title() + "\n\nFor %s.\n\n"
                        + rows("Flag | Meaning", group.flags().stream().map(ManualTables::flag))
                                .replace("%", "%%");
                takers.computeIfAbsent(section, any -> new ArrayList<>())
                        .add(verb == Verb.EDITOR ? "the editor" : code(verb.word()));
            }
        }
        return takers.entrySet().stream()
                .map(section -> section.getKey().formatted(String.join(", ", section.getValue())))
                .collect(Collectors.joining("\n"));
    }

    private static String flag(Flag flag) {
        return code(flag.usage()) + " | "
                + (flag.choices().get().size() > MAX_CHOICES_LISTED ? flag.help() : flag.description());
    }

    private static String preset(Preset preset) {
        String loads = preset.key().equals("generic")
                ? "All"
                : preset.forms().stream().map(form -> form(preset, form)).collect(Collectors.joining("<br>"));
        return code(preset.key()) + " | " + preset.proof().name().toLowerCase(Locale.ROOT) + " | " + loads;
    }

    private static String form(Preset preset, Preset.Form form) {
        int largest = Math.min(form.largestFace(), preset.fitSize().applyAsInt(Cubemap.MAX_SIZE));
        return code(form.layout().key()) + ": "
                + form.formats().stream()
                        .map(format -> form.pixels(format)
                                        .equals(Preset.Form.of(form.layout(), form.sidecars(), format)
                                                .pixels(format))
                                ? format.key()
                                : format.key() + " (" + keys(form.pixels(format)) + ")")
                        .collect(Collectors.joining(", "))
                + (preset.fitSize().applyAsInt(300) == 300 ? "" : "; powers of two")
                + (largest < Cubemap.MAX_SIZE ? "; up to " + largest + " px" : "");
    }

    private static String keys(List<Pixel> pixels) {
        return pixels.stream().map(Pixel::key).collect(Collectors.joining(", "));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
