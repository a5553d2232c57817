package dev.skywright.export;

import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.Sidecars;
import dev.skywright.core.Progress;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A bundle's text files. A picture that one of them embeds is streamed into it, and never held as text. */
final class SidecarFiles {
    private SidecarFiles() {}

    static List<BundleFile> of(Map<String, String> texts, List<BundleFile> pictures) {
        List<BundleFile> known = List.copyOf(pictures);
        return texts.entrySet().stream()
                .map(file -> new BundleFile(
                        Manifest.Entry.of(file.getKey(), ""),
                        (out, progress) -> write(file.getValue(), known, out, progress.silent())))
                .toList();
    }

    private static void write(String text, List<BundleFile> pictures, OutputStream out, Progress progress)
            throws IOException {
        int from = 0;
        for (BundleFile picture : pictures) {
            String slot = Sidecars.base64Of(picture.entry().path());
            int at = text.indexOf(slot, from);
            if (at >= 0) {
                out.write(text.substring(from, at).getBytes(StandardCharsets.UTF_8));
                try (OutputStream encoded = Base64.getEncoder().wrap(new KeptOpen(out))) {
                    picture.writer().write(encoded, progress);
                }
                from = at + slot.length();
            }
        }
        out.write(text.substring(from).getBytes(StandardCharsets.UTF_8));
    }

    /** The Base64 encoder writes its last bytes only when it is closed, and then closes what it wraps. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
