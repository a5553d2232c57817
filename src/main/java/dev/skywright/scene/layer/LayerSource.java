package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;

/** Where a layer's light comes from. Each kind says for itself what a clock does to it, and may be a {@link Luminary}. */
public sealed interface LayerSource
        permits ImageSource,
                Gradient,
                Ground,
                Haze,
                Atmosphere,
                Clouds,
                CloudVolume,
                ToonClouds,
                Lightning,
                Fog,
                Mountains,
                Silhouettes,
                Water,
                Planet,
                Stars,
                Galaxy,
                Nebula,
                Aurora,
                Moon,
                SunDisc,
                DrawnDisc,
                CustomShader,
                Paint,
                PlacedImage {
    String AZIMUTH = "Degrees to the right of the front face.";
    String ELEVATION = "Degrees above the horizon.";
    String BRIGHTNESS = "Multiplies the layer's light.";
    String SEED = "Another number gives another pattern; the same one gives the same at any size.";
    String WIND_DIRECTION = "Where the wind blows to, in degrees to the right of the front face.";
    int MAX_SEED = 1_000_000;
    List<String> BEARING_FIELDS = List.of("source.azimuth", "source.elevation");
    List<String> ROTATION_FIELDS = List.of("rotation.yaw", "rotation.pitch", "rotation.roll");

    /** A source with one point that can be dragged across the sky. */
    interface Aimed {
        double azimuth();

        double elevation();

        default Bearing bearing() {
            return new Bearing(azimuth(), elevation());
        }
    }

    /** Clouds that a wind carries. */
    interface Drifting {
        /** Metres a second. */
        double windSpeed();

        /** See {@link #WIND_DIRECTION}. */
        double windDirection();

        /** Kilometres from the viewer up to the part of them that shows most. */
        double ceiling();

        /** Radians a second by which they move at the zenith, in the layer's own space. */
        default Vector3d angularWind() {
            return new Bearing(windDirection(), 0).direction().mul(windSpeed() / (1000 * ceiling()));
        }
    }

    /** A flat thing that faces the viewer. */
    interface Facing extends Aimed {
        /** Degrees across. */
        double size();

        /** Degrees clockwise. */
        double turn();

        /** Takes a direction to the thing's own space, where +Z is its middle, +X its right and +Y its top. */
        default SkyRotation frame() {
            return SkyRotation.of(azimuth(), elevation(), turn());
        }
    }

    /** What its colours are multiplied by. */
    default double brightness() {
        return 1;
    }

    /** Whether its settings alone say that it can be brighter than white. */
    default boolean exceedsWhite() {
        return brightness() > 1;
    }

    /** The pictures that it shows. */
    default List<Picture> pictures() {
        return List.of();
    }

    /** The files that it reads, once each. */
    default List<Path> files() {
        return pictures().stream().map(Picture::file).distinct().toList();
    }

    /** A copy in which each picture is decoded as {@code change} says. */
    default LayerSource decodedBy(Function<Picture, Decoding> change) {
        return this;
    }

    default Stratum stratum() {
        return Stratum.ANY;
    }

    /** Whether it is a part of the world around the viewer, which the rest of the sky lights. */
    default boolean isLandscape() {
        return stratum().compareTo(Stratum.CLOUDS) >= 0 && stratum().compareTo(Stratum.WATER) <= 0;
    }

    /** Whether a fog in front of it is drawn behind it instead, so that it can fade into that fog by its own distance. */
    default boolean drawsOverFog() {
        return false;
    }

    /** Whether it gives light without covering what is behind. A sky with such a layer lies over black. */
    default boolean isEmissive() {
        return false;
    }

    /** Whether its colours are shown as they are, without any light falling on them. */
    default boolean isUnlit() {
        return false;
    }

    /** The source that gives its true light. It differs if this one is dimmed to keep its colour under a tone curve. */
    default LayerSource asLight() {
        return this;
    }

    /** Whether its light comes from a file, so that only the pixels tell where its sun is. */
    default boolean isPicture() {
        return false;
    }

    /** Whether it is laid over a spot of the picture behind it, and so must turn with that picture. */
    default boolean isPinnedToPicture() {
        return false;
    }

    /** Whether a clock moves it even in a sky without a sun. */
    default boolean movesWithTime() {
        return stratum() == Stratum.SPACE;
    }

    /** {@code layer}, whose source this is, at a time of day. */
    default Layer at(Moment now, Layer layer) {
        if (isUnlit()) {
            return now.unlit(layer);
        }
        return layer.followsDaylight() ? now.dimmed(layer) : layer;
    }

    /** The key paths of the layer's fields that {@link #at} replaces, which the editor greys out. */
    default List<String> fieldsSetBy(Moment now, Layer layer) {
        return List.of();
    }

    /** The layers that draw it at night under an atmosphere. {@code moved} is the result of {@link #at}. */
    default List<Layer> withNightLight(Moment now, Layer moved) {
        return List.of(moved);
    }
}
