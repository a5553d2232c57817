package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.repair.PaintStroke;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.value.Lists;
import java.util.List;

/** Strokes of a colour brush. They are kept as paths, so they are sharp at every size. */
@Variant("paint")
public record Paint(
        @Doc("From the first to the last.") @Range(min = 0, max = Stroke.MAX_COUNT) List<PaintStroke> strokes)
        implements LayerSource {
    public static final Paint DEFAULT = new Paint(List.of());

    public Paint plus(PaintStroke stroke) {
        return new Paint(Lists.insert(strokes, strokes.size(), stroke));
    }

    @Override
    public boolean isUnlit() {
        return true;
    }
}
