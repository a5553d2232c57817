package dev.skywright.render.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.bake.gpu.Table;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import java.util.Map;
import java.util.function.Function;
import org.lwjgl.opengl.GL33C;

/** Gives a program the uniforms of a {@link LayerShader}, and holds its tables as textures. */
public final class LayerUniforms {
    /** Where a layer's shader finds the layers behind it. */
    public static final int BACKDROP_UNIT = 0;

    /** Where it finds its cube, or its first table. */
    public static final int SOURCE_UNIT = 1;

    private LayerUniforms() {}

    public static Program.Source source(LayerShader shader) {
        return Program.Source.of("fullscreen.vert", shader.file()).defining(shader.defines());
    }

    public static void set(Program program, LayerShader shader, Function<Table, Texture> textures) {
        shader.numbers().forEach((name, number) -> program.set(name, number.doubleValue()));
        shader.vectors().forEach(program::set);
        shader.matrices().forEach(program::set);
        int unit = SOURCE_UNIT;
        for (Map.Entry<String, Table> table : shader.tables().entrySet()) {
            textures.apply(table.getValue()).bind(unit);
            program.set(table.getKey(), unit++);
        }
    }

    public static Texture upload(Table table) {
        int target = table.depth() > 1 ? GL33C.GL_TEXTURE_3D : GL33C.GL_TEXTURE_2D;
        boolean mipmapped = table.wrap() == Table.Wrap.PANORAMA;
        return Texture.create(target, mipmapped ? GL33C.GL_LINEAR_MIPMAP_LINEAR : GL33C.GL_LINEAR, () -> {
            store(target, table);
            int across = table.wrap() == Table.Wrap.CLAMPED ? GL33C.GL_CLAMP_TO_EDGE : GL33C.GL_REPEAT;
            int down = table.wrap() == Table.Wrap.TILING ? GL33C.GL_REPEAT : GL33C.GL_CLAMP_TO_EDGE;
            GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_WRAP_S, across);
            GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_WRAP_T, down);
            GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_WRAP_R, down);
            if (mipmapped) {
                GL33C.glGenerateMipmap(target);
            }
        });
    }

    private static void store(int target, Table table) {
        int stored = table.channels() == 1 ? GL33C.GL_R32F : GL33C.GL_RGBA32F;
        int given = table.channels() == 1 ? GL33C.GL_RED : GL33C.GL_RGBA;
        if (target == GL33C.GL_TEXTURE_3D) {
            GL33C.glTexImage3D(
                    target,
                    0,
                    stored,
                    table.width(),
                    table.height(),
                    table.depth(),
                    0,
                    given,
                    GL33C.GL_FLOAT,
                    table.values());
        } else {
            GL33C.glTexImage2D(
                    target, 0, stored, table.width(), table.height(), 0, given, GL33C.GL_FLOAT, table.values());
        }
    }
}
