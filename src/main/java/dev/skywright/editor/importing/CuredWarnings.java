package dev.skywright.editor.importing;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Notices.Notice;
import dev.skywright.editor.notice.Offer;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.SourceCheck;
import dev.skywright.scene.layer.ImageSource;
import java.util.function.Function;

/** Takes the warnings that Heal or Fill has cured out of an import's notice, and puts them back after an undo. */
final class CuredWarnings {
    private final Notices notices;
    private final FoundSky sky;
    private final Function<FoundSky, String> describe;
    private final Notice original;
    private Notice latest;
    private int warningsLeft;

    private CuredWarnings(Notices notices, Notice original, FoundSky sky, Function<FoundSky, String> describe) {
        this.notices = notices;
        this.sky = sky;
        this.describe = describe;
        this.original = original;
        latest = original;
        warningsLeft = sky.warnings().size();
    }

    /** Follows the notice just posted. {@code describe} gives the text for the sky with fewer warnings. */
    static void follow(
            Document document, String layerId, Notices notices, FoundSky sky, Function<FoundSky, String> describe) {
        if (sky.warnings().isEmpty()) {
            return;
        }
        CuredWarnings cured =
                new CuredWarnings(notices, notices.shown().get(notices.shown().size() - 1), sky, describe);
        document.stateProperty().subscribe(() -> ImageLayers.images(document.scene(), layerId)
                .filter(images -> images.files().equals(sky.source().files()))
                .ifPresent(cured::update));
    }

    private void update(ImageSource images) {
        FoundSky left = SourceCheck.withoutCured(sky, images);
        int before = warningsLeft;
        warningsLeft = left.warnings().size();
        // A notice that the user dismissed returns only when a warning does.
        if (warningsLeft == before || (warningsLeft < before && !notices.shown().remove(latest)) || warningsLeft == 0) {
            return;
        }
        latest = new Notice(
                original.topic(),
                original.level(),
                describe.apply(left),
                original.offers().stream()
                        .filter(offer -> images.heal() == 0 || !offer.label().equals("Heal"))
                        .toList());
        notices.post(
                latest.topic(), latest.level(), latest.text(), latest.offers().toArray(Offer[]::new));
    }
}
