package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.editor.widget.Pictures;
import dev.skywright.image.Image;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The export dialog's comparison, with a real mouse and keys. */
class ExportDialogTest extends WindowTest {
    private Image half(int index) {
        settle();
        Parent comparison = lookup("#comparison").query();
        return onUi(() -> {
            comparison.getScene().getRoot().layout();
            return Pictures.fromFx(
                    ((ImageView) comparison.getChildrenUnmodifiable().get(index)).getImage());
        });
    }

    private String text(String query) {
        Label label = lookup(query).query();
        return onUi(label::getText);
    }

    private static void assertShows(Image view, BufferedImage face) {
        for (int at = 0; at < face.getWidth(); at += 3) {
            int offset = at - face.getWidth() / 2;
            assertThat(view.row(view.height() / 2 + offset)[view.width() / 2 + offset])
                    .isEqualTo(face.getRGB(at, at));
        }
    }

    @Test
    void theComparisonShowsTheTexelsThatAreThenWritten() {
        Path sky = Skies.noiseFaces(folder.resolve("sky"), 64, false);
        importFrom(sky);
        clickOn("#export").clickOn("More settings");
        settle();
        clickOn("#format .combo-box").clickOn("JPEG");
        await(
                "the error of JPEG",
                () -> lookup("#error").queryLabeled().getText().contains("dB"));
        clickOn("#zoomFull");
        // The middle of the three by two is between nx and pz, and Up and then Left leads from either to px.
        clickOn("#sheet");
        settle();
        push(KeyCode.UP);
        settle();
        push(KeyCode.LEFT);
        Image original = half(0);
        Image encoded = half(1);
        assertShows(original, Skies.read(sky.resolve("px.png")));

        clickOn("#comparison");
        for (int step = 0; step < 4; step++) {
            push(KeyCode.EQUALS);
        }
        assertThat(text("#zoom")).isEqualTo("1600%");
        Image enlarged = half(0);
        int[] row = enlarged.row(enlarged.height() / 2);
        assertThat(Arrays.stream(row).distinct().count())
                .as("texels are not blended")
                .isLessThanOrEqualTo(row.length / 16 + 2);
        drag("#comparison").dropBy(48, 0);
        assertThat(half(0).row(enlarged.height() / 2)[148]).isEqualTo(row[100]);

        enter("#output", folder.resolve("bundle").toString());
        clickOn("#confirm");
        await("exported", () -> !document().scene().exports().isEmpty());
        assertShows(encoded, Skies.read(folder.resolve("bundle/px.jpg")));
    }
}
