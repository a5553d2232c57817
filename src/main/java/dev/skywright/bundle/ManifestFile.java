package dev.skywright.bundle;

import dev.skywright.core.Memory;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonNode;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The text of a manifest.json. It describes the latest export into its folder or zip, and lists under "others" the
 * earlier ones that still have files there.
 */
public final class ManifestFile {
    public static final String NAME = "manifest.json";
    /** The hidden folder in which an export into an existing folder works. */
    public static final String WORK_FOLDER = ".skywright-export.tmp";
    /** The new manifest waits here while the other files move in, so its presence marks a mix of old and new. */
    public static final String PENDING = WORK_FOLDER + "/" + NAME;
    /** In bytes. The JSON parser's limit on tokens lies beyond it. */
    public static final int LONGEST = 1 << 24;

    private static final String OTHERS = "others";

    private ManifestFile() {}

    /** The latest export first. Empty if the file is no manifest of ours. */
    public static List<Listing> read(InputFile file) {
        try {
            JsonNode latest = JsonTextParser.parse(file.head(LONGEST));
            return Stream.concat(
                            Stream.of(latest),
                            latest.member(OTHERS).stream().flatMap(others -> others.elements().stream()))
                    .flatMap(ManifestFile::listingIn)
                    .toList();
        } catch (JsonException notOurs) {
            return List.of();
        }
    }

    private static Stream<Listing> listingIn(JsonNode node) {
        RecordReader reader = new RecordReader(Path::of, warning -> {});
        return switch (node.text("format")) {
            case Manifest.FORMAT -> Stream.of(reader.read(node, Manifest.class));
            case DayManifest.FORMAT -> Stream.of(reader.read(node, DayManifest.class));
            case StatesManifest.FORMAT -> Stream.of(reader.read(node, StatesManifest.class));
            case LiveManifest.FORMAT -> Stream.of(reader.read(node, LiveManifest.class));
            default -> Stream.empty();
        };
    }

    /** {@code listings} starts with the latest export. */
    public static byte[] print(List<Listing> listings) {
        RecordWriter writer = new RecordWriter(Path::toString);
        Map<String, Object> members = writer.members((Record) listings.get(0));
        if (listings.size() > 1) {
            members.put(OTHERS, writer.write(listings.subList(1, listings.size())));
        }
        byte[] text = JsonPrinter.print(members).getBytes(StandardCharsets.UTF_8);
        if (text.length > LONGEST) {
            throw new SkywrightException("The manifest would pass its limit of " + Memory.format((double) LONGEST)
                    + ". Export fewer skies or hours into one place.");
        }
        return text;
    }
}
