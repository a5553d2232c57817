package dev.skywright.bake;

import dev.skywright.core.Curves;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Measures the sky just above the horizon, for layers that fade toward it. */
final class HorizonColors {
    private static final int COUNT = 48;
    private static final double ELEVATION = 5;
    /** Stands in for the sky where nothing is behind the layer. */
    private static final double NO_SKY = 0.6;

    private HorizonColors() {}

    /** The colours that {@code layer} must paint to match {@code behind}. None is shown brighter than white. */
    static List<Vector3dc> of(Cubemap behind, SkyRotation rotation, Layer layer, Sky sky) {

        float displayGain = sky.undoesToneCurve() ? sky.displayTransform().gain() : 1;
        Vec3 gain = layer.gain();
        List<Vector3dc> colors = new ArrayList<>();

        for (int index = 0; index < COUNT; index++) {
            Vector3d direction = rotation.fromSource(new Bearing(360.0 * index / COUNT - 180, ELEVATION).direction());
            float[] rgba = interpolated(behind, direction);
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] *= displayGain;
            }
            if (layer.bypassesToneCurve()) {
                sky.toneCurve().apply(rgba, 0);
            }
            double layerGain = Math.max(Math.max(gain.x(), gain.y()), Math.max(gain.z(), Float.MIN_NORMAL));
            colors.add(new Vector3d(rgba)
                    .div(displayGain * layerGain)
                    .add(new Vector3d(NO_SKY * (1 - rgba[3])))
                    .max(new Vector3d())
                    .min(new Vector3d(1)));
        }
        return colors;
    }

    /** Bilinear, since the nearest texel's elevation would vary along the horizon. */
    private static float[] interpolated(Cubemap cube, Vector3d direction) {
        Face face = Face.of(direction);
        int last = cube.size() - 1;
        double x = Curves.clamp((face.u(direction) + 1) / 2 * cube.size() - 0.5, 0, last);
        double y = Curves.clamp((face.v(direction) + 1) / 2 * cube.size() - 0.5, 0, last);
        float[] sum = new float[4];
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + corner % 2;
            int row = (int) y + corner / 2;
            float[] texel = cube.face(face).pixel(Math.min(column, last), Math.min(row, last));
            for (int channel = 0; channel < 4; channel++) {
                sum[channel] += (float) (texel[channel] * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
            }
        }
        return sum;
    }
}
