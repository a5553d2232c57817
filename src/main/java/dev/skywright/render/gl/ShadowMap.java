package dev.skywright.render.gl;

import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** A depth texture that compares when sampled, and the framebuffer that fills it. */
public final class ShadowMap implements GlResource {
    /** Draw into the whole texture: all six faces of a cube at once. */
    public static final int WHOLE = -1;

    private final int size;
    private final Texture texture;
    private @Nullable Object filledWith;
    private final int framebuffer = GL33C.glGenFramebuffers();

    /** {@code light} and {@code backdrop} tell apart the maps of lights that are alike. */
    public record Spec(int light, boolean backdrop, boolean cube, int size) {}

    public ShadowMap(Spec spec) {
        size = spec.size;
        int target = spec.cube ? GL33C.GL_TEXTURE_CUBE_MAP : GL33C.GL_TEXTURE_2D;
        texture = Texture.create(target, GL33C.GL_LINEAR, () -> {
            GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_COMPARE_MODE, GL33C.GL_COMPARE_REF_TO_TEXTURE);
            GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_COMPARE_FUNC, GL33C.GL_LEQUAL);
            for (int face = 0; face < (spec.cube ? 6 : 1); face++) {
                int image = spec.cube ? GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
                ImageUpload.allocate(image, GL33C.GL_DEPTH_COMPONENT32F, size, size, true);
            }
        });
    }

    /** Runs {@code fill}, unless the map was last filled with equal {@code contents}. */
    public void keepFilled(Object contents, Runnable fill) {
        if (!contents.equals(filledWith)) {
            filledWith = null;
            fill.run();
            filledWith = contents;
        }
    }

    /** Makes the next frame fill it again. */
    public void forget() {
        filledWith = null;
    }

    public Texture texture() {
        return texture;
    }

    /** Clears one face of a cube, or the {@link #WHOLE} map, and runs {@code draws} into it. */
    public void fill(int face, Runnable draws) {
        Framebuffer.whileBound(framebuffer, size, size, () -> {
            if (face == WHOLE) {
                GL33C.glFramebufferTexture(GL33C.GL_FRAMEBUFFER, GL33C.GL_DEPTH_ATTACHMENT, texture.id(), 0);
            } else {
                GL33C.glFramebufferTexture2D(
                        GL33C.GL_FRAMEBUFFER,
                        GL33C.GL_DEPTH_ATTACHMENT,
                        GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
                        texture.id(),
                        0);
            }
            GL33C.glDrawBuffer(GL33C.GL_NONE);
            GL33C.glReadBuffer(GL33C.GL_NONE);
            GL33C.glClear(GL33C.GL_DEPTH_BUFFER_BIT);
            draws.run();
        });
    }

    @Override
    public void close() {
        GL33C.glDeleteFramebuffers(framebuffer);
        texture.close();
    }
}
