package dev.skywright.render.gl;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Half;
import dev.skywright.image.RadianceRange;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/**
 * A specular chain as the mips of one cube texture.
 *
 * @param scale what a sample's colour must be multiplied by
 */
public record PrefilteredCubeTexture(Texture texture, float scale) implements GlResource {
    public static PrefilteredCubeTexture of(List<Cubemap> levels) {
        float scale = Half.scaleFor(RadianceRange.of(
                        levels.stream().flatMap(level -> level.faces().stream()).toList())
                .max());
        return new PrefilteredCubeTexture(
                Texture.create(GL33C.GL_TEXTURE_CUBE_MAP, GL33C.GL_LINEAR_MIPMAP_LINEAR, () -> {
                    GL33C.glTexParameteri(GL33C.GL_TEXTURE_CUBE_MAP, GL33C.GL_TEXTURE_MAX_LEVEL, levels.size() - 1);
                    for (int level = 0; level < levels.size(); level++) {
                        for (Face face : Face.ALL) {
                            ImageUpload.asHalves(
                                    GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face.ordinal(),
                                    level,
                                    levels.get(level).face(face),
                                    scale);
                        }
                    }
                }),
                scale);
    }

    @Override
    public void close() {
        texture.close();
    }
}
