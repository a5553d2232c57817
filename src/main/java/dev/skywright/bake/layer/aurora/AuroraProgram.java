package dev.skywright.bake.layer.aurora;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.Spot;
import dev.skywright.core.Progress;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.layer.Aurora;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.IntConsumer;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** The lists of shaders/layers/aurora/aurora.frag: the columns, and those that are seen in each cell of the sky. */
public record AuroraProgram(Aurora aurora, double texelAngle) implements LayerProgram {
    /** The tangent of the field's lean, which puts the corona 11 degrees from the zenith. */
    private static final double LEAN = 0.2;

    private static final int MAX_SECTORS = 512;
    private static final int BANDS = 16;

    /** Makes a brightness of 1 fill the range of a screen. */
    private static final double RADIANCE = 0.25;

    public static AuroraProgram of(Aurora aurora, Surroundings around) {
        // The finest rays are wider than a texel of the natural size, so larger faces need no lists of their own.
        return new AuroraProgram(aurora, Math.max(around.texelAngle(), Spot.NATURAL_TEXEL_ANGLE));
    }

    @Override
    public LayerShader shader(Progress progress) {
        List<Column> columns = new Curtains(aurora)
                .columns().stream()
                        .map(column -> column.blurred(1.3 * texelAngle))
                        .filter(column -> column.strength() > 0 && column.highest() > 0)
                        .toList();
        int sectors = (int) Math.min(MAX_SECTORS, Math.ceil(Math.PI / texelAngle));
        int[][] spans = columns.stream().map(column -> spanOf(column, sectors)).toArray(int[][]::new);

        // A counting sort of the columns by cell.
        float[] starts = new float[sectors * BANDS + 1];
        for (int[] span : spans) {
            forEachCell(span, sectors, cell -> starts[cell]++);
        }
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        float[] entries = new float[(int) starts[starts.length - 1]];
        for (int index = 0; index < spans.length; index++) {
            int column = index;
            forEachCell(spans[index], sectors, cell -> entries[(int) --starts[cell]] = column);
        }

        Matrix3d toField =
                new Matrix3d().m12(LEAN).mul(SkyRotation.yaw(aurora.azimuth()).toSource());
        return LayerShader.ofLayer("aurora")
                .defining(LayerShader.ABOVE_HORIZON)
                .with("columns", table(columns))
                .with("cellStarts", DataTexture.list(1, starts))
                .with("cellColumns", DataTexture.list(1, entries))
                .with("cells", new Vector3d(sectors, BANDS, 0))
                .with("toField", toField)
                .with("colour", aurora.color().toLinear().mul(RADIANCE * aurora.brightness()))
                .with("topColour", aurora.topColor().toLinear().mul(RADIANCE * aurora.brightness()));
    }

    /** A column's first and last sector, and its first and last band. Bands crowd toward the horizon. */
    private static int[] spanOf(Column column, int sectors) {
        double middle = (0.5 + column.azimuth() / (2 * Math.PI)) * sectors;
        double half = column.halfWidth() / (2 * Math.PI) * sectors;
        int first = (int) Math.floor(middle - half);
        return new int[] {
            first,
            Math.min((int) Math.floor(middle + half), first + sectors - 1),
            Math.min((int) (Math.sqrt(column.lowest()) * BANDS), BANDS - 1),
            Math.min((int) (Math.sqrt(column.highest()) * BANDS), BANDS - 1)
        };
    }

    private static void forEachCell(int[] span, int sectors, IntConsumer action) {
        for (int band = span[2]; band <= span[3]; band++) {
            for (int sector = span[0]; sector <= span[1]; sector++) {
                action.accept(band * sectors + Math.floorMod(sector, sectors));
            }
        }
    }

    private static DataTexture table(List<Column> columns) {
        FloatBuffer values = FloatBuffer.allocate(8 * columns.size());
        for (Column column : columns) {
            values.put((float) column.x())
                    .put((float) column.z())
                    .put((float) column.radius())
                    .put((float) column.strength());
            values.put((float) column.base())
                    .put((float) column.height())
                    .put((float) column.softness())
                    .put((float) column.top());
        }
        return DataTexture.list(4, values.array());
    }
}
