package dev.skywright.export;

import dev.skywright.cube.Face;
import dev.skywright.format.FileFormat;
import dev.skywright.format.Layout;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonNode;
import dev.skywright.json.JsonTextParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bundle's manifest.json. Other programs read it, so keys are only ever added. */
public record Manifest(
        String format,
        int version,
        String name,
        String preset,
        Layout layout,
        FileFormat fileFormat,
        int faceSize,
        List<Entry> files) {
    public static final String FILE = "manifest.json";
    static final String FORMAT = "skywright-bundle";

    /** One file of the bundle. All but its path and hash are absent for a file that is no picture. */
    public record Entry(
            String path,
            @Nullable Face face,
            @Nullable Transform transform,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable String colorSpace,
            @Nullable List<Cell> cells,
            String sha256) {
        Entry withHash(String hash) {
            return new Entry(path, face, transform, width, height, colorSpace, cells, hash);
        }
    }

    /** What was done to a canonical face: a left-right flip, then clockwise quarter turns. */
    public record Transform(boolean flip, int turns) {}

    /** Where a face lies in a picture that packs all six. */
    public record Cell(Face face, int column, int row, Transform transform) {}

    /** The SHA-256 of each file by its path, if the text is a manifest of ours. */
    static Optional<Map<String, String>> hashesIn(byte[] text) {
        try {
            JsonNode root = JsonTextParser.parse(text);
            Map<String, String> hashes = new HashMap<>();
            root.member("files")
                    .map(JsonNode::elements)
                    .orElse(List.of())
                    .forEach(entry -> hashes.put(entry.text("path"), entry.text("sha256")));
            return root.text("format").equals(FORMAT) ? Optional.of(hashes) : Optional.empty();
        } catch (JsonException notOurs) {
            return Optional.empty();
        }
    }
}
