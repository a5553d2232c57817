package dev.skywright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.render.context.DebugOutput;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test during which the OpenGL driver complained. JUnit finds it by itself, and scripts/test turns it on. */
public final class NoDebugOutput implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext test) {
        assertThat(DebugOutput.take()).as("OpenGL's debug output").isEmpty();
    }
}
