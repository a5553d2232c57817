package dev.skywright.source;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** OpenEXR's own cube map: a vertical strip whose outer pixel centres lie on the cube's edges. */
final class ExrCube {
    /** With the yaw of OpenEXR's own latitude-longitude map. */
    private static final List<Slot> SLOTS = Slot.parseAll("nx px py:r2 ny:r2 pz nz");

    private ExrCube() {}

    static List<Image> faces(Image strip) {
        List<Image> cells = IntStream.range(0, 6)
                .mapToObj(cell -> inset(strip, cell * strip.width()))
                .toList();
        return Cubemap.fromSlots(SLOTS, cells).faces();
    }

    /** Resamples a cell so that its pixels' borders, and not their centres, lie on the edges. */
    private static Image inset(Image strip, int top) {
        int size = strip.width();
        return Image.compute(size, size, strip.format(), Progress.NONE, (y, rgba) -> {
            Arrays.fill(rgba, 0);
            double row = (y + 0.5) / size * (size - 1);
            for (int x = 0; x < size; x++) {
                double column = (x + 0.5) / size * (size - 1);
                for (int corner = 0; corner < 4; corner++) {
                    int atX = (int) column + corner % 2;
                    int atY = (int) row + corner / 2;
                    float weight = (float) ((1 - Math.abs(column - atX)) * (1 - Math.abs(row - atY)));
                    strip.format()
                            .add(
                                    strip.row(top + Math.min(size - 1, atY)),
                                    Math.min(size - 1, atX),
                                    weight,
                                    rgba,
                                    4 * x);
                }
            }
        });
    }
}
