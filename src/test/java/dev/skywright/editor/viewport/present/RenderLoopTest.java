package dev.skywright.editor.viewport.present;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.Frame;
import dev.skywright.render.FrameStats;
import dev.skywright.render.Renderer;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Whatever goes wrong with a presenter, the picture arrives through the plain one. */
@Tag("window")
class RenderLoopTest {
    private static final Frame RED = new Frame(
            Scene.DEFAULT,
            List.of(new ParallaxLayer(
                    Cubemap.of(face -> Image.filled(2, 2, PixelFormat.SRGB8, 1, 0, 0, 1)), 0, 0, SkyRotation.NONE)),
            Optional.empty(),
            Assets.NONE,
            8,
            8,
            0);

    private final CompletableFuture<Void> entered = new CompletableFuture<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private RenderLoop loop;

    private final class Broken implements Presenter {
        private final String fault;

        Broken(String fault) {
            this.fault = fault;
        }

        @Override
        public String name() {
            return "broken";
        }

        @Override
        public Node node() {
            return new Pane();
        }

        @Override
        public Duration patience() {
            return Duration.ofMillis(fault.equals("hangs") ? 500 : 60_000);
        }

        @Override
        public void present(Renderer.Picture picture, Consumer<FrameStats> shown) {
            entered.complete(null);
            switch (fault) {
                case "hangs" -> released.join();
                case "throws" -> throw new UnsatisfiedLinkError("no wglDXOpenDeviceNV");
                default -> {
                    FrameStats stats = picture.stats();
                    Platform.runLater(() -> shown.accept(stats));
                }
            }
        }

        @Override
        public boolean showsPicture() {
            return false;
        }
    }

    private static <T> T onUi(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, work);
    }

    private void start(String fault) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        loop = onUi(() -> {
            RenderLoop made = new RenderLoop(() -> new Presenters.Picked(new Broken(fault), "as asked", false), false);
            Pane root = new Pane();
            new Stage().setScene(new javafx.scene.Scene(root));
            made.presenterProperty().subscribe(picked -> root.getChildren()
                    .setAll(picked.presenter().node()));
            made.request(RED);
            return made;
        });
    }

    @AfterEach
    void stop() {
        released.complete(null);
        if (loop != null) {
            WaitForAsyncUtils.waitForAsyncFx(60_000, loop::close);
        }
    }

    @ParameterizedTest
    @CsvSource({"hangs, stopped answering", "throws, no wglDXOpenDeviceNV", "is blank, do not reach the window"})
    void aPresenterThatFailsIsReplaced(String fault, String reason) throws TimeoutException {
        start(fault);
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> onUi(loop::isIdle));
        Presenters.Picked picked = onUi(loop.presenterProperty()::get);
        assertThat(picked.failed()).isTrue();
        assertThat(picked.describe()).startsWith("pixelbuffer").contains(reason);
        ImageView view = (ImageView) picked.presenter().node().lookup("ImageView");
        assertThat(onUi(() -> view.getImage().getPixelReader().getArgb(4, 4))).isEqualTo(0xFFFF0000);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCaptureDoesNotWaitForEverBehindAPresenterThatHangs() throws TimeoutException {
        start("hangs");
        entered.join();
        try {
            // A slow machine may come here only after the restart, and then the call succeeds.
            assertThat(loop.call(Renderer::driver).version()).isNotEmpty();
        } catch (SkywrightException givenUp) {
            assertThat(givenUp).hasMessageContaining("had to be restarted");
        }
        assertThat(released).isNotDone();
        assertThat(loop.call(Renderer::driver).version()).isNotEmpty();
    }

    @Test
    void driftFxIsAskedForItsTransfersOnceItsSurfaceExists() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        StandInDriftFx.reset();
        Presenters.Picked picked =
                onUi(() -> Presenters.pick(PresenterChoice.AUTO, () -> new DriftFxLibrary(StandInDriftFx.PREFIX)));
        assertThat(picked.describe()).isEqualTo("driftfx (through NVDXInterop)");
    }
}
