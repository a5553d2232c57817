package dev.skywright.bake.layer.shared;

import dev.skywright.core.Curves;
import dev.skywright.cube.projection.Angles;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The light that falls on a layer, in the layer's own space. Equal values light alike, so it serves as a cache key.
 *
 * @param sun where the atmosphere's sun is, even when it has set
 */
public record Lighting(
        @Nullable Atmosphere atmosphere,
        Vector3dc sun,
        KeyLight key,
        AmbientCube ambient,
        @Nullable ShadingClouds clouds,
        List<Flash> flashes) {
    /** Degrees. Below this the sun lights no cloud, and the moon takes over. */
    private static final double DUSK = -6;

    /** Degrees over which the moon's light comes up. */
    private static final double MOON_FADE = 4;

    /**
     * The sun or the moon.
     *
     * @param irradiance above the air, if there is any
     * @param radius of its disc, in radians
     */
    public record KeyLight(Vector3dc direction, Vector3dc irradiance, double radius) {
        static final KeyLight NONE = new KeyLight(new Vector3d(0, 1, 0), new Vector3d(), 0);
    }

    /** The place where a bolt of lightning leaves the cloud, and the radiance that it gives the cloud there. */
    public record Flash(Vector3dc direction, Vector3dc radiance) {}

    /**
     * The clouds that shade a layer, and the turn from its space to theirs.
     *
     * @param opacityBehind that of their layer, or 0 if it is drawn in front anyway
     * @param mask that of their layer, whose band lies in the space that {@code toSky} turns to
     */
    public record ShadingClouds(
            CloudVolume clouds, Matrix3dc toClouds, double opacityBehind, Mask mask, Matrix3dc toSky) {
        static ShadingClouds of(Layer clouds, Layer shaded, Sky sky) {
            boolean behind = sky.layers().indexOf(clouds) < sky.layers().indexOf(shaded);
            return new ShadingClouds(
                    (CloudVolume) clouds.source(),
                    turn(shaded, clouds),
                    behind ? clouds.opacity() : 0,
                    clouds.mask(),
                    turn(shaded, Layer.DEFAULT));
        }
    }

    public static Lighting on(Layer layer, ResolvedSky resolved, AmbientCube ambient) {
        Sky sky = resolved.sky();
        Layer air = sky.firstOf(Atmosphere.class).orElse(null);
        Layer clouds = layer.source() instanceof Mountains
                ? sky.firstOf(CloudVolume.class).orElse(null)
                : null;
        KeyLight key = keyLight(layer, resolved);
        return new Lighting(
                air == null ? null : (Atmosphere) air.source(),
                air == null ? key.direction : directionOf(air, layer),
                key,
                ambient,
                clouds == null ? null : ShadingClouds.of(clouds, layer, sky),
                flashes(layer, sky));
    }

    private static List<Flash> flashes(Layer lit, Sky sky) {
        List<Flash> flashes = new ArrayList<>();
        for (Layer layer : sky.layers()) {
            if (layer.visible() && layer.source() instanceof Lightning bolt) {
                Vec3 gain = layer.gain();
                Vector3d radiance = bolt.color().toLinear().mul(gain.x(), gain.y(), gain.z());
                flashes.add(new Flash(directionOf(layer, lit), radiance.mul(bolt.flash() * layer.opacity())));
            }
        }
        return List.copyOf(flashes);
    }

    /** The radiance that air scatters once the sun has left it: that of the moon, the stars and whatever else glows. */
    Vector3dc nightGlow() {
        double night = Curves.smoothstep(DUSK, DUSK - 2 * MOON_FADE, Angles.elevation(sun.y()));
        return ambient.horizon().mul(night, new Vector3d());
    }

    /** The viewer's height over the atmosphere's ground, in kilometres. */
    public double altitude() {
        return Objects.requireNonNullElse(atmosphere, Atmosphere.DEFAULT).altitude();
    }

    public static KeyLight keyLight(Layer lit, ResolvedSky sky) {
        Layer sun = sky.keyLight().orElse(null);
        Layer moon = sky.sky().luminary(Luminary.Kind.MOON).orElse(null);
        double night = 1;
        if (sun != null && sun.source() instanceof Luminary body && body.isSun()) {
            // A sun disc may be in space, where it shines from below too.
            if (moon == null || body instanceof SunDisc || body.elevation() > DUSK) {
                return light(sun, lit, body.irradiance(), body.discSize());
            }
            night = Curves.smoothstep(DUSK, DUSK - MOON_FADE, body.elevation());
        }
        if (moon != null && moon.source() instanceof Luminary body) {
            return light(moon, lit, body.irradiance().mul(night * moon.opacity()), body.discSize());
        }
        return KeyLight.NONE;
    }

    private static KeyLight light(Layer source, Layer lit, Vector3dc irradiance, double degreesAcross) {
        return new KeyLight(directionOf(source, lit), irradiance, Math.toRadians(degreesAcross / 2));
    }

    private static Vector3dc directionOf(Layer light, Layer seenFrom) {
        return turn(light, seenFrom)
                .transform(((LayerSource.Aimed) light.source()).bearing().direction());
    }

    static Matrix3dc turn(Layer from, Layer to) {
        return new Matrix3d(to.rotation().toSkyRotation().toSource())
                .mul(from.rotation().toSkyRotation().inverse().toSource());
    }
}
