package dev.skywright.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Files that ship inside the program, named by their path under resources/. */
public final class Resources {
    private Resources() {}

    public static URL url(String name) {
        return Objects.requireNonNull(Resources.class.getResource("/" + name), name);
    }

    public static String text(String name) {
        try (InputStream in = url(name).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
