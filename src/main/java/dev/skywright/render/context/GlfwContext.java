package dev.skywright.render.context;

import dev.skywright.core.system.OperatingSystem;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Windows, and Linux without EGL: the context of a hidden window. */
record GlfwContext(long window) implements GlContext {
    static GlContext open() {
        SystemLibraries.locateOpenGl();
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            // GLFW's Wayland back end loads a GTK plug-in that clashes with JavaFX's GTK.
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        }
        if (!GLFW.glfwInit()) {
            throw lastError();
        }
        GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        long window = GLFW.glfwCreateWindow(1, 1, "Skywright OpenGL", 0, 0);
        if (window == 0) {
            throw lastError();
        }
        GLFW.glfwMakeContextCurrent(window);
        return new GlfwContext(window);
    }

    private static IllegalStateException lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            GLFW.glfwGetError(description);
            return new IllegalStateException(MemoryUtil.memUTF8Safe(description.get(0)));
        }
    }

    @Override
    public String kind() {
        return "GLFW";
    }

    @Override
    public void close() {
        GLFW.glfwMakeContextCurrent(0);
        GLFW.glfwDestroyWindow(window);
    }
}
