package dev.skywright.bake.layer.shared;

import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Moment;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.joml.Vector3d;

/**
 * The sky's suns, as a layer sees them.
 *
 * @param suns from the back of the stack to its front, in the layer's own space
 * @param displayGain the exposure's, if the sky is baked for a picture under a tone curve and a layer allows for that
 */
public record Sunlight(List<Lighting.KeyLight> suns, OptionalDouble displayGain) {
    public static Sunlight on(Layer layer, ResolvedSky resolved) {
        Sky sky = resolved.sky();
        List<Lighting.KeyLight> suns = new ArrayList<>();
        for (Layer other : sky.layers()) {
            if (other.visible()
                    && other.source() instanceof Luminary body
                    && body.isSun()
                    && !other.id().endsWith(Moment.MOONLIT)) {
                Vector3d inSky = other.rotation()
                        .toSkyRotation()
                        .fromSource(body.bearing().direction());
                suns.add(new Lighting.KeyLight(
                        layer.rotation().toSkyRotation().toSource().transform(inSky),
                        body.irradiance().mul(other.gain().toVector()).mul(other.opacity()),
                        Math.toRadians(body.discSize() / 2)));
            }
        }
        return new Sunlight(
                List.copyOf(suns),
                sky.undoesToneCurve() ? OptionalDouble.of(sky.displayTransform().gain()) : OptionalDouble.empty());
    }
}
