package dev.skywright.cli.flags;

import dev.skywright.bake.usershader.ShaderFailure;
import dev.skywright.bake.usershader.ShaderFile;
import dev.skywright.bake.usershader.ShaderLayers;
import dev.skywright.scene.layer.CustomShader;
import java.nio.file.Path;
import java.util.List;

/** The flags that say which shaders may run, and for how long. */
public final class ShaderFlags {
    public static final String ALLOW_HELP = "Run the shader files that a scene names. Only for scenes that you trust.";
    private static final int MAX_SECONDS = 1_000_000;

    private boolean allowed;
    private int seconds = ShaderLayers.DEFAULT_SECONDS;

    public void declare(Flags flags) {
        flags.group("Shaders and drivers", "COMMAND scene.json --allow-shaders --backend cpu ...")
                .toggle("--allow-shaders", ALLOW_HELP, () -> allowed = true)
                .whole(
                        "--shader-seconds",
                        "SECONDS",
                        "The longest that a shader may take for a cube; " + ShaderLayers.DEFAULT_SECONDS
                                + " by default.",
                        1,
                        MAX_SECONDS,
                        given -> seconds = given);
    }

    public int seconds() {
        return seconds;
    }

    /** A shader that is itself among the {@code inputs} was chosen by the user. */
    public void requireAllowed(ShaderFile shader, List<Path> inputs) {
        boolean named = CustomShader.isShaderFile(shader.path())
                && inputs.stream()
                        .anyMatch(input -> input.toAbsolutePath().normalize().equals(shader.path()));
        if (!allowed && !named) {
            throw new ShaderFailure(
                    shader.path(),
                    "is a shader, which is a program for your graphics card. If you trust the scene, add --allow-shaders.");
        }
    }
}
