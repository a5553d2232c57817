package dev.skywright.testing;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.sky.Sky;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Small shader files. */
public final class Shaders {
    private Shaders() {}

    /** {@code head} has the first line and {@code body} the third. The arguments are c, f, ro and rd. */
    public static String text(String head, String body) {
        return head + "\nvoid mainCubemap(out vec4 c, in vec2 f, in vec3 ro, in vec3 rd) {\n" + body + "\n}\n";
    }

    public static Path write(Path file, String head, String body) {
        AtomicFiles.write(file, out -> out.write(text(head, body).getBytes(StandardCharsets.UTF_8)));
        return file;
    }

    /** Writes a scene that has this shader as its only layer. */
    public static Path scene(Path file, Path shader) {
        SceneFile.write(Scene.DEFAULT.withSky(Sky.of(CustomShader.DEFAULT.withFile(shader))), file);
        return file;
    }
}
