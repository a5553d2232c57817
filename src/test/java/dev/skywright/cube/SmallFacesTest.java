package dev.skywright.cube;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds faces that are drawn from a shrunk panorama to those from every pixel, which {@link EquirectTest} holds to mathematics. */
class SmallFacesTest {
    private static final int SIZE = 16;
    private static final int WIDTH = 4096;
    private static final int WHITE = 0xFFFFFF;

    private static IntBinaryOperator pattern(String name) {
        return switch (name) {
            case "noise" -> (x, y) -> new SplittableRandom(x + WIDTH * y).nextInt();
            case "checks" -> (x, y) -> (x / 101 + y / 67) % 2 * WHITE;
            case "stripes" -> (x, y) -> x * 16 / 33 % 2 * 0xFF0000 + y * 16 / 31 % 2 * 0xFF00 + (x + y) / 3 % 2 * 0xFF;
            case "stars" -> (x, y) -> x % 211 < 5 && y % 157 < 4 ? WHITE : 0;
            case "moon" -> (x, y) -> Math.hypot(x - 1250, y - 320) < 60 ? WHITE : 0x000410;
            default -> (x, y) -> y < 500 + 90 * Math.sin(x / 40.0) ? 0xC0D8FF : 0x506030;
        };
    }

    private static Image panorama(String name) {
        IntBinaryOperator colour = pattern(name);
        Image image = new Image(WIDTH, WIDTH / 2, PixelFormat.SRGB8);
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < WIDTH; x++) {
                image.row(y)[x] = 0xFF000000 | colour.applyAsInt(x, y);
            }
        }
        return image;
    }

    @ParameterizedTest
    @CsvSource({"noise,0", "checks,0", "stripes,0", "stars,0", "moon,0", "moon,25", "hills,0", "hills,40"})
    void staysWithinOneStep(String name, double pitch) {
        Image panorama = panorama(name);
        SkyRotation rotation = SkyRotation.of(pitch / 2, pitch, 0);
        Reprojector reprojector = new Reprojector(new Equirect(panorama), rotation, false);
        Cubemap cube = reprojector.cube(SIZE, Progress.NONE);
        for (Face face : Face.ALL) {
            Image whole = reprojector.draw(Projection.of(face), SIZE, Progress.NONE);
            for (int texel = 0; texel < SIZE * SIZE; texel++) {
                int found = cube.face(face).row(texel / SIZE)[texel % SIZE];
                int expected = whole.row(texel / SIZE)[texel % SIZE];
                for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                    int steps = (found >> shift & 0xFF) - (expected >> shift & 0xFF);
                    assertThat(steps).as("%s, texel %s", face, texel).isBetween(-1, 1);
                }
            }
        }
    }
}
