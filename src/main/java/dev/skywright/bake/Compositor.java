package dev.skywright.bake;

import dev.skywright.bake.grade.Grader;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.repair.PaintedMasks;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.Angles;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Blends layers, from the back to the front, in linear light.
 *
 * @param skyRotation the whole sky's, which the masks follow
 * @param backmost whether nothing is drawn behind the result
 */
record Compositor(int size, SkyRotation skyRotation, boolean backmost, PaintedMasks masks) {

    record BakedLayer(Layer layer, Cubemap cube, Grader.@Nullable Rows grading) {}

    /** Whether a layer leaves no use for the result's alpha. */
    boolean makesOpaque(Layer layer, BooleanSupplier isOpaqueAlone) {
        return (backmost && layer.isEmissive() && layer.opacity() > 0)
                || (layer.occludes() && isOpaqueAlone.getAsBoolean());
    }

    Cubemap composite(List<BakedLayer> layers, Progress progress) {
        boolean emissive = layers.stream().anyMatch(baked -> baked.layer.isEmissive());
        Cubemap lone = layers.size() == 1 && showsAsBaked(layers.get(0).layer) && !emissive ? layers.get(0).cube : null;
        if (lone != null) {
            return lone;
        }
        boolean opaque = layers.stream().anyMatch(baked -> makesOpaque(baked.layer, baked.cube::isOpaque));
        boolean eightBit = !emissive
                && layers.stream()
                        .allMatch(baked -> baked.cube.format() == PixelFormat.SRGB8
                                && baked.layer.exposure() <= 0
                                && baked.grading == null);
        PixelFormat format = eightBit ? PixelFormat.SRGB8 : PixelFormat.floats(opaque);
        Map<String, Canvas> coverages = layers.stream()
                .map(BakedLayer::layer)
                .filter(Compositor::hasStrokesToApply)
                .collect(Collectors.toMap(Layer::id, masks::coverage));
        return Cubemap.compute(size, format, progress, face -> (y, rgba) -> {
            Arrays.fill(rgba, 0);
            float[] over = new float[rgba.length];
            for (BakedLayer baked : layers) {
                baked.cube.face(face).readRow(y, over);
                if (baked.grading != null) {
                    baked.grading.apply(over);
                }
                if (baked.layer.mask().hasBand()) {
                    mask(baked.layer.mask(), face, y, over);
                }
                Canvas coverage = coverages.get(baked.layer.id());
                if (coverage != null) {
                    mask(coverage, baked.layer, face, y, over);
                }
                blend(baked.layer, over, rgba);
            }
        });
    }

    /** A layer's shader with the settings of shaders/passes/composite.glsl, which does the same work on the GPU. */
    LayerShader blending(Layer layer, LayerShader shader, boolean first) {
        Mask mask = layer.mask();
        LayerShader stroked =
                hasStrokesToApply(layer) ? shader.defining("STROKED").with("strokes", masks.table(layer)) : shader;
        return stroked.defining(
                        first ? "FIRST" : "OVER_BACKDROP",
                        "BLEND_" + layer.blend().name(),
                        mask.hasBand() ? "MASKED" : "UNMASKED")
                .with("cubeToSky", skyRotation.toSource())
                .with("mask", new Vector3d(mask.above(), mask.below(), mask.softness()))
                .with("layerGain", layer.gain().toVector())
                .with("opacity", layer.opacity());
    }

    /** Makes a shader blend its layer as it will be shown. {@code overOpaque} says that the backdrop needs no alpha. */
    static LayerShader undoing(DisplayTransform look, LayerShader blending, boolean overOpaque) {
        return blending.defining("EXACT_COLORS", "CURVE_" + look.toneCurve().name())
                .with("displayGain", look.gain())
                .with("leastBackdropAlpha", overOpaque ? 1 : 0);
    }

    private static boolean showsAsBaked(Layer layer) {
        return layer.withMask(Mask.DEFAULT).isPlain() && !layer.mask().hasBand() && !hasStrokesToApply(layer);
    }

    /** A layer of images has had its strokes made on its own texels. */
    private static boolean hasStrokesToApply(Layer layer) {
        return !layer.mask().strokes().isEmpty() && !(layer.source() instanceof ImageSource);
    }

    private void mask(Canvas coverage, Layer layer, Face face, int y, float[] rgba) {
        Matrix3dc toLayer = layer.rotation().toSkyRotation().then(skyRotation).toSource();
        Vector3d direction = new Vector3d();
        float[] shown = new float[4];
        for (int x = 0; x < size; x++) {
            coverage.sample(
                    toLayer.transform(face.direction(Face.coordinate(x, size), Face.coordinate(y, size), direction)),
                    shown);
            for (int channel = 4 * x; channel < 4 * x + 4; channel++) {
                rgba[channel] *= shown[3];
            }
        }
    }

    private void mask(Mask mask, Face face, int y, float[] rgba) {
        double halfWidth = mask.halfEdge(size);
        Vector3d direction = new Vector3d();
        for (int x = 0; x < size; x++) {
            face.direction(Face.coordinate(x, size), Face.coordinate(y, size), direction)
                    .normalize();
            double elevation = Angles.elevation(skyRotation.toSource().transform(direction).y);
            float shown = (float) mask.bandCoverage(elevation, halfWidth);
            for (int channel = 4 * x; channel < 4 * x + 4; channel++) {
                rgba[channel] *= shown;
            }
        }
    }

    private static void blend(Layer layer, float[] over, float[] under) {
        Blend blend = layer.blend();
        float opacity = (float) layer.opacity();
        Vec3 gain = layer.gain();
        float[] gains = {opacity * (float) gain.x(), opacity * (float) gain.y(), opacity * (float) gain.z()};
        for (int at = 0; at < under.length; at += 4) {
            float alpha = opacity * over[at + 3];
            for (int channel = at; channel < at + 3; channel++) {
                float source = gains[channel - at] * over[channel];
                float backdrop = under[channel];
                under[channel] = switch (blend) {
                    case NORMAL -> backdrop * (1 - alpha) + source;
                    case ADD -> backdrop + source;
                    case MULTIPLY -> backdrop * (1 - alpha + source);
                    // Only radiance up to 1 is screened; the plain formula would turn two bright layers dark.
                    case SCREEN -> backdrop + source - Math.min(1, backdrop) * Math.min(1, source);
                };
            }
            if (blend == Blend.NORMAL) {
                under[at + 3] = under[at + 3] * (1 - alpha) + alpha;
            }
        }
    }
}
