package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bench.Figures;
import dev.skywright.core.CacheStore;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.editor.repair.BrushKind;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** Behind scripts/soak: a long session on one 1024 px sky with water, strokes and the clock, in bounded memory. */
class MemorySoak extends WindowTest {
    private static final double MINUTES = Double.parseDouble(System.getProperty("soak.minutes", "30"));
    private static final int FACE_SIZE = 1024;
    private static final double MAX_RESIDENT_MEGABYTES = 2500;

    /** The most by which the median of the last third of the session may exceed that of the middle third. */
    private static final double MAX_GROWTH = 1.1;

    private final Random random = new Random(Long.getLong("soak.seed", 1));
    private final List<Double> resident = new ArrayList<>();

    @Test
    void residentMemoryStaysBounded() throws IOException, TimeoutException {
        NativeHeap.keepTrimmed();
        Path photo = Skies.directionPanorama(folder.resolve("panorama.jpg"), 4 * FACE_SIZE);
        SoakTools tools = new SoakTools(this, random, photo);
        interact(() -> {
            models.workspace.open(FlatSkies.day(1), null);
            models.layers.add(Layer.of(ImageSource.of(Panorama.of(photo, PanoramaKind.EQUIRECT)))
                    .withOpacity(0.3));
            models.layers.add(Layer.of(Water.DEFAULT));
        });
        long began = System.nanoTime();
        int edits = 0;
        for (int round = 0; (System.nanoTime() - began) / 60e9 < MINUTES; round++) {
            // Each round outdates some bakes half way, and lets the last one finish.
            for (int edit = 0; edit < 4; edit++) {
                boolean changed = (round + edit) % 2 == 0
                        ? tools.moveTheClock()
                        : tools.paint(BrushKind.values()[random.nextInt(BrushKind.values().length)]);
                edits += changed ? 1 : 0;
                sleep(random.nextInt(800));
            }
            WaitForAsyncUtils.waitFor(
                    10, TimeUnit.MINUTES, () -> onUi(() -> models.jobs.running().isEmpty() && loop.isIdle()));
            assertThat(onUi(() -> models.preview
                            .bakedProperty()
                            .get()
                            .orElseThrow()
                            .cube()
                            .size()))
                    .isEqualTo(FACE_SIZE);
            assertThat(folder.resolve("state/skywright.log")).doesNotExist();
            measure((System.nanoTime() - began) / 1e9, edits);
        }
        assertThat(megabytes("VmHWM")).as("peak resident megabytes").isLessThan(MAX_RESIDENT_MEGABYTES);
        int third = resident.size() / 3;
        assertThat(edits).as("edits that changed the sky").isGreaterThan(2 * resident.size());
        assertThat(third).as("a third of the rounds").isPositive();
        assertThat(Figures.median(resident.subList(resident.size() - third, resident.size())))
                .as("resident megabytes in the last third")
                .isLessThan(MAX_GROWTH * Figures.median(resident.subList(third, resident.size() - third)));
    }

    private void measure(double seconds, int edits) throws IOException {
        double now = megabytes("VmRSS");
        double peak = megabytes("VmHWM");
        resident.add(now);
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        Figures.print(
                "%4.0f s, %3d edits: %4.0f MB resident, peak %4.0f; heap %4.0f used of %4.0f; cache %4.0f",
                seconds,
                edits,
                now,
                peak,
                heap.getUsed() / 1e6,
                heap.getCommitted() / 1e6,
                CacheStore.SHARED.bytes() / 1e6);
    }

    private static double megabytes(String field) throws IOException {
        String status = Files.readString(Path.of("/proc/self/status"));
        return Long.parseLong(status.replaceFirst("(?s).*" + field + ":\\s*(\\d+).*", "$1")) * 1024 / 1e6;
    }
}
