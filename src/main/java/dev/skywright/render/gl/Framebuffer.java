package dev.skywright.render.gl;

import dev.skywright.core.SkywrightException;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/** Something to draw into, and the owner of its attachments. */
public final class Framebuffer implements GlResource {
    /** The format of an attachment that is left out. */
    public static final int NONE = 0;

    private final Spec spec;
    private int samples = 1;
    private final int id = GL33C.glGenFramebuffers();
    private final List<Texture> textures = new ArrayList<>();
    private final List<Integer> renderbuffers = new ArrayList<>();

    /** A framebuffer's size and GL formats. With one sample its attachments are textures. */
    public record Spec(int width, int height, int colorFormat, int depthFormat, int samples) {}

    public Framebuffer(Spec spec) {
        this.spec = spec;
        whileBound(() -> {
            attach(GL33C.GL_COLOR_ATTACHMENT0, spec.colorFormat);
            attach(GL33C.GL_DEPTH_ATTACHMENT, spec.depthFormat);
            if (spec.colorFormat == NONE) {
                GL33C.glDrawBuffer(GL33C.GL_NONE);
                GL33C.glReadBuffer(GL33C.GL_NONE);
            }
            if (GL33C.glCheckFramebufferStatus(GL33C.GL_FRAMEBUFFER) != GL33C.GL_FRAMEBUFFER_COMPLETE) {
                close();
                throw new SkywrightException("The graphics driver cannot draw a %sx%s picture. Use a smaller size."
                        .formatted(spec.width, spec.height));
            }
            samples = Math.max(1, GL33C.glGetInteger(GL33C.GL_SAMPLES));
        });
    }

    private void attach(int attachment, int format) {
        if (format == NONE) {
            return;
        }
        if (spec.samples > 1) {
            int buffer = GL33C.glGenRenderbuffers();
            renderbuffers.add(buffer);
            GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, buffer);
            GL33C.glRenderbufferStorageMultisample(
                    GL33C.GL_RENDERBUFFER, spec.samples, format, spec.width, spec.height);
            GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, 0);
            GL33C.glFramebufferRenderbuffer(GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_RENDERBUFFER, buffer);
        } else {
            boolean depth = attachment == GL33C.GL_DEPTH_ATTACHMENT;
            Texture texture = Texture.create(
                    GL33C.GL_TEXTURE_2D,
                    GL33C.GL_NEAREST,
                    () -> ImageUpload.allocate(GL33C.GL_TEXTURE_2D, format, spec.width, spec.height, depth));
            textures.add(texture);
            GL33C.glFramebufferTexture2D(GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_TEXTURE_2D, texture.id(), 0);
        }
    }

    public Spec spec() {
        return spec;
    }

    /** A driver may give more samples than were asked for. */
    public int samples() {
        return samples;
    }

    /** Copies the colour into the bound framebuffer of the same size, averaging samples. */
    public void copyToBound(boolean flip) {
        int before = GL33C.glGetInteger(GL33C.GL_READ_FRAMEBUFFER_BINDING);
        GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, id);
        GL33C.glBlitFramebuffer(
                0,
                0,
                spec.width,
                spec.height,
                0,
                flip ? spec.height : 0,
                spec.width,
                flip ? 0 : spec.height,
                GL33C.GL_COLOR_BUFFER_BIT,
                GL33C.GL_NEAREST);
        GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, before);
    }

    /** Copies the colour upside down into a 2D texture of the same size that someone else owns. */
    public void copyFlippedTo(int texture) {
        int target = GL33C.glGenFramebuffers();
        whileBound(target, spec.width, spec.height, () -> {
            GL33C.glFramebufferTexture(GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, texture, 0);
            copyToBound(true);
        });
        GL33C.glDeleteFramebuffers(target);
    }

    /** Reads the colour as 0xAARRGGBB words. */
    public void read(IntBuffer argb) {
        whileBound(() -> GL33C.glReadPixels(
                0, 0, spec.width, spec.height, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, argb));
    }

    /** The colour as SRGB8 or RGB_FLOAT, with OpenGL's row 0 first. */
    public Image toImage(PixelFormat format) {
        Image image = new Image(spec.width, spec.height, format);
        int channels = format.isHdr() ? GL33C.GL_RGB : GL33C.GL_BGRA;
        int type = format.isHdr() ? GL33C.GL_FLOAT : GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
        whileBound(() -> {
            for (int y = 0; y < spec.height; y++) {
                GL33C.glReadPixels(0, y, spec.width, 1, channels, type, image.row(y));
            }
        });
        return image;
    }

    public Texture color() {
        return textures.get(0);
    }

    public Texture depth() {
        return textures.get(textures.size() - 1);
    }

    /** Runs {@code work} with this framebuffer bound and the viewport covering it. */
    public void whileBound(Runnable work) {
        whileBound(id, spec.width, spec.height, work);
    }

    /** The same for any framebuffer object. The earlier binding and viewport come back afterwards. */
    public static void whileBound(int framebuffer, int width, int height, Runnable work) {
        int before = GL33C.glGetInteger(GL33C.GL_DRAW_FRAMEBUFFER_BINDING);
        int[] viewport = new int[4];
        GL33C.glGetIntegerv(GL33C.GL_VIEWPORT, viewport);
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
        GL33C.glViewport(0, 0, width, height);
        try {
            work.run();
        } finally {
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, before);
            GL33C.glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        }
    }

    @Override
    public void close() {
        GL33C.glDeleteFramebuffers(id);
        textures.forEach(Texture::close);
        renderbuffers.forEach(GL33C::glDeleteRenderbuffers);
    }
}
