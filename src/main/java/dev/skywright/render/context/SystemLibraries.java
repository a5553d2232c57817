package dev.skywright.render.context;

import dev.skywright.core.system.OperatingSystem;
import java.nio.file.Path;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Gives LWJGL the absolute paths of Linux's graphics libraries.
 *
 * <p>When LWJGL loads a library by name, it looks up the path for its log by calling dlopen inside dl_iterate_phdr. That
 * takes glibc's two loader locks in the opposite order to a plain dlopen, so it deadlocks with any other thread that is
 * loading a library, such as JavaFX's. It skips the look-up for an absolute path, and for the libraries in its own jars.
 */
final class SystemLibraries {
    private static final int RTLD_DI_LINKMAP = 2;
    /** Where {@code struct link_map} has {@code l_name}. */
    private static final int NAME_OFFSET = Pointer.POINTER_SIZE;

    private SystemLibraries() {}

    /** Says whether it was found. */
    static boolean locateEgl() {
        return locate(Configuration.EGL_LIBRARY_NAME, Configuration.EGL_LIBRARY_NAME_DEFAULTS());
    }

    static void locateOpenGl() {
        locate(Configuration.OPENGL_LIBRARY_NAME, Configuration.OPENGL_LIBRARY_NAME_DEFAULTS());
    }

    /** If no name can be loaded, the setting stays as it is and LWJGL reports the failure. */
    private static boolean locate(Configuration<String> setting, String[] defaults) {
        if (OperatingSystem.current() != OperatingSystem.LINUX) {
            return false;
        }
        String chosen = setting.get();
        for (String name : chosen == null ? List.of(defaults) : List.of(chosen)) {
            // It stays loaded, since LWJGL is about to open the same file.
            long library = DynamicLinkLoader.dlopen(name, DynamicLinkLoader.RTLD_LAZY | DynamicLinkLoader.RTLD_LOCAL);
            if (library != 0) {
                setting.set(pathOf(library).toAbsolutePath().toString());
                return true;
            }
        }
        return false;
    }

    private static Path pathOf(long library) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long dlinfo = DynamicLinkLoader.ndlsym(0, MemoryUtil.memAddress(stack.ASCII("dlinfo")));
            PointerBuffer linkMap = stack.callocPointer(1);
            if (dlinfo == 0 || JNI.invokePPI(library, RTLD_DI_LINKMAP, linkMap.address(), dlinfo) != 0) {
                throw new IllegalStateException("the dynamic linker does not say where the driver's library is");
            }
            return Path.of(MemoryUtil.memUTF8(MemoryUtil.memGetAddress(linkMap.get(0) + NAME_OFFSET)));
        }
    }
}
