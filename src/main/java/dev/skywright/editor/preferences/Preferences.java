package dev.skywright.editor.preferences;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the editor remembers between runs.
 *
 * @param started whether the editor has run before
 * @param presenterFailure why the last run gave up on DriftFX, for {@code doctor}; or an empty string
 * @param mapEnlarged whether the sky map and the 3D view have swapped places
 * @param folder where file choosers start
 * @param trustedShares the network shares that any scene may name, each as \\server\share
 */
@RecordBuilder
public record Preferences(
        boolean started,
        boolean lightTheme,
        boolean faceNames,
        boolean edges,
        boolean horizon,
        boolean compass,
        boolean seamMarks,
        boolean statistics,
        MapChoice map,
        boolean mapEnlarged,
        String presenterFailure,
        @Nullable Path folder,
        @Nullable WindowLayout window,
        List<Path> recent,
        List<Path> exportedTo,
        List<String> trustedShares,
        List<Rgb> recentColors)
        implements PreferencesBuilder.With {
    public static final Preferences DEFAULT = new Preferences(
            false,
            false,
            false,
            false,
            false,
            true,
            true,
            false,
            MapChoice.AUTO,
            false,
            "",
            null,
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of());
    private static final String FILE = "preferences.json";
    private static final int RECENT_SCENES = 10;
    private static final int RECENT_COLORS = 9;

    /** A missing or damaged file gives the defaults. */
    public static Preferences read(Path stateFolder) {
        Path file = stateFolder.resolve(FILE);
        try {
            return new RecordReader(stateFolder.getFileSystem()::getPath, warning -> {})
                    .read(JsonTextParser.parse(Files.readAllBytes(file)), Preferences.class);
        } catch (IOException | JsonException unusable) {
            return DEFAULT;
        }
    }

    public void write(Path stateFolder) {
        AtomicFiles.write(
                stateFolder.resolve(FILE),
                out -> out.write(RecordWriter.print(this).getBytes(StandardCharsets.UTF_8)));
    }

    public Preferences afterChoosing(Rgb color) {
        return withRecentColors(Stream.concat(Stream.of(color), recentColors.stream())
                .distinct()
                .limit(RECENT_COLORS)
                .toList());
    }

    public Preferences afterUsing(Path scene) {
        return withRecent(Stream.concat(Stream.of(scene), recent.stream())
                .distinct()
                .limit(RECENT_SCENES)
                .toList());
    }
}
