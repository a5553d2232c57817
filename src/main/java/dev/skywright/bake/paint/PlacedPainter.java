package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.bake.gpu.Table;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.layer.PlacedImage;
import java.util.Optional;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A picture on the plane that touches the sphere at its middle. */
final class PlacedPainter implements Painter {
    /** As floats, this many take 64 MB of video memory. A larger picture is painted in Java. */
    private static final int MAX_SHADER_TEXELS = 1 << 22;

    private final PlacedImage settings;
    private final Matrix3dc frame;
    private final Image image;
    private final double halfWidth;
    private final double halfHeight;
    private final double texelAngle;

    PlacedPainter(PlacedImage settings, Image original, double texelAngle, Progress progress) {
        this.settings = settings;
        this.texelAngle = texelAngle;
        frame = settings.frame().toSource();
        halfWidth = StrictMath.tan(Math.toRadians(settings.size() / 2));
        halfHeight = halfWidth * original.height() / original.width();
        image = Resampler.limit(
                original, (int) Math.ceil(2.6 * Math.max(halfWidth, halfHeight) / texelAngle), progress);
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        Vector3d local = frame.transform(direction, new Vector3d());
        if (local.z < 1e-3) {
            return;
        }
        double x = local.x / local.z;
        double y = local.y / local.z;
        double alpha = edgeCoverage(halfWidth - Math.abs(x)) * edgeCoverage(halfHeight - Math.abs(y));
        if (alpha == 0) {
            return;
        }
        double column = Curves.clamp((0.5 + x / halfWidth / 2) * image.width() - 0.5, 0, image.width() - 1);
        double row = Curves.clamp((0.5 - y / halfHeight / 2) * image.height() - 0.5, 0, image.height() - 1);
        float[] sum = new float[4];
        for (int corner = 0; corner < 4; corner++) {
            int across = (int) column + corner % 2;
            int down = (int) row + corner / 2;
            double weight = (1 - Math.abs(across - column)) * (1 - Math.abs(down - row));
            if (weight > 0) {
                image.format().add(image.row(down), across, (float) (weight * alpha), sum, 0);
            }
        }
        out.set(sum[0], sum[1], sum[2], 0).mul(settings.brightness());
        out.w = sum[3];
    }

    @Override
    public Optional<LayerShader> shader() {
        if ((long) image.width() * image.height() > MAX_SHADER_TEXELS) {
            return Optional.empty();
        }

        return Optional.of(LayerShader.named("placed")
                .with("picture", Table.of(image, Table.Wrap.CLAMPED))
                .with("frame", frame)
                .with("halfWidth", halfWidth)
                .with("halfHeight", halfHeight)
                .with("feather", settings.feather())
                .with("brightness", settings.brightness())
                .with("texelAngle", texelAngle));
    }

    private double edgeCoverage(double fromBorder) {
        return Curves.smoothstep(
                -0.65 * texelAngle,
                0.65 * texelAngle + settings.feather() * Math.min(halfWidth, halfHeight),
                fromBorder);
    }
}
