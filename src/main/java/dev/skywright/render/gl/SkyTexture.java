package dev.skywright.render.gl;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.Harmonics;
import dev.skywright.cube.LightRange;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** A baked sky as a mipmapped cube texture. */
public final class SkyTexture implements GlResource {
    private static final int TOP_EXPONENT = 14;

    private final Cubemap cube;
    private final Texture texture;
    private final float scale;
    private float @Nullable [] diffuseFactors;

    public SkyTexture(Cubemap cube) {
        this.cube = cube;
        boolean direct = cube.faces().stream().allMatch(ImageUpload::isDirect);
        // Half floats end at 65504 and suns do not, so the sky's peak is moved to just below that.
        float peak = cube.format().isHdr()
                ? Math.max(1e-20f, LightRange.of(cube.faces()).max())
                : 1;
        scale = direct ? 1 : Math.scalb(1f, Math.getExponent(peak) - TOP_EXPONENT);
        texture = Texture.create(GL33C.GL_TEXTURE_CUBE_MAP, GL33C.GL_LINEAR_MIPMAP_LINEAR, () -> {
            for (Face face : Face.ALL) {
                int target = GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face.ordinal();
                if (direct) {
                    ImageUpload.asSrgb(target, cube.face(face));
                } else {
                    ImageUpload.asHalves(target, cube.face(face), scale);
                }
            }
            GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_CUBE_MAP);
        });
    }

    public Texture texture() {
        return texture;
    }

    /** What a sample's colour must be multiplied by. */
    public float scale() {
        return scale;
    }

    /** See {@link Harmonics#diffuseFactors}. Computed when an object first needs them. */
    public float[] diffuseFactors() {
        diffuseFactors = Objects.requireNonNullElseGet(
                diffuseFactors, () -> Harmonics.of(cube).diffuseFactors());
        return diffuseFactors;
    }

    @Override
    public void close() {
        texture.close();
    }
}
