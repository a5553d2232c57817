package dev.skywright.render.context;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLDebugMessageCallback;
import org.lwjgl.opengl.KHRDebug;

/** With SKYWRIGHT_GL_DEBUG set, prints and keeps the driver's errors and warnings from every context. */
public final class DebugOutput {
    static final boolean ENABLED =
            !System.getenv().getOrDefault("SKYWRIGHT_GL_DEBUG", "").isEmpty();

    private static final int MOST_KEPT = 100;
    private static final BlockingQueue<String> MESSAGES = new ArrayBlockingQueue<>(MOST_KEPT);

    /** One callback serves all contexts, and lasts as long as the process. */
    private static final class Listener {
        static final GLDebugMessageCallback CALLBACK =
                GLDebugMessageCallback.create((source, type, id, severity, length, text, user) -> {
                    // A shader that does not compile is reported by whoever built it.
                    boolean refusedShader =
                            source == KHRDebug.GL_DEBUG_SOURCE_SHADER_COMPILER && type == KHRDebug.GL_DEBUG_TYPE_ERROR;
                    if (severity != KHRDebug.GL_DEBUG_SEVERITY_NOTIFICATION && !refusedShader) {
                        keep(GLDebugMessageCallback.getMessage(length, text));
                    }
                });
    }

    private DebugOutput() {}

    /** Starts to listen to the current context, if that was asked for and its driver can. */
    static void attach() {
        if (ENABLED && GL.getCapabilities().GL_KHR_debug) {
            KHRDebug.glDebugMessageCallback(Listener.CALLBACK, 0);
            KHRDebug.glDebugMessageControl(
                    GL33C.GL_DONT_CARE, GL33C.GL_DONT_CARE, GL33C.GL_DONT_CARE, new int[0], true);
            GL33C.glEnable(KHRDebug.GL_DEBUG_OUTPUT);
            GL33C.glEnable(KHRDebug.GL_DEBUG_OUTPUT_SYNCHRONOUS);
        }
    }

    private static void keep(String message) {
        System.err.println("OpenGL: " + message);
        MESSAGES.offer(message);
    }

    /** The first messages since the last call. */
    public static List<String> take() {
        List<String> taken = new ArrayList<>();
        MESSAGES.drainTo(taken);
        return taken;
    }
}
