package dev.skywright.bake.paint;

import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.sky.Sky;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What lights a layer.
 *
 * @param toward the sun or moon, in the lit layer's own space
 */
public record Daylight(@Nullable Atmosphere atmosphere, Vector3dc toward) {
    private static final Daylight OVERHEAD = new Daylight(null, new Vector3d(0.36, 0.8, 0.48));

    /** It is the same for every layer but clouds, so that moving the sun leaves the others in the cache. */
    public static Daylight on(Layer layer, Sky sky) {
        if (!(layer.source() instanceof Clouds)) {
            return OVERHEAD;
        }
        return sky.keyLight()
                .map(lamp -> from(lamp, layer.rotation().toSkyRotation()))
                .orElse(OVERHEAD);
    }

    private static Daylight from(Layer lamp, SkyRotation lit) {
        Vector3d inSky = lamp.rotation()
                .toSkyRotation()
                .fromSource(((LayerSource.Aimed) lamp.source()).bearing().direction());
        return new Daylight(
                lamp.source() instanceof Atmosphere air ? air : null,
                lit.toSource().transform(inSky));
    }
}
