package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.command.DeleteKey;
import dev.skywright.editor.document.SceneList;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;

/** The real window, given the keys and clipboards that Windows and macOS send. */
class SystemInputTest extends WindowTest {
    private static final int ORANGE = 0xFFE08020;

    private void send(EventType<KeyEvent> type, KeyCode code, boolean altDown) {
        interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new KeyEvent(type, "", code.isLetterKey() ? code.getChar() : "", code, false, false, altDown, false)));
    }

    /** JavaFX ends the letters' menu mode at a release without Alt, but not on Windows. This release leaves it on too. */
    private void releaseAltAsOnWindows() {
        send(KeyEvent.KEY_RELEASED, KeyCode.ALT, true);
    }

    private void dragWithAltReported() {
        Point2D at = inViewport(0.5, 0.2);
        Node viewport = lookup("#viewport").query();
        for (EventType<MouseEvent> type :
                List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED)) {
            interact(() -> Event.fireEvent(
                    viewport,
                    new MouseEvent(
                            type,
                            0,
                            0,
                            at.getX(),
                            at.getY(),
                            MouseButton.PRIMARY,
                            1,
                            false,
                            false,
                            true,
                            false,
                            true,
                            false,
                            false,
                            false,
                            false,
                            false,
                            null)));
        }
    }

    private List<Menu> menus() {
        return lookup(".menu-bar").<MenuBar>query().getMenus();
    }

    /** Presses a key, says whether a menu opened, and closes that. */
    private boolean opensAMenu(KeyCode code) {
        send(KeyEvent.KEY_PRESSED, code, false);
        boolean opened = onUi(() -> menus().stream().anyMatch(Menu::isShowing));
        send(KeyEvent.KEY_RELEASED, code, false);
        interact(() -> menus().forEach(Menu::hide));
        send(KeyEvent.KEY_PRESSED, KeyCode.ESCAPE, false);
        return opened;
    }

    @Test
    void altEntersTheMenusOnlyWhenItIsPressedAlone() {
        moveTo(inViewport(0.5, 0.2))
                .press(KeyCode.ALT)
                .press(MouseButton.PRIMARY)
                .moveBy(30, 0)
                .release(MouseButton.PRIMARY)
                .release(KeyCode.ALT);
        assertThat(opensAMenu(KeyCode.DOWN)).as("after a real Alt-drag").isFalse();
        push(KeyCode.ALT);
        assertThat(opensAMenu(KeyCode.DOWN)).as("after Alt alone").isTrue();
        push(KeyCode.ALT, KeyCode.E);
        await("Alt+E opened its menu", () -> menus().get(1).isShowing());
    }

    @Test
    void lettersOpenMenusOnWindowsOnlyAfterAltAlone() {
        Map<String, Runnable> uses = new LinkedHashMap<>();
        uses.put("a drag", () -> {
            dragWithAltReported();
            releaseAltAsOnWindows();
        });
        uses.put("a menu's item", () -> {
            releaseAltAsOnWindows();
            interact(() -> menus().stream()
                    .flatMap(menu -> menu.getItems().stream())
                    .filter(item -> "menu-recover".equals(item.getId()))
                    .forEach(item -> item.fire()));
        });
        uses.put("a later click", () -> {
            releaseAltAsOnWindows();
            clickOn(inViewport(0.5, 0.2));
        });
        Map<String, Boolean> opened = new LinkedHashMap<>();
        uses.put("nothing", this::releaseAltAsOnWindows);
        uses.forEach((name, use) -> {
            send(KeyEvent.KEY_PRESSED, KeyCode.ALT, true);
            use.run();
            opened.put(name, opensAMenu(KeyCode.E));
        });
        assertThat(opened)
                .isEqualTo(Map.of("a drag", false, "a menu's item", false, "a later click", false, "nothing", true));
    }

    @Test
    void aMacsDeleteKeyDeletesTheSelectionButNotFromATextBox() {
        interact(() -> models.workspace.open(Scene.starter(), null));
        interact(() -> document().select(item(SceneList.OBJECTS, 0)));
        int objects = document().scene().objects().size();
        settle();
        push(KeyCode.BACK_SPACE);
        assertThat(document().scene().objects()).hasSize(objects);

        interact(() -> DeleteKey.attach(stage.getScene().getRoot(), OperatingSystem.MACOS));
        TextField box = lookup(node ->
                        node instanceof TextField field && field.getText().equals("Mirror ball"))
                .query();
        clickOn(box).push(KeyCode.END).push(KeyCode.BACK_SPACE);
        assertThat(box.getText()).isEqualTo("Mirror bal");
        assertThat(document().scene().objects()).hasSize(objects);
        interact(lookup("#viewport").query()::requestFocus).push(KeyCode.BACK_SPACE);
        assertThat(document().scene().objects()).hasSize(objects - 1);
    }

    /** Eight pixels square, premultiplied as a system hands them over. */
    private static WritableImage bitmap(int left, int right) {
        WritableImage picture = new WritableImage(8, 8);
        int[] row = {left, left, left, left, right, right, right, right};
        picture.getPixelWriter().setPixels(0, 0, 8, 8, PixelFormat.getIntArgbPreInstance(), row, 0, 0);
        return picture;
    }

    private void paste(Map<DataFormat, Object> content) {
        interact(() -> models.workspace.open(Scene.DEFAULT, null));
        interact(() -> Clipboard.getSystemClipboard().setContent(content));
        push(KeyCode.CONTROL, KeyCode.V);
        settle();
    }

    private BufferedImage onlyPicture() {
        assertThat(Relinker.files(document().scene())).hasSize(1);
        return Skies.read(Relinker.files(document().scene()).get(0));
    }

    @Test
    void aBitmapWithoutAlphaIsOpaqueAndOneWithAlphaKeepsIt() {
        paste(Map.of(DataFormat.IMAGE, bitmap(ORANGE & 0xFFFFFF, 0)));
        assertThat(onlyPicture().getRGB(0, 0)).isEqualTo(ORANGE);
        assertThat(onlyPicture().getRGB(7, 7)).isEqualTo(0xFF000000);
        paste(Map.of(DataFormat.IMAGE, bitmap(ORANGE, 0)));
        assertThat(onlyPicture().getRGB(0, 0)).isEqualTo(ORANGE);
        assertThat(onlyPicture().getRGB(7, 7) >>> 24).isZero();
    }

    /** A real drag, from a small window that plays the browser. */
    private void drop(Map<DataFormat, Object> content) {
        interact(() -> models.workspace.open(Scene.DEFAULT, null));
        dropContent(content, inViewport(0.5, 0.5), () -> {});
    }

    @Test
    void anImageTagIsNeverDownloaded() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        server.start();
        try {
            String html = "<img src=\"http://127.0.0.1:" + server.getAddress().getPort() + "/sky.png\">";
            paste(Map.of(DataFormat.HTML, html));
            assertThat(requests).as("requests").hasValue(0);
            assertThat(models.notices.shown()).anyMatch(notice -> notice.text().contains("Copy image"));
            interact(() -> Clipboard.getSystemClipboard().getImage());
            assertThat(requests.getAndSet(0)).as("JavaFX's own requests").isPositive();

            drop(Map.of(DataFormat.HTML, html));
            assertThat(Relinker.files(document().scene())).isEmpty();
            // A browser's Copy image gives both.
            Map<DataFormat, Object> both = Map.of(DataFormat.HTML, html, DataFormat.IMAGE, bitmap(ORANGE, ORANGE));
            paste(both);
            assertThat(onlyPicture().getRGB(0, 0)).isEqualTo(ORANGE);
            drop(both);
            assertThat(onlyPicture().getRGB(0, 0)).isEqualTo(ORANGE);
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }
}
