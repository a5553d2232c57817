package dev.skywright.render.context;

import org.lwjgl.glfw.GLFW;

/** Windows, and Linux without EGL: the context of a hidden window, which {@link GlfwThread} owns. */
record GlfwContext(long window) implements GlContext {
    static GlContext open() {
        long window = GlfwThread.call(GlfwContext::createWindow);
        GLFW.glfwMakeContextCurrent(window);
        return new GlfwContext(window);
    }

    private static long createWindow() {
        GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_DEBUG, DebugOutput.ENABLED ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
        // Only a context that asks for it is told of a driver's reset.
        for (int robustness : new int[] {GLFW.GLFW_LOSE_CONTEXT_ON_RESET, GLFW.GLFW_NO_ROBUSTNESS}) {
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_ROBUSTNESS, robustness);
            long window = GLFW.glfwCreateWindow(1, 1, "Skywright OpenGL", 0, 0);
            if (window != 0) {
                return window;
            }
        }
        throw GlfwThread.lastError();
    }

    @Override
    public String kind() {
        return "GLFW";
    }

    @Override
    public void close() {
        GLFW.glfwMakeContextCurrent(0);
        GlfwThread.call(() -> {
            GLFW.glfwDestroyWindow(window);
            return window;
        });
    }
}
