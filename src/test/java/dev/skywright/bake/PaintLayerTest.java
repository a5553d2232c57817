package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.repair.BrushPath;
import dev.skywright.scene.layer.Paint;
import dev.skywright.scene.repair.PaintStroke;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Bakers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

class PaintLayerTest {
    private static final int SIZE = 256;

    /** Strokes as the brush leaves them: wandering, of many sizes, some soft, translucent or erasing. */
    private static List<PaintStroke> scribbles(int count) {
        Random random = new Random(1);
        List<PaintStroke> strokes = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Vector3d at = new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            List<SkyPoint> points = new ArrayList<>();
            for (int left = 1 + random.nextInt(8); left > 0; left--) {
                points.add(SkyPoint.of(at));
                at.add(0.1 * random.nextGaussian(), 0.1 * random.nextGaussian(), 0.1 * random.nextGaussian())
                        .normalize();
            }
            strokes.add(new PaintStroke(
                    new Stroke(random.nextDouble(6, 80), random.nextDouble(0.25, 1), points),
                    new Rgb(random.nextInt(1 << 24)),
                    random.nextBoolean() ? 1 : 0.6,
                    index % 5 == 4));
        }
        return strokes;
    }

    @Test
    void everyTexelIsItsStrokesLaidOverOneAnotherInOrder() {
        List<PaintStroke> strokes = scribbles(120);
        List<BrushPath> paths =
                strokes.stream().map(stroke -> stroke.stroke().path()).toList();
        Cubemap cube = Bakers.withOpenGl().cube(Sky.of(new Paint(strokes)), BakeSettings.export(SIZE), Progress.NONE);
        for (int texel = 0; texel < 6 * SIZE * SIZE; texel += 53) {
            Face face = Face.ALL.get(texel / SIZE / SIZE);
            int x = texel % SIZE;
            int y = texel / SIZE % SIZE;
            Vector3d direction = face.direction(Face.coordinate(x, SIZE), Face.coordinate(y, SIZE), new Vector3d())
                    .normalize();
            Vector4d expected = new Vector4d().zero();
            for (int index = 0; index < strokes.size(); index++) {
                PaintStroke stroke = strokes.get(index);
                expected.lerp(
                        stroke.erases()
                                ? new Vector4d().zero()
                                : new Vector4d(stroke.color().toLinear(), 1),
                        stroke.opacity() * paths.get(index).coverage(direction));
            }
            float[] found = cube.face(face).pixel(x, y);
            assertThat(expected.distance(found[0], found[1], found[2], found[3]))
                    .as("%s %d,%d", face, x, y)
                    .isLessThan(0.002);
        }
    }
}
