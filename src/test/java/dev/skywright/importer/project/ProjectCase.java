package dev.skywright.importer.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.layer.Layer;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Builds small projects, and opens them through the command line. */
abstract class ProjectCase {
    static final int SIZE = 16;

    @TempDir
    Path folder;

    /** A sky that is smooth, and has another colour in every direction. */
    static int sky(double[] to) {
        return Skies.ramp(to, 0.4);
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }

    Path picture(String path, int width, int height, IntBinaryOperator argb) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Skies.write(Skies.picture(width, height, argb), folder.resolve(path));
    }

    /** A panorama of any shape, with pz at its centre. */
    Path panorama(String path, int width, int height) throws IOException {
        return picture(path, width, height, (x, y) -> sky(direction((x + 0.5) / width, (y + 0.5) / height)));
    }

    static double[] direction(double u, double v) {
        double longitude = 2 * Math.PI * (u - 0.5);
        double ring = Math.sin(Math.PI * v);
        return new double[] {ring * Math.sin(longitude), Math.cos(Math.PI * v), ring * Math.cos(longitude)};
    }

    /** Rows of faces such as "px nx / py ny", in cells of the size given. A dot is an empty cell. */
    Path grid(String path, String cells, int width, int height) throws IOException {
        String[][] rows =
                Stream.of(cells.split(" / ", -1)).map(row -> row.split(" ", -1)).toArray(String[][]::new);
        return picture(path, width * rows[0].length, height * rows.length, (x, y) -> {
            String face = rows[y / height][x / width];
            return face.equals(".")
                    ? Skies.grey(0)
                    : sky(Skies.direction(
                            face, 2 * (x % width + 0.5) / width - 1, 2 * (y % height + 0.5) / height - 1));
        });
    }

    /** Exports with no warning, and returns the worst error in 8-bit steps. */
    int error(ToIntFunction<double[]> expected, Object... inputs) throws IOException {
        Path out = Files.createTempDirectory(folder, ".out");
        Run run = Run.ok(
                Stream.concat(Stream.of("export", "--size", SIZE, "--format", "png", "-o", out), Stream.of(inputs))
                        .toArray());
        assertThat(run.err()).isEmpty();
        return Skies.worstFaceError(out, expected);
    }

    List<Layer> layers(Path input, String sky) {
        return new Importer(new SourceFiles(), new ImportOptions("", false, sky))
                .open(List.of(input), Progress.NONE)
                .scene()
                .sky()
                .layers();
    }

    Path zip(Path root, String name) throws IOException {
        Path zip = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(root.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return zip;
    }

    static String refusal(Object input) {
        Run run = Run.of("inspect", input);
        assertThat(run.exit()).as(run.out()).isEqualTo(1);
        return run.err();
    }

    static ToIntFunction<double[]> scaled(ToIntFunction<double[]> sky, double... factors) {
        return to -> {
            int colour = 0xFF;
            for (int channel = 0; channel < 3; channel++) {
                double light = Skies.toLinear((sky.applyAsInt(to) >> (16 - 8 * channel) & 0xFF) / 255.0);
                colour = colour << 8 | Skies.toSrgb8(Math.min(1, light * factors[channel]));
            }
            return colour;
        };
    }
}
