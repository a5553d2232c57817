package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.gl.SrgbMipmapper;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4f;
import org.lwjgl.opengl.GL33C;

/** Plays the part of an engine: compiles the shaders in a copied recipe and makes its C calls one by one. */
final class RecipeRunner {
    private final Cubemap cube;
    private final int size;
    private final Map<String, Object> names = new HashMap<>(Map.of("GL_TRUE", true, "GL_FALSE", false));

    RecipeRunner(Cubemap cube, int size) {
        this.cube = cube;
        this.size = size;
    }

    /** The camera stands away from the origin, turned 40 degrees right; the opaque object is a red square. */
    BufferedImage run(String recipe) {
        String[] parts = recipe.split("// (Vertex shader|Fragment shader|Each frame)\n");
        int object = link(
                "#version 330 core\nvoid main() { gl_Position = vec4(gl_VertexID % 2 - 0.5, gl_VertexID / 2 - 0.5, 0.999, 1); }",
                "#version 330 core\nout vec4 c; void main() { c = vec4(1, 0, 0, 1); }");
        try (SkyTexture sky = new SkyTexture(cube, SrgbMipmapper.DRIVER);
                Framebuffer target = new Framebuffer(
                        new Framebuffer.Spec(size, size, GL33C.GL_RGBA32F, GL33C.GL_DEPTH_COMPONENT24, 1))) {
            names.putAll(Map.of(
                    "skyProgram",
                    link(parts[1], parts[2]),
                    "skyTexture",
                    sky.texture().id(),
                    "emptyVao",
                    GL33C.glGenVertexArrays()));
            names.put(
                    "view",
                    new Matrix4f()
                            .rotationY((float) Math.toRadians(40))
                            .translate(500, 20, 3)
                            .get(new float[16]));
            names.put(
                    "projection",
                    new Matrix4f().perspective((float) Math.PI / 2, 1, 5, 100).get(new float[16]));
            target.whileBound(() -> parts[3].lines().forEach(line -> perform(line, object)));
            Image image = target.toImage(PixelFormat.RGB_FLOAT).convert(PixelFormat.SRGB8);
            assertThat(GL33C.glGetError()).isZero();
            return Skies.picture(size, size, (x, y) -> image.row(size - 1 - y)[x]);
        }
    }

    private void perform(String line, int object) {
        String function = line.substring(0, line.indexOf('('));
        String[] words =
                line.substring(line.indexOf('(') + 1, line.lastIndexOf(')')).split(", ");
        switch (function) {
            case "drawBlendedObjects" -> GL33C.glFinish();
            case "drawOpaqueObjects" -> {
                GL33C.glUseProgram(object);
                GL33C.glBindVertexArray((Integer) names.get("emptyVao"));
                GL33C.glDrawArrays(GL33C.GL_TRIANGLE_STRIP, 0, 4);
            }
            case "glUniformMatrix4fv" ->
                GL33C.glUniformMatrix4fv(
                        GL33C.glGetUniformLocation((Integer) names.get("skyProgram"), line.split("\"")[1]),
                        false,
                        (float[]) names.get(words[4]));
            default -> call(function, words);
        }
    }

    private void call(String function, String[] words) {
        Method method = Arrays.stream(GL33C.class.getMethods())
                .filter(each -> each.getName().equals(function))
                .findFirst()
                .orElseThrow();
        try {
            Object[] arguments = new Object[words.length];
            for (int index = 0; index < words.length; index++) {
                arguments[index] = value(words[index]);
            }
            method.invoke(null, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(function, failure);
        }
    }

    private Object value(String word) throws ReflectiveOperationException {
        if (names.containsKey(word) || !word.startsWith("GL_")) {
            return names.computeIfAbsent(
                    word, number -> number.contains(".") ? (Object) Double.valueOf(number) : Integer.valueOf(number));
        }
        int bits = 0;
        for (String constant : word.split(" \\| ")) {
            bits |= GL33C.class.getField(constant).getInt(null);
        }
        return bits;
    }

    private static int link(String vertex, String fragment) {
        int program = GL33C.glCreateProgram();
        Map.of(GL33C.GL_VERTEX_SHADER, vertex, GL33C.GL_FRAGMENT_SHADER, fragment)
                .forEach((stage, text) -> {
                    int shader = GL33C.glCreateShader(stage);
                    GL33C.glShaderSource(shader, text);
                    GL33C.glCompileShader(shader);
                    GL33C.glAttachShader(program, shader);
                });
        GL33C.glLinkProgram(program);
        assertThat(GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS))
                .as(GL33C.glGetProgramInfoLog(program))
                .isOne();
        return program;
    }
}
