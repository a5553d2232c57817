package dev.skywright.editor.viewport.present;

import dev.skywright.render.FrameStats;
import dev.skywright.render.Renderer;
import dev.skywright.render.gl.Readback;
import java.nio.IntBuffer;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** Reads each picture back and shows it through a JavaFX PixelBuffer. It works wherever JavaFX does. */
final class PixelBufferPresenter implements Presenter {
    private final ImageView view = new ImageView();
    private final Pane pane = new Pane(view);
    private final AtomicReference<@Nullable Delivery> newest = new AtomicReference<>();
    /** At most three are ever made: one being filled, one waiting, and one being shown. The context frees them. */
    private final Queue<Readback> spare = new ConcurrentLinkedQueue<>();

    private boolean stopped;
    private @Nullable PixelBuffer<IntBuffer> onScreen;

    private record Delivery(Readback owner, IntBuffer pixels, int width, int height, Runnable shown) {}

    PixelBufferPresenter() {
        view.setManaged(false);
        view.setSmooth(false);
    }

    @Override
    public String name() {
        return "pixelbuffer";
    }

    @Override
    public Node node() {
        return pane;
    }

    @Override
    public void present(Renderer.Picture picture, Consumer<FrameStats> shown) {
        int width = picture.pixels().spec().width();
        int height = picture.pixels().spec().height();
        Readback readback = Objects.requireNonNullElseGet(spare.poll(), Readback::new);
        readback.start(picture.pixels());
        IntBuffer pixels = readback.map();
        FrameStats stats = picture.stats();
        Delivery overtaken = newest.getAndSet(new Delivery(readback, pixels, width, height, () -> shown.accept(stats)));
        if (overtaken == null) {
            Platform.runLater(this::showNewest);
        } else {
            spare.add(overtaken.owner);
        }
    }

    @Override
    public void stop() {
        stopped = true;
    }

    // A PixelBuffer may be touched only on the JavaFX thread, and Prism may still read the old one after a resize.
    private void showNewest() {
        Delivery delivery = newest.getAndSet(null);
        if (delivery == null || stopped) {
            return;
        }
        int count = delivery.width * delivery.height;
        PixelBuffer<IntBuffer> target = onScreen;
        if (target == null || target.getWidth() != delivery.width || target.getHeight() != delivery.height) {
            target = new PixelBuffer<>(
                    delivery.width, delivery.height, IntBuffer.allocate(count), PixelFormat.getIntArgbPreInstance());
            onScreen = target;
            view.setImage(new WritableImage(target));
        }
        target.updateBuffer(buffer -> {
            buffer.getBuffer().put(0, delivery.pixels, 0, count);
            return null;
        });
        // A picture keeps its own size, so it is not stretched while the next one is on its way.
        view.setFitWidth(delivery.width / pane.getScene().getWindow().getOutputScaleX());
        view.setFitHeight(delivery.height / pane.getScene().getWindow().getOutputScaleY());
        spare.add(delivery.owner);
        delivery.shown.run();
    }
}
