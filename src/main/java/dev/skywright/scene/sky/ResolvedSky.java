package dev.skywright.scene.sky;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.PlacedLights;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Moment;
import dev.skywright.scene.value.Blend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A sky with its clock applied. Only {@link Sky#resolved} makes one, so code that asks where a layer is shown, or what
 * lights it, cannot be handed values that the clock has yet to change.
 */
public final class ResolvedSky {
    /** A Gaussian blur keeps 99% of a point's light within this many standard deviations. */
    private static final double BLUR_SIGMAS = 3;

    /** The diagonal of a pixelated sky's largest pixel, in mean pixel sizes. */
    private static final double PIXEL_DIAGONAL = 1.8;

    private final Sky sky;

    private ResolvedSky(Sky sky) {
        this.sky = sky;
    }

    /** Moves each fog behind the landscape that it covers, because only those layers know their own distances. */
    static ResolvedSky of(Sky clockless) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : clockless.layers()) {
            int at = layers.size();
            while (layer.source() instanceof Fog
                    && at > 0
                    && (layers.get(at - 1).source().drawsOverFog()
                            || !layers.get(at - 1).visible())) {
                at--;
            }
            layers.add(at, layer);
        }
        return new ResolvedSky(layers.equals(clockless.layers()) ? clockless : clockless.withLayers(layers));
    }

    /** The values that are drawn. They have no clock. */
    public Sky sky() {
        return sky;
    }

    /** The layer with an id, as it is drawn. */
    public Optional<Layer> layer(String id) {
        return sky.layers().stream().filter(layer -> layer.id().equals(id)).findFirst();
    }

    /** The layer's own rotation, then the sky's. The layer is found by its id, so an unresolved one gives the same. */
    public SkyRotation rotationOf(Layer layer) {
        return layer(layer.id()).orElse(layer).rotation().toSkyRotation().then(sky.rotation());
    }

    /** The layer that lights clouds, and that a sun light can follow. */
    public Optional<Layer> keyLight() {
        return Stream.of(Luminary.Kind.values())
                .flatMap(kind -> sky.luminary(kind).stream())
                .findFirst();
    }

    /** What lights a layer: the moon for the night's copy of a layer, and the key light for any other. */
    public Optional<Layer> lightOn(Layer layer) {
        return layer.id().endsWith(Moment.MOONLIT) ? sky.luminary(Luminary.Kind.MOON) : keyLight();
    }

    /** Where the key light is shown. */
    public Optional<Bearing> sun() {
        return keyLight()
                .map(layer -> Bearing.of(rotationOf(layer)
                        .fromSource(
                                ((LayerSource.Aimed) layer.source()).bearing().direction())));
    }

    /** The discs that give direct light: the suns that are up, or else the moons. */
    public PlacedLights placedLights() {
        List<Layer> shown = sky.visibleLayers().stream()
                .filter(layer -> layer.opacity() > 0)
                .toList();
        List<PlacedLights.Disc> suns = discs(shown, true);
        boolean search = shown.stream().anyMatch(layer -> layer.source().isPicture())
                || shown.stream().noneMatch(layer -> layer.source() instanceof Luminary);
        return new PlacedLights(suns.isEmpty() ? discs(shown, false) : suns, search);
    }

    private List<PlacedLights.Disc> discs(List<Layer> layers, boolean suns) {
        List<PlacedLights.Disc> discs = new ArrayList<>();
        for (Layer layer : layers) {
            if (layer.source() instanceof Luminary body
                    && body.isSun() == suns
                    && body.showsDisc()
                    && !hasSet(layer, body)) {
                Vector3d direction = rotationOf(layer).fromSource(body.bearing().direction());
                discs.add(new PlacedLights.Disc(
                        direction,
                        body.discSize(),
                        BLUR_SIGMAS
                                        * StrictMath.hypot(
                                                sky.grading().blur(),
                                                layer.grading().blur())
                                + PIXEL_DIAGONAL * sky.pixelArt().pixelSize()));
            }
        }
        return discs;
    }

    /** Whether a disc is below its layer's mask, or below the horizon of an atmosphere in front of it. */
    private boolean hasSet(Layer layer, Luminary body) {
        Vector3d inSky =
                layer.rotation().toSkyRotation().fromSource(body.bearing().direction());
        double top = Bearing.of(inSky).elevation() + body.discSize() / 2;
        return top < layer.mask().above() - layer.mask().softness() / 2
                || sky.visibleLayers().stream()
                        .dropWhile(other -> !other.id().equals(layer.id()))
                        .skip(1)
                        .filter(other -> other.blend() == Blend.NORMAL)
                        .anyMatch(other -> other.source() instanceof Atmosphere air && top < -air.dip());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResolvedSky resolved && sky.equals(resolved.sky);
    }

    @Override
    public int hashCode() {
        return sky.hashCode();
    }
}
