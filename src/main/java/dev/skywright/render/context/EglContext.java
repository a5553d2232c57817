package dev.skywright.render.context;

import java.nio.IntBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Linux: a context with no surface, which needs no display. */
record EglContext(long display, long context) implements GlContext {
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    // LWJGL's checked wrappers refuse the null display and config that this needs, hence the raw calls.
    static GlContext open() {
        SystemLibraries.locateEgl();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long display = initialisedDisplay(stack.mallocInt(1));
            EGL15.eglBindAPI(EGL15.EGL_OPENGL_API);
            // Only a context that asks for it is told of a driver's reset. Not every driver offers that.
            long context = create(
                    display,
                    stack,
                    EGL15.EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                    EGL15.EGL_LOSE_CONTEXT_ON_RESET);
            if (context == 0) {
                context = create(display, stack, EGL15.EGL_NONE, EGL15.EGL_NONE);
            }
            if (context == 0 || !EGL15.eglMakeCurrent(display, 0, 0, context)) {
                throw new IllegalStateException(
                        "no 3.3 core context, error 0x" + Integer.toHexString(EGL15.eglGetError()));
            }
            return new EglContext(display, context);
        }
    }

    private static long create(long display, MemoryStack stack, int lastAttribute, int lastValue) {
        IntBuffer attributes = stack.ints(
                EGL15.EGL_CONTEXT_MAJOR_VERSION,
                3,
                EGL15.EGL_CONTEXT_MINOR_VERSION,
                3,
                EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
                EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                lastAttribute,
                lastValue,
                EGL15.EGL_NONE);
        return JNI.callPPPPP(
                display, 0L, 0L, MemoryUtil.memAddress(attributes), EGL.getCapabilities().eglCreateContext);
    }

    // EGL's classes are left alone if its library is missing, since a class whose set-up failed forgets the reason.
    static void loadDriver() {
        if (SystemLibraries.locateEgl()) {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                initialisedDisplay(stack.mallocInt(1));
            }
        }
    }

    private static long initialisedDisplay(IntBuffer unusedVersion) {
        long function = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
        long display = function == 0 ? 0 : JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, function);
        if (display == 0 || !EGL15.eglInitialize(display, unusedVersion, unusedVersion)) {
            display = EGL15.eglGetDisplay(EGL15.EGL_DEFAULT_DISPLAY);
            if (display == 0 || !EGL15.eglInitialize(display, unusedVersion, unusedVersion)) {
                throw new IllegalStateException("no driver answered");
            }
        }
        return display;
    }

    @Override
    public String kind() {
        return "EGL";
    }

    // The display is shared by the whole process, so it stays initialised.
    @Override
    public void close() {
        EGL15.eglMakeCurrent(display, 0, 0, 0);
        EGL15.eglDestroyContext(display, context);
    }
}
