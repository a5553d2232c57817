package dev.skywright.cube.seam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForeignFaceTest {
    private static final int SIZE = 32;

    private static Borders borders(BufferedImage picture) {
        Image image = Image.opaqueSrgb8(SIZE, SIZE);
        for (int y = 0; y < SIZE; y++) {
            picture.getRGB(0, y, SIZE, 1, image.row(y), 0, SIZE);
        }
        return Borders.of(image);
    }

    private static Map<Face, Borders> sky(ToIntFunction<double[]> colour) {
        Map<Face, Borders> faces = new EnumMap<>(Face.class);
        Face.ALL.forEach(face -> faces.put(face, borders(Skies.face(Skies.FACES.get(face.ordinal()), SIZE, colour))));
        return faces;
    }

    /** A clear sky whose sides differ only by grain, so that they fit each other in any order. */
    private static Map<Face, Borders> clearSky(Random random) {
        return sky(to -> Skies.grey((int) (128 + 100 * to[1] / Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]))
                + random.nextInt(4)));
    }

    private static Borders foreign(Random random) {
        int base = random.nextInt() & 0x7F7F7F;
        int across = 1 + random.nextInt(3) << 8 * random.nextInt(3);
        int down = 1 << 8 * random.nextInt(3);
        return borders(Skies.picture(SIZE, SIZE, (x, y) -> 0xFF000000 | (base + x * across + y * down)));
    }

    @ParameterizedTest
    @EnumSource(Face.class)
    void theFacesThatFitStay(Face odd) {
        Random random = new Random(odd.ordinal());
        for (int round = 0; round < 4; round++) {
            Map<Face, Borders> faces = round % 2 == 0 ? sky(Skies::colour) : clearSky(random);
            faces.put(odd, foreign(random));
            Arrangement solved = Arrangement.of(faces, round < 2);
            assertThat(Face.ALL).filteredOn(face -> face != odd).allSatisfy(face -> assertThat(
                            solved.moves().get(face))
                    .isEqualTo(new Slot(face, Orientation.UPRIGHT)));
        }
    }

    @Test
    void aTurnedFaceIsStillMendedBesideAForeignOne() {
        Map<Face, Borders> faces = sky(Skies::colour);
        faces.put(Face.NZ, foreign(new Random(1)));
        faces.put(Face.PZ, sky(Skies::colour).get(Face.PZ).moved(new Orientation(2, false)));
        Map<Face, Slot> moves = Arrangement.of(faces, false).moves();
        assertThat(moves.get(Face.PZ)).isEqualTo(new Slot(Face.PZ, new Orientation(2, false)));
        assertThat(List.of(Face.PX, Face.NX, Face.PY, Face.NY))
                .allSatisfy(face -> assertThat(moves.get(face)).isEqualTo(new Slot(face, Orientation.UPRIGHT)));
    }
}
