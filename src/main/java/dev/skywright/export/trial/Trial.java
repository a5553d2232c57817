package dev.skywright.export.trial;

import dev.skywright.bundle.Bundle;
import dev.skywright.core.Progress;
import dev.skywright.export.EncodingLoss;
import dev.skywright.export.ExportPreview;
import dev.skywright.export.Exporter;
import dev.skywright.export.PictureEncoding;
import dev.skywright.export.PictureSheet;
import dev.skywright.image.RadianceRange;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An export tried at its real size, without writing it.
 *
 * @param peak the sheet's brightest channel, before exposure
 */
public record Trial(ExportPreview preview, PictureSheet sheet, float peak, SizeEstimate size, Detail detail) {
    /** The detail is the one near {@code across} and {@code down}. What still holds of an earlier trial is reused. */
    public static Trial of(
            Exporter exporter,
            ExportPreview planned,
            double across,
            double down,
            @Nullable Trial earlier,
            Progress progress) {
        Trial baked = earlier != null && earlier.sharesSheet(planned) ? earlier : null;
        PictureSheet sheet = baked != null
                ? baked.sheet
                : PictureSheet.of(
                        exporter, planned.scene(), planned.target(), planned.bundle(), progress.between(0, 0.4));
        float peak =
                baked != null ? baked.peak : RadianceRange.of(sheet.pictures()).max();
        ExportPreview preview = planned.holding(peak);
        PictureEncoding encoding = encodingOf(preview);
        return new Trial(
                preview,
                sheet,
                peak,
                baked != null && baked.preview.target().equals(preview.target())
                        ? baked.size
                        : SizeEstimate.of(sheet, encoding, progress.between(0.4, 0.6)),
                Detail.of(sheet, across, down, encoding, progress.between(0.6, 1)));
    }

    /** Whether another export starts from the same radiance. */
    public boolean sharesSheet(ExportPreview other) {
        return sheetKey(preview).equals(sheetKey(other));
    }

    private static List<Object> sheetKey(ExportPreview preview) {
        Bundle bundle = preview.bundle();
        return List.of(
                preview.scene(),
                bundle.preset().key(),
                bundle.layout(),
                bundle.size(),
                bundle.pixel().isHdr(),
                preview.target().capture());
    }

    /** A sentence for the highlights and one for the transparency, if the pixels lose them; or else an empty string. */
    public String clipping() {
        return EncodingLoss.of(encodingOf(preview), sheet.pictures(), () -> peak, preview::hasHighlights).stream()
                .map(EncodingLoss::problem)
                .collect(Collectors.joining(" "));
    }

    private static PictureEncoding encodingOf(ExportPreview preview) {
        return new PictureEncoding(
                preview.bundle(), preview.target(), preview.scene().sky().displayTransform());
    }
}
