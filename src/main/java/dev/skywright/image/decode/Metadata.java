package dev.skywright.image.decode;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;

/**
 * What a file says about its picture.
 *
 * @param layers the names of its layers or parts where it has several, each a value for {@link DecodeOptions#layer}
 * @param layer which of them was read
 * @param hasGaps whether part of the picture has no data and was left transparent, as outside an EXR's data window
 * @param latLong whether it declares itself a latitude-longitude map
 *
 */
@RecordBuilder
public record Metadata(
        List<String> layers,
        String layer,
        boolean hasGainMap,
        boolean hasGaps,
        boolean latLong,
        Optional<PhotoSphere> photoSphere)
        implements MetadataBuilder.With {
    public static final Metadata NONE = new Metadata(List.of(), "", false, false, false, Optional.empty());
}
