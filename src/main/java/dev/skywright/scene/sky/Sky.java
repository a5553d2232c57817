package dev.skywright.scene.sky;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.ToneCurve;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Stratum;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Swatch;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stack of layers and the adjustments that apply to all of them. */
@RecordBuilder
public record Sky(
        @Doc("From the farthest to the nearest.") @Range(min = 0, max = MAX_LAYERS) List<Layer> layers,
        @Doc("Named colours that any colour setting of the scene can follow.") @Range(min = 0, max = MAX_SWATCHES)
                List<Swatch> palette,
        @Doc("Degrees that the whole sky is turned to the right.") @Range(min = -360, max = 360) double yaw,
        @Doc(Rotation.PITCH) @Range(min = -360, max = 360) double pitch,
        @Doc(Rotation.ROLL) @Range(min = -360, max = 360) double roll,
        @Doc("Swaps left and right, before the sky is turned.") boolean mirror,
        Grading grading,
        PixelArt pixelArt,
        @Doc("Stops of extra light.") @Range(min = -MAX_STOPS, max = MAX_STOPS) double exposure,
        @Doc("How light above 1 is shown, and exported to 8 bits.") ToneCurve toneCurve,
        @Doc("Spread the rounding of 8-bit and packed HDR pixels, against bands.") boolean dither,
        @Doc("While present, a clock places the sun, the moon and the stars, and adapts the exposure.") @Nullable
                TimeOfDay timeOfDay)
        implements SkyBuilder.With {
    public static final int MAX_STOPS = 24;
    public static final int MAX_LAYERS = 64;
    public static final int MAX_SWATCHES = 32;
    public static final Sky DEFAULT = new Sky(
            List.of(Layer.IMAGES),
            List.of(),
            0,
            0,
            0,
            false,
            Grading.DEFAULT,
            PixelArt.DEFAULT,
            0,
            ToneCurve.NONE,
            false,
            null);
    public static final ToneCurve CURVE_FOR_MADE_SKIES = ToneCurve.ACES;

    public Sky {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Swatch swatch : palette) {
            if (!names.add(swatch.name())) {
                throw new IllegalArgumentException("the palette has two colours named \"" + swatch.name() + "\"");
            }
        }
        UnaryOperator<Rgb> following = Colors.following(palette);
        layers = Ids.assigned(layers, "layer").stream()
                .map(layer -> layer.withColors(following))
                .toList();
    }

    public static Sky of(LayerSource source) {
        return DEFAULT.withLayers(List.of(Layer.DEFAULT.withSource(source).withFollowsDaylight(source.isPicture())));
    }

    public Sky plus(Swatch swatch) {
        return withPalette(Lists.insert(palette, palette.size(), swatch));
    }

    public Optional<DayCycle> dayCycle() {
        return Optional.ofNullable(timeOfDay).map(time -> new DayCycle(this, time));
    }

    /** The sky at its time of day. Everything that draws a sky, or points into it, starts from this. */
    public ResolvedSky resolved() {
        return ResolvedSky.of(dayCycle().map(DayCycle::resolved).orElse(this));
    }

    /** The sky at another hour of its day, with the clouds where they are now. Without a clock, every hour is the same. */
    public ResolvedSky resolvedAt(double hour) {
        return timeOfDay == null
                ? resolved()
                : ResolvedSky.of(new DayCycle(this, timeOfDay.withHour(hour), timeOfDay.hour()).resolved());
    }

    public DisplayTransform displayTransform() {
        return new DisplayTransform(exposure, toneCurve, dither);
    }

    public SkyRotation rotation() {
        return (mirror ? SkyRotation.MIRROR : SkyRotation.NONE).then(SkyRotation.of(yaw, pitch, roll));
    }

    /** The turn that brings a bake of an earlier sky to where this one points. */
    public SkyRotation rotationSince(Sky earlier) {
        return earlier.rotation().inverse().then(rotation());
    }

    /** The farthest layer of a kind that is not hidden. Soloing another does not put it out. */
    public Optional<Layer> firstOf(Class<? extends LayerSource> kind) {
        return layers.stream()
                .filter(layer -> layer.visible() && kind.isInstance(layer.source()))
                .findFirst();
    }

    /** The farthest sun or moon of a kind that is not hidden. Soloing another layer does not put it out. */
    public Optional<Layer> luminary(Luminary.Kind kind) {
        return layers.stream()
                .filter(layer ->
                        layer.visible() && layer.source() instanceof Luminary body && body.luminaryKind() == kind)
                .findFirst();
    }

    /** The farthest atmosphere that is not hidden. */
    public Optional<Atmosphere> atmosphere() {
        return firstOf(Atmosphere.class).map(layer -> (Atmosphere) layer.source());
    }

    /** Where the atmosphere's sun is shown, or else a sun layer's, or else the moon. */
    public Optional<Bearing> sun() {
        return resolved().sun();
    }

    public List<Layer> visibleLayers() {
        boolean soloing = layers.stream().anyMatch(layer -> layer.visible() && layer.solo());
        return layers.stream()
                .filter(layer -> layer.visible() && (layer.solo() || !soloing))
                .toList();
    }

    /** The pictures that the visible layers show. */
    public List<Picture> visiblePictures() {
        return visibleLayers().stream()
                .flatMap(layer -> layer.source().pictures().stream())
                .toList();
    }

    /**
     * The sky as a screen or an 8-bit file gets it. A photo with a gain map holds its maker's own tone mapping, its base
     * picture, which is used unless a tone curve is chosen.
     */
    public Sky forDisplay() {
        if (toneCurve != ToneCurve.NONE
                || visiblePictures().stream()
                        .noneMatch(picture -> picture.decoding().gainMap())) {
            return this;
        }
        return withLayers(layers.stream()
                .map(layer -> layer.withSource(
                        layer.source().decodedBy(picture -> picture.decoding().withGainMap(false))))
                .toList());
    }

    /** Every file that a layer or a grading reads, once each. */
    public List<Path> files() {
        return Stream.concat(
                        layers.stream().flatMap(layer -> layer.source().files().stream()),
                        Stream.concat(Stream.of(grading), layers.stream().map(Layer::grading))
                                .flatMap(each -> Stream.ofNullable(each.lut())))
                .distinct()
                .toList();
    }

    /** The sky's own grading, and those of its visible layers. */
    public List<Grading> visibleGradings() {
        return Stream.concat(Stream.of(grading), visibleLayers().stream().map(Layer::grading))
                .toList();
    }

    /** The layers as they are before the whole sky is graded and pixelated. */
    public Sky ungraded() {
        return withGrading(Grading.DEFAULT).withPixelArt(PixelArt.DEFAULT);
    }

    /** Whether a visible layer is a function of direction, and so has detail at any size. */
    public boolean hasPaintedLayers() {
        return visibleLayers().stream().anyMatch(layer -> !(layer.source() instanceof ImageSource));
    }

    /** Whether a visible layer reflects those behind it. */
    public boolean hasWater() {
        return visibleLayers().stream().anyMatch(layer -> layer.source().stratum() == Stratum.WATER);
    }

    /** Whether a visible layer is one of those that take far longer to paint than the others. */
    public boolean hasLandscape() {
        return visibleLayers().stream().anyMatch(layer -> layer.source().isLandscape());
    }

    /** Whether there is nothing to see yet. */
    public boolean isEmpty() {
        return visibleLayers().stream().allMatch(layer -> layer.source().equals(ImageSource.DEFAULT));
    }

    /** The sky without what is applied after a bake, so that equal values bake alike. A look-up table needs the exposure. */
    public Sky withoutDisplayTransform() {
        return withExposure(grading.hasLut() ? exposure : 0)
                .withToneCurve(ToneCurve.NONE)
                .withDither(false);
    }

    /** Whether a layer or a look-up table allows for the tone curve, which makes the bake depend on it and on the exposure. */
    public boolean undoesToneCurve() {
        return toneCurve != ToneCurve.NONE
                && (grading.hasLut()
                        || visibleLayers().stream()
                                .anyMatch(layer -> layer.bypassesToneCurve()
                                        || !layer.source().asLight().equals(layer.source())));
    }

    /** Whether it is a drawing in typed colours, whose stars and sun are meant to be plain white. */
    public boolean isDrawn() {
        return atmosphere().isEmpty()
                && visibleLayers().stream().anyMatch(Layer::bypassesToneCurve)
                && visibleLayers().stream().noneMatch(layer -> layer.source().isPicture());
    }

    /** The sky as it is baked for a screen, without the settings that make no difference to that bake. */
    public Sky forViewBake() {
        return undoesToneCurve() ? withDither(false) : forDisplay().withoutDisplayTransform();
    }

    /** The sky without the strokes of any brush on its images. */
    public Sky withoutRetouches() {
        return withLayers(layers.stream()
                .map(layer -> layer.source() instanceof ImageSource images
                        ? layer.withSource(images.withRepairs(images.repairs().withoutRetouches()))
                                .withMask(layer.mask().withStrokes(List.of()))
                        : layer)
                .toList());
    }

    public Sky unrotated() {
        return withYaw(0).withPitch(0).withRoll(0).withMirror(false);
    }
}
