package dev.skywright.scene;

import dev.skywright.core.Curves;
import dev.skywright.json.Field;
import dev.skywright.json.Range;
import dev.skywright.json.RecordShape;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Stratum;
import dev.skywright.scene.settings.Variations;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Swatch;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * One variation of a scene. Settings are found by their names and ranges, so a new kind of layer varies without any code
 * here. Each setting draws from a generator of its own, so that keeping one layer leaves the others as they were.
 */
public record Take(int number, Variations settings) {
    /** Multiplied by up to this many stops at full strength. */
    private static final Set<String> SCALED =
            Set.of("size", "dust", "density", "depth", "width", "spacing", "corona", "rings", "elevation");

    private static final double SCALED_STOPS = 0.9;

    /** Degrees at full strength. */
    private static final double MOST_AZIMUTH = 50;

    private static final double MOST_TILT = 50;

    /** Gas in space may have any colour, but a daytime sky soon looks wrong. */
    private static final double MOST_HUE = 50;

    private static final double MOST_HUE_IN_SPACE = 180;

    /** A setting from 0 to 1 moves by up to this much of its logit, so what is off or full stays so. */
    private static final double MOST_LOGIT = 1.2;

    private static final int SEEDS = 10_000;
    private static final double MOST_SHADER_SECONDS = 100;

    public Scene of(Scene scene) {
        return States.everywhere(scene, each -> each.withSky(varied(each.sky())));
    }

    private Sky varied(Sky sky) {
        Set<String> keptColors = new HashSet<>();
        sky.layers().stream()
                .filter(layer -> settings.keep().contains(layer.id()))
                .forEach(layer -> layer.withColors(color -> {
                    keptColors.add(color.swatch());
                    return color;
                }));
        // A sun belongs where a photograph's shadows have it.
        boolean sunStays = sky.visibleLayers().stream().anyMatch(layer -> layer.source() instanceof ImageSource);
        return sky.with()
                .palette(sky.palette().stream()
                        .map(swatch -> keptColors.contains(swatch.name())
                                ? swatch
                                : new Swatch(swatch.name(), swatch.color().transformed(hueTurn("", MOST_HUE))))
                        .toList())
                .layers(sky.layers().stream()
                        .map(layer ->
                                settings.keep().contains(layer.id()) || (sunStays && layer.source() instanceof Luminary)
                                        ? layer
                                        : varied(layer))
                        .toList())
                .build();
    }

    private Layer varied(Layer layer) {
        LayerSource source = layer.source();
        if (source.isPicture()) {
            return variedPicture(layer);
        }
        Layer changed =
                layer.withSource((LayerSource) RecordShape.of(source.getClass()).create(field -> value(layer, field)));
        if (source.isUnlit()) {
            return recolored(changed, hueTurn("", MOST_HUE));
        }
        if (source instanceof Luminary || !(source.stratum() == Stratum.SPACE || source instanceof Planet)) {
            return changed;
        }
        Rotation turn = layer.rotation();
        return recolored(changed, hueTurn(layer.id(), MOST_HUE_IN_SPACE))
                .withRotation(
                        source instanceof LayerSource.Aimed
                                ? turn
                                : new Rotation(
                                        turn.yaw(),
                                        turn.pitch(),
                                        degrees(turn.roll() + MOST_TILT * offset(layer.id() + "roll"))));
    }

    /** A picture has no settings to vary, so it gets another white balance. A shader also gets another moment. */
    private Layer variedPicture(Layer layer) {
        Grading grading = layer.grading();
        Layer graded = layer.withGrading(
                grading.withWarmth(rounded(Curves.clamp(grading.warmth() + 0.7 * offset("warmth"), -1, 1)))
                        .withTint(rounded(Curves.clamp(grading.tint() + 0.3 * offset("tint"), -1, 1))));
        return layer.source() instanceof CustomShader shader
                ? graded.withSource(shader.withTime(
                        rounded(MOST_SHADER_SECONDS * random(layer.id()).nextDouble())))
                : graded;
    }

    private static Layer recolored(Layer layer, Matrix3dc turn) {
        return layer.withSource(
                Colors.mapped(layer.source(), color -> color.swatch().isEmpty() ? color.transformed(turn) : color));
    }

    private @Nullable Object value(Layer layer, Field field) {
        Object old = field.valueIn(layer.source());
        String key = layer.id() + "." + field.name();
        if (field.name().equals("seed")) {
            return random(key).nextInt(1, SEEDS);
        }
        Range range = field.range();
        if (!(old instanceof Double value) || range == null || settings.strength() == 0) {
            return old;
        }
        if (field.name().matches("azimuth|lightAzimuth")) {
            // Suns, and the light that is drawn on clouds, move together.
            boolean light = layer.source() instanceof Luminary || layer.source().isUnlit();
            return degrees(value + MOST_AZIMUTH * offset(light ? "sun" : key));
        }
        if (SCALED.contains(field.name())) {
            return field.clamp(rounded(value * StrictMath.pow(2, SCALED_STOPS * offset(key))));
        }
        double odds = value * StrictMath.exp(MOST_LOGIT * offset(key));
        return range.min() == 0 && range.max() == 1 ? rounded(odds / (odds + 1 - value)) : value;
    }

    private Matrix3dc hueTurn(String key, double mostDegrees) {
        return Grading.DEFAULT.withHue(mostDegrees * offset(key + "hue")).matrix();
    }

    /** From minus the strength to the strength. */
    private double offset(String key) {
        return settings.strength() * random(key).nextDouble(-1, 1);
    }

    private SplittableRandom random(String key) {
        return new SplittableRandom(((long) number << Integer.SIZE) + key.hashCode());
    }

    private static double degrees(double angle) {
        return Math.rint(10 * Math.IEEEremainder(angle, 360)) / 10 + 0.0;
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }
}
