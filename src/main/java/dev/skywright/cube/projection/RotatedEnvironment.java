package dev.skywright.cube.projection;

import dev.skywright.cube.SkyRotation;
import dev.skywright.image.PixelFormat;

/** An environment seen through a rotation, with no resampling of its own. */
public record RotatedEnvironment(Environment source, SkyRotation rotation) implements Environment {
    @Override
    public void addRow(Ray.Row rays, Ray ray, float[] rgba) {
        source.addRow(
                (x, aimed) -> {
                    rays.aim(x, aimed);
                    aimed.transform(rotation.toSource());
                },
                ray,
                rgba);
    }

    @Override
    public int faceSize() {
        return source.faceSize();
    }

    @Override
    public PixelFormat format() {
        return source.format();
    }
}
