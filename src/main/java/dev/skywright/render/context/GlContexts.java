package dev.skywright.render.context;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.system.OperatingSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lwjgl.egl.EGL;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.CGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;

/** Opens the best context that this machine offers. */
public final class GlContexts {
    /** Names the one way to try, or "none". */
    private static final String CHOICE_VARIABLE = "SKYWRIGHT_GL_CONTEXT";

    private static final String CHOICE = System.getenv().getOrDefault(CHOICE_VARIABLE, "");

    private static @Nullable String loadedApi;

    /** {@code api} is LWJGL's name for the library that hands out the context's functions. */
    private record Way(String name, String api, Supplier<GlContext> open) {}

    private GlContexts() {}

    /** Makes a context current on this thread, or throws with the reason that each way failed for. */
    public static synchronized GlContext open() {
        if (apis().isEmpty()) {
            throw new SkywrightException("OpenGL is switched off, because %s is %s. This system has %s."
                    .formatted(
                            CHOICE_VARIABLE,
                            CHOICE,
                            OperatingSystem.current().contextApis().stream()
                                    .map(Enum::name)
                                    .collect(Collectors.joining(" and "))));
        }
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        List<String> failures = new ArrayList<>();
        for (Way way : ways()) {
            try {
                return open(way);
            } catch (RuntimeException | LinkageError failure) {
                Throwable cause = failure.getCause() == null ? failure : failure.getCause();
                failures.add(way.name + ": " + cause.getMessage());
            }
        }
        throw new SkywrightException("OpenGL 3.3 is not available (" + String.join("; ", failures) + ").\n"
                + "Install or update the graphics driver; on Debian: apt-get install libegl1 libgl1 libgl1-mesa-dri");
    }

    /** Loads the driver ahead of the first context, where that needs no window system. Any thread may call it. */
    public static synchronized void loadDriver() {
        if (!apis().contains(OperatingSystem.ContextApi.EGL)) {
            return;
        }
        try {
            EglContext.loadDriver();
        } catch (RuntimeException | LinkageError ignored) {
            // Opening a context meets the same failure, and reports it or goes another way.
        }
    }

    private static GlContext open(Way way) {
        GlContext context = way.open.get();
        try {
            if (!way.api.equals(loadedApi)) {
                GL.destroy();
                Configuration.OPENGL_CONTEXT_API.set(way.api);
                GL.create();
                loadedApi = way.api;
            }
            if (!GL.createCapabilities().OpenGL33) {
                throw new IllegalStateException("the driver's OpenGL is older than 3.3");
            }
            DebugOutput.attach();
            return context;
        } catch (RuntimeException | LinkageError failure) {
            context.close();
            throw failure;
        }
    }

    private static List<OperatingSystem.ContextApi> apis() {
        return OperatingSystem.current().contextApis().stream()
                .filter(api -> CHOICE.isEmpty() || CHOICE.equalsIgnoreCase(api.name()))
                .toList();
    }

    private static List<Way> ways() {
        return apis().stream()
                .map(api -> switch (api) {
                    case EGL -> new Way("EGL", "EGL", EglContext::open);
                    case GLFW -> new Way("GLFW", "native", GlfwContext::open);
                    case CGL -> new Way("CGL", "native", CglContext::open);
                })
                .toList();
    }
}
