package dev.skywright.export;

import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A file of a bundle that has yet to be written, and its manifest entry, whose hash is filled in afterwards. */
record BundleFile(Manifest.Entry entry, Writer writer) {
    interface Writer {
        void write(OutputStream out, Progress progress) throws IOException;
    }

    static BundleFile text(String path, String text) {
        return new BundleFile(
                new Manifest.Entry(path, null, null, null, null, null, null, ""),
                (out, progress) -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
