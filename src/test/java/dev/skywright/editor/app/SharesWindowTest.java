package dev.skywright.editor.app;

import static dev.skywright.testing.disk.Projects.RED;
import static dev.skywright.testing.disk.Projects.panorama;
import static dev.skywright.testing.disk.Projects.sceneNaming;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.Scene;
import dev.skywright.testing.disk.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The real window, with a scene on a simulated Windows disk. */
class SharesWindowTest extends WindowTest {
    @Test
    void theSkyOnAShareShowsOnceFollowIsPressed() throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.windows()) {
            disk.write("//nas/skies/dusk.png", panorama(RED));
            Path scene = disk.write("C:/p/theirs.json", sceneNaming("//nas/skies/dusk.png"));
            disk.takeTouchedRoots();

            interact(() -> models.opening.open(scene));
            await("it asked", () -> models.notices.has("shares"));
            assertThat(viewportPicture().getRGB(9, 200)).isNotEqualTo(RED);
            assertThat(disk.takeTouchedRoots()).containsExactly("C:\\");

            clickOn("Follow");
            await("the notices went", () -> models.notices.shown().isEmpty());
            assertThat(viewportPicture().getRGB(9, 200)).isEqualTo(RED);
            interact(() -> models.workspace.open(Scene.DEFAULT, null));
        }
    }
}
