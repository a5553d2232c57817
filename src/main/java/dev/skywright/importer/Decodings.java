package dev.skywright.importer;

import dev.skywright.image.AlphaEncoding;
import dev.skywright.image.decode.Metadata;
import dev.skywright.importer.alpha.AlphaGuess;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.source.SourceFiles;
import java.util.Objects;
import java.util.function.Consumer;

/** Settles how a sky's files are decoded: as the user says, and else as their tags and pixels suggest. */
record Decodings(SourceFiles sources, ReadingSettings settings) {
    /** With the layer that was asked for, and with what alpha holds. */
    LayerSource withAlpha(LayerSource source, Consumer<String> warnings) {
        return withAlpha(source, true, warnings);
    }

    /** Without {@code mayGuess}, alpha keeps the meaning that a project declared, unless the user gives another. */
    LayerSource withAlpha(LayerSource source, boolean mayGuess, Consumer<String> warnings) {
        LayerSource layered = source.decodedBy(picture -> picture.decoding().withLayer(settings.layer()));
        AlphaEncoding asked = settings.alpha();
        LayerSource decoded = layered;
        if (asked != null) {
            decoded = layered.decodedBy(picture -> AlphaGuess.usual(asked).withLayer(settings.layer()));
        } else if (mayGuess && layered instanceof ImageSource images) {
            AlphaGuess guess = AlphaGuess.of(images, sources).orElse(null);
            if (guess != null) {
                warnings.accept(guess.warning());
                decoded = guess.applyTo(images);
            }
        }
        return decoded.decodedBy(picture -> picture.decoding()
                .withRange(Objects.requireNonNullElse(
                        settings.range(), picture.decoding().range()))
                .withGamma(Objects.requireNonNullElse(
                        settings.gamma(), picture.decoding().gamma())));
    }

    /** With gain maps switched on. {@code reasons} is told of them, and of a file's other layers. */
    LayerSource withTags(LayerSource source, Consumer<String> reasons, Consumer<String> warnings) {
        Metadata metadata = sources.read(source.pictures().get(0)).metadata();
        if (metadata.layers().size() > 1) {
            reasons.accept("Its layer " + metadata.layer() + " was read. --layer chooses among "
                    + String.join(", ", metadata.layers()) + ".");
        } else if (!settings.layer().isEmpty() && metadata.layers().isEmpty()) {
            warnings.accept(source.files().get(0) + ": has no layers, so --layer has no effect.");
        }
        if (!settings.gainMap()) {
            return source;
        }
        if (metadata.hasGainMap()) {
            reasons.accept(
                    "Its gain map makes it HDR. Without a tone curve, 8-bit pictures of it show the photo as it is.");
        }
        return source.decodedBy(picture ->
                picture.decoding().withGainMap(sources.read(picture).metadata().hasGainMap()));
    }
}
