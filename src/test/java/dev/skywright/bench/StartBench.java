package dev.skywright.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes, from their start until a green pixel reaches the screen's memory; then their CPU time at rest. */
class StartBench {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    // The launcher archives its classes during these.
    private static final int REHEARSALS = 3;
    private static final int REST_SECONDS = 5;

    @TempDir
    Path folder;

    private final List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>());
    private final List<List<Double>> idle = List.of(new ArrayList<>(), new ArrayList<>());

    @Test
    void firstSkyFrame() throws IOException, InterruptedException {
        Path sky = Skies.write(Skies.picture(2048, 1024, (x, y) -> 0xFF00FF00), folder.resolve("sky.jpg"));
        List<List<String>> commands = List.of(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-cp",
                        "target/test-classes:target/app/lib/*:target/app/javafx/*",
                        BareWindow.class.getName()),
                List.of("./skywright", sky.toString()));
        Process server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-fbdir",
                        folder.toString(),
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24")
                .start();
        try {
            String display = ":" + server.inputReader().readLine();
            try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
                ByteBuffer screen =
                        file.map(FileChannel.MapMode.READ_ONLY, file.size() - 4L * WIDTH * HEIGHT, 4L * WIDTH * HEIGHT);
                for (int run = 0; run < 2 * (REHEARSALS + Figures.RUNS); run++) {
                    measure(commands.get(run % 2), run % 2, display, screen);
                }
            }
        } finally {
            server.destroy();
            server.waitFor();
        }
        seconds.forEach(all -> all.subList(0, REHEARSALS).clear());
        Figures.print("Editor, start to first sky frame; the peer is a bare JavaFX window");
        Figures.compare(seconds.get(0), seconds.get(1), "s");
        Figures.print(
                "  peer %8.2f  Skywright %8.2f  %% of a core at rest",
                Figures.median(idle.get(0)), Figures.median(idle.get(1)));
    }

    private void measure(List<String> command, int who, String display, ByteBuffer screen)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("DISPLAY", display);
        builder.environment()
                .put(
                        "XDG_STATE_HOME",
                        Files.createTempDirectory(folder, "state").toString());
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            while (!isGreen(screen)) {
                assertThat(process.isAlive() && System.nanoTime() - start < 120e9)
                        .as("it shows a window")
                        .isTrue();
                Thread.sleep(2);
            }
            seconds.get(who).add((System.nanoTime() - start) / 1e9);
            TimeUnit.SECONDS.sleep(2 * REST_SECONDS);
            long before = process.info().totalCpuDuration().orElseThrow().toMillis();
            TimeUnit.SECONDS.sleep(REST_SECONDS);
            idle.get(who)
                    .add((process.info().totalCpuDuration().orElseThrow().toMillis() - before) / 10.0 / REST_SECONDS);
        } finally {
            process.destroy();
            process.waitFor();
        }
        while (isGreen(screen)) {
            Thread.sleep(10);
        }
    }

    private static boolean isGreen(ByteBuffer screen) {
        int at = 4 * (150 * WIDTH + 800);
        return (screen.get(at + 1) & 0xFF) > 240 && (screen.get(at) & 0xFF) < 20 && (screen.get(at + 2) & 0xFF) < 20;
    }
}
