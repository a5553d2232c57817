package dev.skywright.bake.layer.paint;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Paint;
import dev.skywright.scene.repair.PaintStroke;
import dev.skywright.scene.value.Rgb;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Vector3d;

/** The uniforms of shaders/layers/paint/paint.frag. */
public record PaintProgram(Paint paint) implements LayerProgram {
    /** By the strokes without their colours, so that a palette or a clock recolours them at once. */
    private static final Cache<List<PaintStroke>, StrokeGrid> GRIDS = new Cache<>(StrokeGrid::bytes);

    @Override
    public LayerShader shader(Progress progress) {
        List<PaintStroke> shapes = paint.strokes().stream()
                .map(stroke -> new PaintStroke(stroke.stroke(), Rgb.WHITE, stroke.opacity(), false))
                .toList();
        FloatBuffer brushes = FloatBuffer.allocate(8 * shapes.size());
        for (PaintStroke stroke : paint.strokes()) {
            Vector3d color = stroke.erases() ? new Vector3d() : stroke.color().toLinear();
            brushes.put(new float[] {(float) color.x, (float) color.y, (float) color.z, stroke.erases() ? 0 : 1})
                    .put((float) stroke.stroke().path().rim())
                    .put((float) stroke.stroke().softness())
                    .put((float) stroke.opacity())
                    .put(0);
        }
        return GRIDS.get(shapes, () -> new StrokeGrid(shapes, progress))
                .addTo(LayerShader.ofLayer("paint"))
                .with("brushes", DataTexture.list(4, brushes.array()));
    }
}
