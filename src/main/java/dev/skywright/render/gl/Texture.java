package dev.skywright.render.gl;

import org.lwjgl.opengl.GL33C;

/** A texture object. */
public record Texture(int target, int id) implements GlResource {
    /** A new texture with clamped edges. {@code fill} runs while it is bound, to give it storage. */
    public static Texture create(int target, int minFilter, Runnable fill) {
        Texture texture = new Texture(target, GL33C.glGenTextures());
        int before = GL33C.glGetInteger(
                switch (target) {
                    case GL33C.GL_TEXTURE_2D -> GL33C.GL_TEXTURE_BINDING_2D;
                    case GL33C.GL_TEXTURE_3D -> GL33C.GL_TEXTURE_BINDING_3D;
                    default -> GL33C.GL_TEXTURE_BINDING_CUBE_MAP;
                });
        GL33C.glBindTexture(target, texture.id);
        GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_MIN_FILTER, minFilter);
        GL33C.glTexParameteri(
                target, GL33C.GL_TEXTURE_MAG_FILTER, minFilter == GL33C.GL_NEAREST ? minFilter : GL33C.GL_LINEAR);
        GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_CLAMP_TO_EDGE);
        GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_CLAMP_TO_EDGE);
        boolean filled = false;
        try {
            fill.run();
            filled = true;
        } finally {
            GL33C.glBindTexture(target, before);
            if (!filled) {
                texture.close();
            }
        }
        return texture;
    }

    public void bind(int unit) {
        bind(unit, id);
    }

    public void unbind(int unit) {
        bind(unit, 0);
    }

    private void bind(int unit, int name) {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
        GL33C.glBindTexture(target, name);
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
    }

    @Override
    public void close() {
        GL33C.glDeleteTextures(id);
    }
}
