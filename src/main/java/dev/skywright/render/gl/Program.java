package dev.skywright.render.gl;

import dev.skywright.core.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.lwjgl.opengl.GL33C;

/** A linked shader program. The setters apply while it is in use. */
public final class Program implements GlResource {
    private static final Pattern INCLUDE = Pattern.compile("#include \"(.+)\"");

    private final int id = GL33C.glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();
    private final float[] matrix4 = new float[16];
    private final float[] matrix3 = new float[9];

    /**
     * What a program is built from.
     *
     * @param files names under resources/shaders; the extension gives the stage
     * @param defines the text after each {@code #define}
     */
    public record Source(List<String> files, List<String> defines) {
        public static Source of(String... files) {
            return new Source(List.of(files), List.of());
        }

        public Source defining(List<String> names) {
            return new Source(files, names);
        }

        /** One stage, complete. */
        public String text(String file) {
            StringBuilder text = new StringBuilder("#version 330 core\n");
            defines.forEach(define -> text.append("#define ").append(define).append('\n'));
            return text + expand(file);
        }

        private static String expand(String file) {
            return INCLUDE.matcher(Resources.text("shaders/" + file))
                    .replaceAll(include -> Matcher.quoteReplacement(expand(include.group(1))));
        }
    }

    public Program(Source source) {
        boolean linked = false;
        try {
            source.files.forEach(file -> attach(file, source.text(file)));
            link(source);
            linked = true;
        } finally {
            if (!linked) {
                close();
            }
        }
    }

    private void attach(String file, String text) {
        int shader = GL33C.glCreateShader(stageOf(file));
        try {
            GL33C.glShaderSource(shader, text);
            GL33C.glCompileShader(shader);
            if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
                throw new IllegalStateException(file + ": " + GL33C.glGetShaderInfoLog(shader));
            }
            GL33C.glAttachShader(id, shader);
        } finally {
            // An attached shader lives on until its program is deleted.
            GL33C.glDeleteShader(shader);
        }
    }

    private void link(Source source) {
        GL33C.glLinkProgram(id);
        if (GL33C.glGetProgrami(id, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(source.files + ": " + GL33C.glGetProgramInfoLog(id));
        }
    }

    private static int stageOf(String file) {
        if (file.endsWith(".geom")) {
            return GL33C.GL_GEOMETRY_SHADER;
        }
        return file.endsWith(".vert") ? GL33C.GL_VERTEX_SHADER : GL33C.GL_FRAGMENT_SHADER;
    }

    /** Runs {@code draws} with this program in use. */
    public void whileBound(Runnable draws) {
        GL33C.glUseProgram(id);
        try {
            draws.run();
        } finally {
            GL33C.glUseProgram(0);
        }
    }

    public void set(String name, int value) {
        GL33C.glUniform1i(location(name), value);
    }

    public void set(String name, boolean value) {
        set(name, value ? 1 : 0);
    }

    public void set(String name, double value) {
        GL33C.glUniform1f(location(name), (float) value);
    }

    public void set(String name, Vector3dc value) {
        GL33C.glUniform3f(location(name), (float) value.x(), (float) value.y(), (float) value.z());
    }

    public void set(String name, Matrix3dc value) {
        GL33C.glUniformMatrix3fv(location(name), false, value.get(matrix3));
    }

    public void set(String name, Matrix4dc value) {
        GL33C.glUniformMatrix4fv(location(name), false, value.get(matrix4));
    }

    public void setVectors(String name, float[] triples) {
        GL33C.glUniform3fv(location(name), triples);
    }

    private int location(String name) {
        return locations.computeIfAbsent(name, key -> GL33C.glGetUniformLocation(id, key));
    }

    @Override
    public void close() {
        GL33C.glDeleteProgram(id);
    }
}
