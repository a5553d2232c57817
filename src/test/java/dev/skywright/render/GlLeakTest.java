package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL33C;

/** An OpenGL object whose construction fails is deleted. */
class GlLeakTest extends GlTest {
    private static final int HIGHEST_NAME = 4096;

    private static List<Integer> names(IntPredicate exists) {
        return IntStream.rangeClosed(1, HIGHEST_NAME).filter(exists).boxed().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"does-not-compile.frag", "does-not-link.frag", "does-not-exist.frag"})
    void aProgramThatFailsToBuildLeavesNoShaderOrProgram(String file) {
        IntPredicate exists = name -> GL33C.glIsProgram(name) || GL33C.glIsShader(name);
        List<Integer> before = names(exists);
        assertThatThrownBy(() -> new Program(Program.Source.of("fullscreen.vert", file)))
                .hasMessageContaining(file);
        assertThat(names(exists)).isEqualTo(before);
        try (Program working = new Program(Program.Source.of("fullscreen.vert", "display.frag"))) {
            assertThat(names(exists)).as("the count sees %s", working).hasSizeGreaterThan(before.size());
        }
    }

    @Test
    void aTextureWhoseUploadFailsIsDeletedAndUnbound() {
        List<Integer> before = names(GL33C::glIsTexture);
        assertThatThrownBy(() -> Texture.create(GL33C.GL_TEXTURE_2D, GL33C.GL_LINEAR, () -> {
                    throw new OutOfMemoryError("no room for the upload");
                }))
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(names(GL33C::glIsTexture)).isEqualTo(before);
        assertThat(GL33C.glGetInteger(GL33C.GL_TEXTURE_BINDING_2D)).isZero();
    }
}
