package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Item;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Vec3;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One sheet of the sky. */
@RecordBuilder
public record Layer(
        @Doc(Item.ID) String id,
        String name,
        @Doc("A hidden layer is neither shown nor exported.") boolean visible,
        @Doc("While any visible layer is solo, only those are shown and exported.") boolean solo,
        @Doc("How much the layer covers those behind it.") @Range(min = 0, max = 1) double opacity,
        @Doc("How its light meets that behind it.") Blend blend,
        @Doc("Stops of extra light for this layer alone.") @Range(min = -24, max = 24) double exposure,
        @Doc("Multiplies the layer's colours. White changes nothing.") Rgb tint,
        @Doc("For a picture or a shader: darken with the daylight while a clock moves the sky's sun.")
                boolean followsDaylight,
        @Doc("For an unlit layer with the normal blend: the tone curve leaves its colours as they were typed.")
                boolean exactColors,
        Grading grading,
        Rotation rotation,
        Mask mask,
        @Doc("How much the layer shifts as the camera moves: 1 over its distance in metres. 0 is infinitely far.")
                @Range(min = 0, max = 1)
                double parallax,
        @Doc("Degrees a second that the layer turns to the right while playing.") @Range(min = -360, max = 360)
                double spin,
        LayerSource source,
        Extras extras)
        implements LayerBuilder.With, Item<Layer> {
    public static final Layer DEFAULT = new Layer(
            "",
            "Images",
            true,
            false,
            1,
            Blend.NORMAL,
            0,
            Rgb.WHITE,
            false,
            true,
            Grading.DEFAULT,
            Rotation.DEFAULT,
            Mask.DEFAULT,
            0,
            0,
            ImageSource.DEFAULT,
            Extras.NONE);

    /** A new layer of images. {@link #DEFAULT} differs, since it supplies the keys that a scene file leaves out. */
    public static final Layer IMAGES = DEFAULT.withFollowsDaylight(true);

    /** A new layer, named for its kind. */
    public static Layer of(LayerSource source) {
        Layer layer = DEFAULT.withSource(source).withFollowsDaylight(source.isPicture());
        String words = layer.kind().replace('-', ' ');
        return layer.withName(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** The source's type, as a scene file names it. */
    public String kind() {
        return source.getClass().getAnnotation(Variant.class).value();
    }

    /** Whether it gives light without covering what is behind. */
    public boolean isEmissive() {
        return source.isEmissive() || blend == Blend.ADD || blend == Blend.SCREEN;
    }

    /** Whether a tone curve is to be undone for it. */
    public boolean bypassesToneCurve() {
        return exactColors && source.isUnlit() && blend == Blend.NORMAL;
    }

    /** A copy with each of its colours changed, or the same instance. */
    @SuppressWarnings("ReferenceEquality")
    public Layer withColors(UnaryOperator<Rgb> change) {
        // Pictures have no colour settings, and converting them should not wait for reflection.
        LayerSource changed = source.isPicture() ? source : Colors.mapped(source, change);
        Rgb changedTint = change.apply(tint);
        return changed == source && changedTint.equals(tint)
                ? this
                : with().source(changed).tint(changedTint).build();
    }

    /** Whether it has a colour of its own for dusk or night. */
    public boolean hasTimedColors() {
        return tint.isTimed() || (!source.isPicture() && Colors.anyTimed((Record) source));
    }

    /** What the layer's colour is multiplied by, in linear light. Its coverage stays the same. */
    public Vec3 gain() {
        Vector3d gain = tint.toLinear().mul(StrictMath.pow(2, exposure));
        return new Vec3(gain.x, gain.y, gain.z);
    }

    /** A copy whose {@link #gain} is multiplied by positive factors. */
    Layer multipliedBy(Vector3dc factors) {
        Vector3d color = tint.toLinear().mul(factors);
        double peak = factors.get(factors.maxComponent());
        // The tint has only 8 bits, so the exposure carries the magnitude.
        return withTint(Rgb.ofLinear(color.div(peak)))
                .withExposure(exposure + StrictMath.log(peak) / StrictMath.log(2));
    }

    /** A layer that adds another source's light to this one's, with the same mask, rotation and gain. */
    Layer added(String idSuffix, LayerSource light) {
        return withId(id + idSuffix).withBlend(Blend.ADD).withSource(light);
    }

    /** A bearing in the sky, in this layer's own space. */
    public Bearing toOwnSpace(Bearing inSky) {
        SkyRotation turn = rotation.toSkyRotation();
        return turn.isNone() ? inSky : Bearing.of(turn.toSource().transform(inSky.direction()));
    }

    /** Whether the layer hides those behind it wherever its source is opaque. */
    public boolean occludes() {
        return opacity == 1 && blend == Blend.NORMAL && mask.hidesNothing();
    }

    /** Whether it is simply laid over what is behind, whole. */
    public boolean isPlain() {
        return occludes() && exposure == 0 && tint.equals(Rgb.WHITE) && grading.isNeutral();
    }

    @Override
    public Layer withId(String changed) {
        return with().id(changed).build();
    }

    @Override
    public Layer withName(String changed) {
        return with().name(changed).build();
    }

    @Override
    public Layer withVisible(boolean changed) {
        return with().visible(changed).build();
    }

    /** This layer, with its sun or moon out of view. It still gives its light. */
    public Layer withDiscHidden() {
        if (source instanceof Atmosphere air) {
            return withSource(air.withDisc(false));
        }
        return source instanceof Luminary ? withMask(Mask.NOWHERE) : this;
    }

    /** This layer, with its sun or moon in view if that only gave light. */
    public Layer withDiscDrawn() {
        // The moon's own layer draws the disc that lights the air at night.
        if (source instanceof Atmosphere air && !id.endsWith(Moment.MOONLIT)) {
            return withSource(air.withDisc(true));
        }
        return source instanceof Luminary && mask.equals(Mask.NOWHERE) ? withMask(Mask.DEFAULT) : this;
    }
}
