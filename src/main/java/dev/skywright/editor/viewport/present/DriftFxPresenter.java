package dev.skywright.editor.viewport.present;

import dev.skywright.render.FrameStats;
import dev.skywright.render.Renderer;
import dev.skywright.render.gl.Framebuffer;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Copies each picture into a texture of a DriftFX swapchain. */
final class DriftFxPresenter implements Presenter {
    private static final int IMAGES = 3;

    private final DriftFxLibrary drift;
    private final Object transfer;
    private final Node surface;
    private @Nullable Object swapchain;
    private Framebuffer.@Nullable Spec swapchainSize;

    DriftFxPresenter(DriftFxLibrary drift, String transferName) {
        this.drift = drift;
        surface = drift.surface();
        transfer = drift.constant("StandardTransferTypes", transferName);
    }

    @Override
    public String name() {
        return "driftfx";
    }

    @Override
    public Node node() {
        return surface;
    }

    @Override
    public void present(Renderer.Picture picture, Consumer<FrameStats> shown) {
        Object chain = swapchainFor(picture.pixels().spec());
        Object target = acquire(chain);
        // DriftFX expects OpenGL's bottom row first.
        picture.pixels().copyFlippedTo((Integer) drift.call("GLRenderer", "getGLTextureId", null, target));
        drift.call("Swapchain", "present", chain, target);
        FrameStats stats = picture.stats();
        Platform.runLater(() -> shown.accept(stats));
    }

    // Where JavaFX's side cannot open a shared texture, DriftFX prints the exception and leaves its surface empty.
    @Override
    public boolean showsPicture() {
        Bounds bounds = surface.getBoundsInParent();
        if (bounds.getWidth() < 1 || bounds.getHeight() < 1) {
            return true;
        }
        SnapshotParameters centre = new SnapshotParameters();
        centre.setFill(Color.TRANSPARENT);
        centre.setViewport(new Rectangle2D(bounds.getCenterX(), bounds.getCenterY(), 1, 1));
        return surface.snapshot(centre, null).getPixelReader().getColor(0, 0).getOpacity() > 0;
    }

    // The last swapchain is never disposed: that waits for JavaFX to draw, and a closed window does not.
    private Object swapchainFor(Framebuffer.Spec size) {
        if (swapchain == null || !size.equals(swapchainSize)) {
            if (swapchain != null) {
                drift.call("Swapchain", "dispose", swapchain);
            }
            Object config = drift.create(
                    "SwapchainConfig",
                    drift.create("Vec2i", size.width(), size.height()),
                    IMAGES,
                    drift.constant("PresentationMode", "MAILBOX"),
                    transfer);
            swapchain = drift.call(
                    "Renderer", "createSwapchain", drift.call("GLRenderer", "getRenderer", null, surface), config);
            swapchainSize = size;
        }
        return swapchain;
    }

    // Its blocking acquire would hang the GL thread for good if the other side has died.
    private Object acquire(Object chain) {
        for (int waited = 0; waited < patience().toMillis(); waited++) {
            Optional<?> target = (Optional<?>) drift.call("Swapchain", "tryAcquire", chain);
            if (target.isPresent()) {
                return target.get();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        throw new IllegalStateException("its swapchain stopped returning images");
    }
}
