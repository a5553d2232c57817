package dev.skywright.render.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.testing.NoDebugOutput;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.lwjgl.opengl.GL33C;

/** What scripts/test asks of Mesa is in force, since every other test would pass just as well without it. */
@EnabledIfEnvironmentVariable(named = "MESA_GL_VERSION_OVERRIDE", matches = ".+")
class HeldDriverTest {
    private final GlContext context = GlContexts.open();

    @AfterEach
    void closeContext() {
        context.close();
    }

    @Test
    void theDriverHasTheVersionAskedForAndNoneOfTheExtensionsSwitchedOff() {
        Assumptions.assumeTrue(GlDriver.of(context).version().contains("Mesa"), "only Mesa can be held back");
        String version = System.getenv("MESA_GL_VERSION_OVERRIDE");
        assertThat(GlDriver.of(context).version()).startsWith(version + " (Core Profile)");
        assertThat(GL33C.glGetString(GL33C.GL_SHADING_LANGUAGE_VERSION)).startsWith(version + "0");
        String switchedOff = System.getenv().getOrDefault("MESA_EXTENSION_OVERRIDE", "") + " ";
        assertThat(IntStream.range(0, GL33C.glGetInteger(GL33C.GL_NUM_EXTENSIONS))
                        .mapToObj(index -> GL33C.glGetStringi(GL33C.GL_EXTENSIONS, index)))
                .isNotEmpty()
                .noneMatch(name -> switchedOff.contains("-" + name + " "));
    }

    @Test
    void aComplaintOfTheDriverFailsATest() {
        GL33C.glEnable(GL33C.GL_TEXTURE_2D);
        assertThatThrownBy(GlErrors::check).hasMessage("OpenGL error 0x500");
        assertThatThrownBy(() -> new NoDebugOutput().afterEach(null)).hasMessageContaining("glEnable");
    }
}
