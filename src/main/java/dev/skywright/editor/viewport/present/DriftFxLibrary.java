package dev.skywright.editor.viewport.present;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** DriftFX 1.0.0 by reflection. It is not on Maven Central, so the build cannot depend on it. */
final class DriftFxLibrary {
    private static final String PACKAGE = "org.eclipse.fx.drift.";

    private final String prefix;
    private final Node surface;

    private interface Call {
        @Nullable
        Object run() throws ReflectiveOperationException;
    }

    /** {@code prefix} comes before the simple name of each class. */
    DriftFxLibrary(String prefix) {
        this.prefix = prefix;
        // DriftFX looks at Prism when its first surface is made. Until then it takes NVDXInterop to be unavailable.
        surface = (Node) create("DriftFXSurface");
    }

    static DriftFxLibrary load() {
        // Only Prism's GPU pipelines have 3D, and DriftFX works with no other.
        if (!Platform.isSupported(ConditionalFeature.SCENE3D)) {
            throw new IllegalStateException(
                    "JavaFX is drawing in software; SKYWRIGHT_JAVA_OPTS=-Dprism.forceGPU=true overrides that");
        }
        return new DriftFxLibrary(PACKAGE);
    }

    Node surface() {
        return surface;
    }

    static boolean isPresent() {
        return DriftFxLibrary.class.getResource("/" + PACKAGE.replace('.', '/') + "DriftFXSurface.class") != null;
    }

    Optional<String> zeroCopyTransfer() {
        return Stream.of("NVDXInterop", "IOSurface")
                .filter(name -> Boolean.TRUE.equals(
                        call("TransferType", "isAvailable", constant("StandardTransferTypes", name))))
                .findFirst();
    }

    Object constant(String type, String name) {
        return attempt(() -> Class.forName(prefix + type).getField(name).get(null));
    }

    Object create(String type, Object... arguments) {
        return attempt(() -> Arrays.stream(Class.forName(prefix + type).getConstructors())
                .filter(constructor -> constructor.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(type))
                .newInstance(arguments));
    }

    /** Calls a method that {@code type} declares; a static one has no target. */
    Object call(String type, String name, @Nullable Object target, Object... arguments) {
        return attempt(() -> {
            Method method = Arrays.stream(Class.forName(prefix + type).getMethods())
                    .filter(candidate -> candidate.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(type + "." + name));
            return method.invoke(target, arguments);
        });
    }

    private static Object attempt(Call call) {
        try {
            return Optional.ofNullable(call.run()).orElse(Void.TYPE);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
