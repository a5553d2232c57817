package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Where a layer's light comes from. */
public sealed interface LayerSource
        permits ImageSource,
                Gradient,
                Ground,
                Haze,
                Atmosphere,
                Clouds,
                CloudVolume,
                Mountains,
                Water,
                Planet,
                Stars,
                Galaxy,
                Nebula,
                Moon,
                SunDisc,
                CustomShader,
                PlacedImage {
    String AZIMUTH = "Degrees to the right of the front face.";
    String ELEVATION = "Degrees above the horizon.";
    String BRIGHTNESS = "Multiplies the layer's light.";
    String SEED = "Another number gives another pattern; the same one gives the same at any size.";
    String WIND_DIRECTION = "Where the wind blows to, in degrees to the right of the front face.";
    int MAX_SEED = 1_000_000;

    /** A source with one point that can be dragged across the sky. */
    interface Aimed {
        double azimuth();

        double elevation();

        default Bearing bearing() {
            return new Bearing(azimuth(), elevation());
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

    /** Clouds that the wind carries along. */
    interface Windblown {
        /** The same clouds after so many more hours. */
        LayerSource blownFor(double hours);
    }

    /** What its colours are multiplied by. */
    default double brightness() {
        return 1;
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

    /** Whether it is a part of the world around the viewer, which the rest of the sky lights. */
    default boolean isLandscape() {
        return this instanceof CloudVolume || this instanceof Mountains || this instanceof Water;
    }

    /** Whether it gives light without covering what is behind. A sky with such a layer lies over black. */
    default boolean isEmissive() {
        return false;
    }
}
