package dev.skywright.cli.flags;

import dev.skywright.render.context.Backend;
import dev.skywright.render.context.GlContexts;
import java.util.function.Consumer;

/** The flag that chooses the OpenGL driver. */
public final class BackendFlag {
    private Backend backend = Backend.AUTO;

    public void declare(Flags flags) {
        flags.choice(
                "--backend",
                "The OpenGL driver; auto by default. cpu is a software driver.",
                Backend::values,
                given -> backend = given);
    }

    /** Call it before any context opens. */
    public void apply(Consumer<String> warn) {
        GlContexts.use(backend, warn);
    }
}
