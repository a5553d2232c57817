package dev.skywright.render.gl;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.cube.ibl.PlacedLights;
import dev.skywright.cube.ibl.SphericalHarmonics;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.Resampler;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** A baked sky as a mipmapped cube texture. */
public final class SkyTexture implements GlResource {

    private static final int IRRADIANCE_SOURCE_SIZE = 64;
    private static final int MIN_MIP_SIZE = 16;
    /** The middle of the fog's band, as a share of a side face's height. */
    private static final double HORIZON_ROW = 0.485;

    private final int size;
    private final boolean direct;
    private final Texture texture;
    private final float scale;
    private final SrgbMipmapper mipmapper;
    private Cubemap held;
    private @Nullable Irradiance irradiance;
    private @Nullable Horizon horizon;

    /** See {@link SphericalHarmonics#diffuseFactors}. {@code meanAlpha} is the sky's mean alpha. */
    public record Irradiance(float[] diffuseFactors, float meanAlpha) {}

    /** The premultiplied colour of {@link FogAndAmbient#fog}, and how much of that band the sky covers. */
    public record Horizon(Vector3dc color, double alpha) {}

    public SkyTexture(Cubemap cube, SrgbMipmapper mipmapper) {
        this.mipmapper = mipmapper;
        held = cube;
        size = cube.size();
        direct = cube.faces().stream().allMatch(ImageUpload::isDirect);
        scale = direct
                ? 1
                : Half.scaleFor(
                        cube.format().isHdr() ? RadianceRange.of(cube.faces()).max() : 1);
        texture = Texture.create(GL33C.GL_TEXTURE_CUBE_MAP, GL33C.GL_LINEAR_MIPMAP_LINEAR, () -> {
            for (Face face : Face.ALL) {
                int target = GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face.ordinal();
                if (direct) {
                    ImageUpload.asSrgb(target, 0, cube.face(face));
                } else {
                    ImageUpload.asHalves(target, 0, cube.face(face), scale);
                }
            }
            makeMips();
        });
    }

    private void makeMips() {
        // In smaller mips a sun fills its face, and would sparkle all round the rim of a mirror ball.
        int lastLevel = Math.max(0, Math.getExponent(size / (float) MIN_MIP_SIZE));
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_CUBE_MAP, GL33C.GL_TEXTURE_MAX_LEVEL, lastLevel);
        if (direct) {
            mipmapper.generate(GL33C.GL_TEXTURE_CUBE_MAP, held.faces(), lastLevel);
        } else {
            GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_CUBE_MAP);
        }
    }

    /** Takes over a cube that shares most of its rows with the one that is held, as after a stroke. Returns whether it did. */
    public boolean changeTo(Cubemap cube) {
        if (cube.size() != size || cube.format() != held.format()) {
            return false;
        }
        List<BitSet> changed = Face.ALL.stream()
                .map(face -> cube.face(face).rowsNotSharedWith(held.face(face)))
                .toList();
        List<Image> bands = Face.ALL.stream()
                .map(face -> band(cube.face(face), changed.get(face.ordinal())))
                .toList();
        if (2 * bands.stream().mapToInt(Image::height).sum() > Face.ALL.size() * size
                || direct != cube.faces().stream().allMatch(ImageUpload::isDirect)
                || (cube.format().isHdr()
                        && Half.scaleFor(RadianceRange.of(bands).max()) > scale)) {
            return false;
        }
        held = cube;
        irradiance = null;
        horizon = null;
        int before = GL33C.glGetInteger(GL33C.GL_TEXTURE_BINDING_CUBE_MAP);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_CUBE_MAP, texture.id());
        for (int face = 0; face < bands.size(); face++) {
            int top = Math.max(0, changed.get(face).nextSetBit(0));
            if (direct) {
                ImageUpload.srgbRows(GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, bands.get(face), top);
            } else {
                ImageUpload.halfRows(GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, bands.get(face), top, scale);
            }
        }
        makeMips();
        GL33C.glBindTexture(GL33C.GL_TEXTURE_CUBE_MAP, before);
        return true;
    }

    /** The rows from the first changed one to the last, or the top row if none has changed. */
    private static Image band(Image face, BitSet changed) {
        int top = Math.max(0, changed.nextSetBit(0));
        return face.crop(0, top, face.width(), Math.max(1, changed.length() - top));
    }

    public Texture texture() {
        return texture;
    }

    /** What a sample's colour must be multiplied by. */
    public float scale() {
        return scale;
    }

    /** Computed when an object first needs it. */
    public Irradiance irradiance() {
        if (irradiance == null) {
            Cubemap small = Cubemap.of(this::smallMip);
            double meanAlpha = small.faces().stream()
                    .mapToDouble(
                            face -> Resampler.resize(face, 1, 1, Progress.NONE).pixel(0, 0)[3])
                    .sum();
            irradiance = new Irradiance(SphericalHarmonics.of(small).diffuseFactors(), (float) meanAlpha / 6);
        }
        return irradiance;
    }

    /** Computed when a fog first needs it. */
    public Horizon horizon(Cubemap cube) {
        if (horizon == null) {
            double alpha = Stream.of(Face.PX, Face.NX, Face.PZ, Face.NZ)
                    .flatMapToDouble(face -> IntStream.range(0, size)
                            .mapToDouble(x -> cube.face(face).pixel(x, (int) (HORIZON_ROW * size))[3]))
                    .average()
                    .orElseThrow();
            horizon = new Horizon(FogAndAmbient.of(cube, PlacedLights.UNKNOWN).fog(), alpha);
        }
        return horizon;
    }

    // The GPU has just filtered the whole sky; doing so again on the CPU would stall the view.
    private Image smallMip(Face face) {
        int level = Math.max(0, Math.getExponent(size / (float) IRRADIANCE_SOURCE_SIZE));
        int side = size >> level;
        int target = GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face.ordinal();
        Image image = new Image(side, side, direct ? PixelFormat.SRGB8 : PixelFormat.RGBA_FLOAT);
        int[] words = new int[side * side * image.format().words()];
        // Shading binds the sky's layers only after it has their irradiance, so this unit is free.
        texture.bind(0);
        if (direct) {
            GL33C.glGetTexImage(target, level, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, words);
        } else {
            GL33C.glGetTexImage(target, level, GL33C.GL_RGBA, GL33C.GL_FLOAT, words);
            Arrays.setAll(
                    words, at -> Float.floatToRawIntBits((at % 4 == 3 ? 1 : scale) * Float.intBitsToFloat(words[at])));
        }
        texture.unbind(0);
        for (int y = 0; y < side; y++) {
            System.arraycopy(words, y * image.row(y).length, image.row(y), 0, image.row(y).length);
        }
        return image;
    }

    @Override
    public void close() {
        texture.close();
    }
}
