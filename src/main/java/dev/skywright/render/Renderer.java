package dev.skywright.render;

import dev.skywright.core.SkywrightException;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.context.GlContext;
import dev.skywright.render.context.GlContexts;
import dev.skywright.render.context.GlDriver;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.pass.DisplayPass;
import dev.skywright.render.pass.Eye;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.ObjectPass;
import dev.skywright.render.pass.SkyPass;
import java.nio.IntBuffer;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/** Owns a context and draws frames in it. It must be used and closed on the thread that made it. */
public final class Renderer implements AutoCloseable {
    private final GlContext context = GlContexts.open();
    private final GlDriver driver = GlDriver.of(context);
    private final Gpu gpu = new Gpu();

    /** A finished picture in 8-bit sRGB, top row first. It lasts until the next frame is drawn. */
    public record Picture(Framebuffer pixels, double milliseconds) {
        /** Copies the picture as 0xAARRGGBB words. */
        public void read(IntBuffer argb) {
            Framebuffer.Spec spec = pixels.spec();
            pixels.during(() -> GL33C.glReadPixels(
                    0, 0, spec.width(), spec.height(), GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, argb));
        }

        public Image toImage() {
            Image image = new Image(pixels.spec().width(), pixels.spec().height(), PixelFormat.SRGB8);
            IntBuffer argb = MemoryUtil.memAllocInt(image.width() * image.height());
            try {
                read(argb);
                for (int y = 0; y < image.height(); y++) {
                    argb.get(y * image.width(), image.row(y));
                }
                return image;
            } finally {
                MemoryUtil.memFree(argb);
            }
        }
    }

    public Renderer() {
        GL33C.glEnable(GL33C.GL_TEXTURE_CUBE_MAP_SEAMLESS);
    }

    public GlDriver driver() {
        return driver;
    }

    public Picture render(Frame frame) {
        if (Math.max(frame.width(), frame.height()) > driver.maxFrameSize()) {
            throw new SkywrightException("This graphics driver draws at most %s pixels a side, not %sx%s."
                    .formatted(driver.maxFrameSize(), frame.width(), frame.height()));
        }
        // Uploading a new sky is no part of a frame's time.
        gpu.sky(frame.sky());
        GL33C.glFinish();
        long start = System.nanoTime();
        Eye eye = Eye.of(frame.scene().camera(), (double) frame.width() / frame.height());
        Framebuffer light = gpu.framebuffer(
                new Framebuffer.Spec(frame.width(), frame.height(), GL33C.GL_RGBA16F, GL33C.GL_DEPTH_COMPONENT24, 1));
        float gain = frame.scene().sky().look().gain();
        light.during(() -> {
            GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
            new ObjectPass(frame.scene().objects(), frame.sky(), eye, gain).draw(gpu);
            new SkyPass(frame.sky(), eye, gain).draw(gpu);
        });
        Framebuffer pixels = gpu.framebuffer(
                new Framebuffer.Spec(frame.width(), frame.height(), GL33C.GL_RGBA8, Framebuffer.NONE, 1));
        pixels.during(() -> new DisplayPass(light, frame.scene().sky().toneCurve()).draw(gpu));
        // Waiting here makes a frame's time the time to draw it, and not just to queue it.
        GL33C.glFinish();
        gpu.sweep();
        checkErrors();
        return new Picture(pixels, (System.nanoTime() - start) / 1e6);
    }

    private static void checkErrors() {
        int error = GL33C.glGetError();
        if (error == GL33C.GL_OUT_OF_MEMORY) {
            throw new SkywrightException("The graphics driver ran out of memory. Use a smaller sky or picture.");
        }
        if (error != GL33C.GL_NO_ERROR) {
            throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
        }
    }

    @Override
    public void close() {
        gpu.close();
        context.close();
    }
}
