package dev.skywright.bake.shader;

import dev.skywright.core.Memory;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.InputFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A shader's text as it was read. This same text is judged and run, whatever happens to the file meanwhile. */
public record ShaderFile(Path path, String text) {
    private static final int MAX_BYTES = 1_000_000;

    public static ShaderFile read(Path path) {
        byte[] bytes = InputFile.of(path).head(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new ShaderFailure(path, "is larger than the " + Memory.format(MAX_BYTES) + " limit for a shader.");
        }
        // Windows PowerShell writes UTF-16.
        String start = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1);
        boolean wide = start.equals("\u00FF\u00FE") || start.equals("\u00FE\u00FF");
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (text.indexOf(0) >= 0) {
            throw new ShaderFailure(path, "is not text. Choose a GLSL file with a mainCubemap function.");
        }
        return new ShaderFile(path, text);
    }

    /** The uniforms that can be set, in the file's order. Nothing is compiled to find them. */
    public List<Uniform> uniforms() {
        return new UniformParser(path, GlslText.of(text)).uniforms();
    }

    public String sha256() {
        return Hashes.sha256(InputFile.held(path, text.getBytes(StandardCharsets.UTF_8)));
    }
}
