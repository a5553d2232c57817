package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.render.Renderer;
import dev.skywright.render.context.DebugOutput;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The editor on the context that Windows uses. LWJGL cannot have it beside EGL's, so it has a process of its own. */
@Tag("window")
@EnabledOnOs(OS.LINUX)
class GlfwWindowTest {
    private static final int TEAL = 0xFF208090;

    static final class OnGlfw extends WindowTest {
        public static void main(String[] arguments) throws Throwable {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                failure.printStackTrace();
                System.exit(1);
            });
            OnGlfw editor = new OnGlfw();
            editor.folder = Path.of(arguments[0]);
            editor.startEditor();
            System.out.println("context: " + editor.loop.call(Renderer::driver).context());
            editor.paintAndRestart();
            editor.stopEditor();
            assertThat(DebugOutput.take()).isEmpty();
            System.exit(0);
        }

        /** This takes three hidden windows: the view's, the layers', and the view's second. */
        private void paintAndRestart() {
            Sky teal = Sky.of(new Gradient(List.of(Gradient.Stop.of(0, TEAL & 0xFFFFFF)), 1));
            interact(() -> document().edit("Sky", scene -> Scene.DEFAULT.withSky(teal)));
            assertThat(viewportPicture().getRGB(9, 200)).isEqualTo(TEAL);
            interact(loop::restart);
            drag(inViewport(0.5, 0.5)).dropBy(40, 0);
            assertThat(viewportPicture().getRGB(9, 200)).isEqualTo(TEAL);
            assertThat(document().scene().camera().yaw())
                    .as("the pointer still reaches JavaFX")
                    .isNotZero();
            assertThat(onUi(() -> List.copyOf(models.notices.shown()))).isEmpty();
        }
    }

    @Test
    void theEditorPaintsAndShowsASky(@TempDir Path folder) {
        List<String> command = Run.java(OnGlfw.class, folder);
        command.add(1, "-Dtestfx.robot=glass");
        assertThat(Run.process(Map.of("SKYWRIGHT_GL_CONTEXT", "glfw"), command)
                        .succeeded()
                        .out())
                .contains("context: GLFW");
    }
}
