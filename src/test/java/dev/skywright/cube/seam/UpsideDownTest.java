package dev.skywright.cube.seam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.PixelFormat;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Skies;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpsideDownTest {
    private static final int SIZE = 64;
    private static final int BLUE = 0x5080D0;
    private static final int NIGHT = 0x202028;
    private static final int EARTH = 0x786040;
    private static final int ROUGH = 25;

    /** One colour above the horizon and one below, each with a grain, and a slope that makes all edges differ. */
    private static ToIntFunction<double[]> world(int above, int grainAbove, int below, int grainBelow) {
        return to -> {
            double grain = Math.sin(29 * (to[0] + 0.3)) * Math.sin((31 * to[2]) + (27 * to[1]) + 1);
            double slope = (9 * to[0]) + (5 * to[2]);
            int shade = (int) Math.round(slope + (grain * (to[1] > 0 ? grainAbove : grainBelow)));
            return 0xFF000000 | ((to[1] > 0 ? above : below) + (0x010101 * shade));
        };
    }

    private static Map<Face, Borders> cube(ToIntFunction<double[]> sky, Orientation stored) {
        Map<Face, Borders> cube = new EnumMap<>(Face.class);
        for (Face face : Face.ALL) {
            Image image = new Image(SIZE, SIZE, PixelFormat.SRGB8);
            for (int y = 0; y < SIZE; y++) {
                for (int x = 0; x < SIZE; x++) {
                    image.row(y)[x] = sky.applyAsInt(Skies.texelDirection(face.key(), x, y, SIZE));
                }
            }
            cube.put(face, Borders.of(stored.apply(image)));
        }
        return cube;
    }

    private static Map<Face, Borders> seamlessAndUpsideDown(ToIntFunction<double[]> sky) {
        return cube(to -> sky.applyAsInt(new double[] {to[0], -to[1], to[2]}), Orientation.UPRIGHT);
    }

    private static void assertEachFaceIsFlippedBack(Arrangement solved) {
        Face.ALL.forEach(
                face -> assertThat(solved.moves().get(face)).isEqualTo(new Slot(face, Orientation.FLIP_VERTICAL)));
    }

    @ParameterizedTest
    @ValueSource(ints = {BLUE, NIGHT})
    void facesStoredUpsideDownAreFlippedBackThoughASwapNeedsNoTurn(int sky) {
        Map<Face, Borders> stored = cube(world(sky, 0, EARTH, ROUGH), Orientation.FLIP_VERTICAL);
        Arrangement solved = Arrangement.of(stored, true);
        assertEachFaceIsFlippedBack(solved);
        assertThat(solved.doubt()).isEmpty();
        assertThat(Arrangement.of(stored, false).moves().get(Face.PY).face()).isEqualTo(Face.PY);
    }

    @Test
    void aSeamlessCubeWithTheGroundOverheadIsNoticedAndTurnedOver() {
        Map<Face, Borders> stored = seamlessAndUpsideDown(world(BLUE, 0, EARTH, ROUGH));
        assertThat(Seams.of(stored).bad()).isEmpty();
        assertThat(Arrangement.looksUpsideDown(stored)).isTrue();
        assertThat(Arrangement.of(stored, true).moves().get(Face.PY).face()).isEqualTo(Face.NY);
    }

    @Test
    void weakEvidenceWinsOnlyWithTheNamesAndIsACloseCall() {
        ToIntFunction<double[]> aboveDarkSea = world(BLUE, 0, NIGHT, 0);
        Arrangement solved = Arrangement.of(cube(aboveDarkSea, Orientation.FLIP_VERTICAL), true);
        assertEachFaceIsFlippedBack(solved);
        assertThat(solved.doubt()).hasValueSatisfying(text -> assertThat(text).contains("close call"));

        Map<Face, Borders> inOrbit = seamlessAndUpsideDown(aboveDarkSea);
        Arrangement kept = Arrangement.of(inOrbit, true);
        assertThat(Arrangement.looksUpsideDown(inOrbit)).isFalse();
        assertThat(kept.moves().get(Face.PY).face()).isEqualTo(Face.PY);
        assertThat(kept.doubt()).hasValueSatisfying(text -> assertThat(text).contains("may be upside down"));
    }

    @Test
    void aLighterPoleSettlesADisputeBetweenNamesAndSidesEitherWay() {
        ToIntFunction<double[]> dusk = world(0x505868, 0, 0x282018, 0);
        assertEachFaceIsFlippedBack(Arrangement.of(cube(dusk, Orientation.FLIP_VERTICAL), true));

        Map<Face, Borders> misnamed = cube(dusk, Orientation.UPRIGHT);
        misnamed.put(Face.PY, misnamed.put(Face.NY, misnamed.get(Face.PY)));
        assertThat(Arrangement.of(misnamed, true).moves().get(Face.PY))
                .isEqualTo(new Slot(Face.NY, Orientation.UPRIGHT));
    }

    @Test
    void overrulingTheNamesWithNothingToShowForItIsSaid() {
        ToIntFunction<double[]> room = world(EARTH, ROUGH, 0x685040, ROUGH);
        assertThat(Arrangement.of(cube(room, Orientation.FLIP_VERTICAL), true).doubt())
                .hasValueSatisfying(text -> assertThat(text).contains("swapped"));
        assertThat(Arrangement.of(cube(room, Orientation.UPRIGHT), true).doubt())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "faces-numbered-space",
                "faces-px-webp",
                "faces-quake-tga-peak",
                "faces-compass-cloudbox",
                "dds-half-mips",
                "ktx-r11g11b10",
                "hcross-filled-corners"
            })
    void spaceRoomsAndSeasDoNotLookUpsideDown(String name) {
        SourceFiles sources = new SourceFiles();
        Sky sky = new Importer(sources, ImportOptions.DETECT)
                .open(List.of(Corpus.get(name)), Progress.NONE)
                .scene()
                .sky();
        Cubemap baked = new SkyBaker(sources).cube(sky, BakeSettings.export(128), Progress.NONE);
        Map<Face, Borders> cube = new EnumMap<>(Face.class);
        Face.ALL.forEach(face -> cube.put(face, Borders.of(baked.face(face))));
        assertThat(Arrangement.looksUpsideDown(cube)).isFalse();
    }
}
