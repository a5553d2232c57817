package dev.skywright.bake.layer.water;

import dev.skywright.bake.layer.shared.Lighting;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What water reflects: the upper half of the layers behind it, with a small sun or moon taken out. No number of samples
 * would find so small a light among waves without noise, so the shader adds its glitter by formula.
 *
 * @param panorama from the zenith down to the horizon
 * @param glitter the irradiance that was taken out, which is what clouds and mountains have left of the light
 */
record ReflectionMap(DataTexture panorama, Vector3dc glitter) {
    /** Radians. A disc of greater radius stays in the picture, and so keeps its markings. */
    private static final double LARGEST_POINT_LIGHT = Math.toRadians(1.5);

    /** How far a disc's soft edge reaches once it is resampled. */
    private static final double EDGE_TEXELS = 4;

    static ReflectionMap of(Cubemap behind, SkyRotation rotation, Lighting.KeyLight key, Progress progress) {
        int size = behind.size();
        Image upper = new Reprojector(new CubeSampler(behind), rotation.inverse(), false)
                .draw(Equirect.UPPER_HALF, size, progress);
        DataTexture panorama = DataTexture.of(upper, DataTexture.Wrap.PANORAMA);

        return new ReflectionMap(
                panorama,
                key.radius() > 0 && key.radius() <= LARGEST_POINT_LIGHT
                        ? takeOut(panorama, key.direction(), key.radius() + EDGE_TEXELS * 2 / size)
                        : new Vector3d());
    }

    /** The radiance of a level white surface under all of it, the clouds and the light too. */
    Vector3d daylight(Vector3dc light) {
        double texel = Math.PI / 2 / panorama.height();
        float[] values = panorama.values();
        Vector3d irradiance = glitter.mul(Math.max(0, light.y()), new Vector3d());
        for (int y = 0; y < panorama.height(); y++) {
            double weight = texel * texel * StrictMath.sin(2 * (y + 0.5) * texel) / 2;
            for (int at = 4 * y * panorama.width(); at < 4 * (y + 1) * panorama.width(); at += 4) {
                irradiance.add(weight * values[at], weight * values[at + 1], weight * values[at + 2]);
            }
        }
        return irradiance.div(Math.PI);
    }

    private static Vector3d direction(double x, double y, int rows, Vector3d out) {
        double texel = Math.PI / 2 / rows;
        double across = StrictMath.sin(y * texel);
        return out.set(
                -across * StrictMath.sin(x * texel), StrictMath.cos(y * texel), -across * StrictMath.cos(x * texel));
    }

    /** Lowers the texels within {@code reach} of a direction to the brightest around them, and sums what they lose. */
    private static Vector3d takeOut(DataTexture panorama, Vector3dc light, double reach) {
        int rows = panorama.height();
        double texel = Math.PI / 2 / rows;
        double middleRow = Math.acos(Curves.clamp(light.y(), -1, 1)) / texel;
        double outer = reach + 2 * texel;
        float[] values = panorama.values();
        Vector3d ceiling = new Vector3d();
        List<Integer> inside = new ArrayList<>();
        for (int y = (int) Math.max(0, middleRow - outer / texel); y < Math.min(rows, middleRow + outer / texel); y++) {
            for (int x = 0; x < panorama.width(); x++) {
                double angle = direction(x + 0.5, y + 0.5, rows, new Vector3d()).distance(light);
                int at = 4 * (y * panorama.width() + x);
                if (angle < reach) {
                    inside.add(at);
                } else if (angle < outer) {
                    ceiling.max(new Vector3d(values[at], values[at + 1], values[at + 2]));
                }
            }
        }
        Vector3d taken = new Vector3d();
        for (int at : inside) {
            int row = at / 4 / panorama.width();
            double solidAngle = texel * texel * StrictMath.sin((row + 0.5) * texel);
            for (int channel = 0; channel < 3; channel++) {
                double excess = Math.max(0, values[at + channel] - ceiling.get(channel));
                taken.setComponent(channel, taken.get(channel) + excess * solidAngle);
                values[at + channel] = (float) Math.min(values[at + channel], ceiling.get(channel));
            }
        }
        return taken;
    }
}
