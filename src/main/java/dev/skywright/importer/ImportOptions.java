package dev.skywright.importer;

import dev.skywright.core.Keyed;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user says about an input, in place of detection.
 *
 * @param from one of {@link #fromChoices}, or an empty string
 * @param arrange solve the faces from their pixels
 * @param sky which of several skies to take, by name or number; or an empty string
 */
public record ImportOptions(String from, boolean arrange, String sky) {
    public static final ImportOptions DETECT = new ImportOptions("", false, "");

    public static List<String> fromChoices() {
        return Stream.concat(
                        Stream.<Keyed[]>of(Layout.values(), PanoramaKind.values())
                                .flatMap(Stream::of)
                                .map(Keyed::key),
                        Presets.conventions().stream().map(Convention::key))
                .distinct()
                .toList();
    }

    Optional<Layout> layout() {
        return Keyed.find(Layout.values(), from);
    }

    Optional<PanoramaKind> panorama() {
        return Keyed.find(PanoramaKind.values(), from);
    }

    Optional<Convention> convention() {
        return Presets.conventions().stream()
                .filter(each -> each.key().equals(from))
                .findFirst();
    }
}
