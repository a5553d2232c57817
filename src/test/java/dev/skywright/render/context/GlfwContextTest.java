package dev.skywright.render.context;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.ARBRobustness;
import org.lwjgl.opengl.GL33C;

/** LWJGL has one kind of context in a process, so these run in processes of their own. */
@EnabledOnOs(OS.LINUX)
class GlfwContextTest {
    /** Resizes a hidden window, and does nothing more with GLFW until the window system's answer has been handled. */
    static final class Idle {
        public static void main(String[] arguments) throws InterruptedException {
            // The window outlives the thread that asked for it, as a job's may.
            Thread first = new Thread(() -> GlContexts.open().close());
            first.start();
            first.join();
            try (GlContext context = GlContexts.open()) {
                long window = ((GlfwContext) context).window();
                CountDownLatch handled = new CountDownLatch(1);
                GlfwThread.call(() -> {
                    GLFW.glfwSetWindowSizeCallback(window, (resized, width, height) -> handled.countDown());
                    GLFW.glfwSetWindowSize(window, 7, 7);
                    return window;
                });
                System.out.println("handled: " + handled.await(20, TimeUnit.SECONDS));
            }
        }
    }

    @Test
    @Tag("window")
    void aHiddenWindowsMessagesAreHandledWhileItsContextIsIdle() {
        Run run = Run.process(Map.of("SKYWRIGHT_GL_CONTEXT", "glfw"), Run.java(Idle.class));
        assertThat(run.succeeded().out()).contains("handled: true");
    }

    @Test
    void anEglContextAsksToBeToldOfResets() {
        try (GlContext context = GlContexts.open()) {
            Assumptions.assumeTrue(GlDriver.of(context).version().contains("Mesa"), "other drivers may not offer it");
            assertThat(GL33C.glGetInteger(ARBRobustness.GL_RESET_NOTIFICATION_STRATEGY_ARB))
                    .isEqualTo(ARBRobustness.GL_LOSE_CONTEXT_ON_RESET_ARB);
        }
    }

    @ParameterizedTest
    @CsvSource({"glfw, OpenGL 3.3 is not available (GLFW: ", "none, because SKYWRIGHT_GL_CONTEXT is none"})
    void aContextThatCannotBeHadIsAnErrorAndNoHang(String choice, String error) {
        Run.process(Map.of("SKYWRIGHT_GL_CONTEXT", choice, "DISPLAY", ""), Run.command("doctor"))
                .failedWith(error);
    }
}
