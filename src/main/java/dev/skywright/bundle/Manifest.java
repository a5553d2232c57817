package dev.skywright.bundle;

import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.image.HdrPacking;
import dev.skywright.image.Orientation;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.json.Range;
import dev.skywright.json.Required;
import dev.skywright.layout.Layout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A bundle's manifest.json. Other programs read it, so keys are only ever added.
 *
 * @param yaw degrees that the preset turned a panorama to the right
 */
public record Manifest(
        @Required String format,
        @Required int version,
        @Required String name,
        @Required String preset,
        @Required Layout layout,
        @Required FileFormat fileFormat,
        @Required Pixel pixel,
        @Required int faceSize,
        @Required int mipLevels,
        @Required double yaw,
        @Nullable Lighting ibl,
        @Nullable SunLight sun,
        @Nullable Fog fog,
        @Nullable Ambient ambient,
        @Required List<Entry> files)
        implements Listing {
    public static final String FORMAT = "skywright-bundle";

    public static final int VERSION = 1;

    /** The lighting maps, where a bundle has them. */
    public record Lighting(@Required Specular specular) {}

    /** The sun that was left out of the lighting maps, as {@link Sun} describes it. */
    public record SunLight(
            @Required List<Double> direction, @Required List<Double> irradiance, @Required double angularDiameter) {
        public static SunLight of(Sun sun) {
            return new SunLight(listOf(sun.direction()), listOf(sun.irradiance()), sun.angularDiameter());
        }

        /** Empty if an edit has left a vector without its three numbers. */
        Optional<Sun> toSun() {
            return Optional.of(this)
                    .filter(light -> direction.size() == 3 && irradiance.size() == 3)
                    .map(light -> new Sun(vectorOf(direction), vectorOf(irradiance), angularDiameter));
        }
    }

    /** See {@link FogAndAmbient}. */
    public record Fog(@Required List<Double> color, @Required List<Double> sunward) {
        public static Fog of(FogAndAmbient air) {
            return new Fog(listOf(air.fog()), listOf(air.sunward()));
        }
    }

    /** See {@link FogAndAmbient}. */
    public record Ambient(@Required List<Double> sky, @Required List<Double> equator, @Required List<Double> ground) {
        public static Ambient of(FogAndAmbient air) {
            return new Ambient(listOf(air.sky()), listOf(air.equator()), listOf(air.ground()));
        }
    }

    /** Empty for a bundle of an earlier release, and if an edit has left a colour without its three numbers. */
    Optional<FogAndAmbient> air() {
        if (fog == null || ambient == null) {
            return Optional.empty();
        }
        List<Vector3d> colors = Stream.of(fog.color, fog.sunward, ambient.sky, ambient.equator, ambient.ground)
                .filter(color -> color.size() == 3)
                .map(Manifest::vectorOf)
                .toList();
        return colors.size() < 5
                ? Optional.empty()
                : Optional.of(
                        new FogAndAmbient(colors.get(0), colors.get(1), colors.get(2), colors.get(3), colors.get(4)));
    }

    private static Vector3d vectorOf(List<Double> numbers) {
        return new Vector3d(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private static List<Double> listOf(Vector3dc vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    /** The prefiltered chain, from the sharpest level on. */
    public record Specular(@Required List<Level> levels) {}

    /** The roughness is perceptual: GGX's alpha is its square. */
    public record Level(@Required int size, @Required double roughness) {}

    /** One file of the bundle. All but its path and hash are absent for a file that is no picture. */
    public record Entry(
            @Required String path,
            @Nullable Face face,
            @Nullable Transform transform,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable String colorSpace,
            @Nullable List<Cell> cells,
            @Nullable Encoding encoding,
            @Required String sha256) {
        /** An entry without an encoding. */
        public Entry(
                String path,
                @Nullable Face face,
                @Nullable Transform transform,
                @Nullable Integer width,
                @Nullable Integer height,
                @Nullable String colorSpace,
                @Nullable List<Cell> cells,
                String sha256) {
            this(path, face, transform, width, height, colorSpace, cells, null, sha256);
        }

        /** The entry of a file that is no picture. */
        public static Entry of(String path, String sha256) {
            return new Entry(path, null, null, null, null, null, null, null, sha256);
        }

        public Entry withPath(String other) {
            return new Entry(other, face, transform, width, height, colorSpace, cells, encoding, sha256);
        }

        public Entry withHash(String hash) {
            return new Entry(path, face, transform, width, height, colorSpace, cells, encoding, hash);
        }

        /** A manifest can be edited, so a path in it is used only if it stays inside its bundle. */
        public boolean staysInside() {
            return !path.matches("(?s)(.*[/\\\\])?\\.\\.([/\\\\].*)?|[/\\\\].*|.*[:\\x00].*");
        }
    }

    /** How a picture's alpha carries HDR light, in the terms of --alpha, --range and --gamma. */
    public record Encoding(
            @Required AlphaEncoding alpha,
            @Required @Range(min = 0.001, max = 65504) double range,
            @Required @Range(min = 1, max = 3) double gamma) {
        public static Encoding of(HdrPacking packing) {
            return new Encoding(packing.encoding(), packing.range(), packing.gamma());
        }
    }

    /** What was done to a canonical face: a left-right flip, then clockwise quarter turns. */
    public record Transform(@Required boolean flip, @Required int turns) {
        public static Transform of(Slot slot) {
            return new Transform(slot.orientation().flip(), slot.orientation().turns());
        }

        public Slot of(Face face) {
            return new Slot(face, new Orientation(turns, flip));
        }
    }

    /** Where a face lies in a picture that packs all six. In a container, the column counts its faces. */
    public record Cell(@Required Face face, @Required int column, @Required int row, @Required Transform transform) {}

    @Override
    public Manifest relisted(String sky, List<Entry> others) {
        return new Manifest(
                format,
                version,
                sky,
                preset,
                layout,
                fileFormat,
                pixel,
                faceSize,
                mipLevels,
                yaw,
                ibl,
                sun,
                fog,
                ambient,
                others);
    }

    /** The pictures of the sky itself, without its lighting maps. */
    public List<Entry> skyPictures() {
        return filesInside()
                .filter(entry -> entry.width() != null && !entry.path().matches(Names.ANY_LIGHTING + "/.*"))
                .toList();
    }
}
