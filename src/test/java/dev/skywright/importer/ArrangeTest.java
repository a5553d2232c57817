package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrangeTest {
    @TempDir
    Path folder;

    /** {@code move} is 0 to 3 quarter turns, plus 4 for a flip. */
    private static BufferedImage moved(BufferedImage picture, int move) {
        int last = picture.getWidth() - 1;
        BufferedImage flipped =
                move < 4 ? picture : Skies.picture(last + 1, last + 1, (x, y) -> picture.getRGB(last - x, y));
        return move % 4 == 0
                ? flipped
                : moved(Skies.picture(last + 1, last + 1, (x, y) -> flipped.getRGB(y, last - x)), move % 4 - 1);
    }

    private Path shuffleAndArrange(Path faces, Random random, boolean sidesUpright) {
        List<String> names = new ArrayList<>(List.of("kiwi", "fig", "lime", "date", "melon", "cherry"));
        Collections.shuffle(names, random);
        for (String face : Skies.FACES) {
            int move = sidesUpright && !face.endsWith("y") ? 0 : random.nextInt(8);
            Skies.write(
                    moved(Skies.read(faces.resolve(face + ".png")), move),
                    folder.resolve("puzzle/" + names.remove(0) + ".png"));
        }
        Run.ok("export", folder.resolve("puzzle"), "--arrange", "-o", folder.resolve("solved"));
        return folder.resolve("solved");
    }

    /** Whether the solution is the original under one of the 48 signed permutations of the axes, or one of the 4 yaws. */
    private static boolean isTurnOf(Path original, Path solved, boolean yawOnly) {
        List<BufferedImage> before = Skies.FACES.stream()
                .map(face -> Skies.read(original.resolve(face + ".png")))
                .toList();
        List<BufferedImage> after = Skies.FACES.stream()
                .map(face -> Skies.read(solved.resolve(face + ".png")))
                .toList();
        int size = before.get(0).getWidth();
        int[][] orders = {{0, 1, 2}, {2, 1, 0}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}};
        return IntStream.range(0, 48)
                .filter(turn -> !yawOnly || List.of(0, 5, 9, 12).contains(turn))
                .anyMatch(turn -> IntStream.range(0, 600).allMatch(probe -> {
                    int x = probe * 37 % size;
                    int y = probe * 91 / 7 % size;
                    double[] to = Skies.texelDirection(Skies.FACES.get(probe % 6), x, y, size);
                    double[] from = IntStream.range(0, 3)
                            .mapToDouble(axis -> to[orders[turn / 8][axis]] * (1 - 2 * (turn >> axis & 1)))
                            .toArray();
                    return Skies.difference(after.get(probe % 6).getRGB(x, y), Skies.lookUp(before, from)) <= 4;
                }));
    }

    @Test
    void aShuffledSkyIsSolvedAndStaysUprightIfItsSidesWere() {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 48);
        Random random = new Random(3);
        for (int round = 0; round < 10; round++) {
            assertThat(isTurnOf(sky, shuffleAndArrange(sky, random, round % 2 == 0), round % 2 == 0))
                    .as("round " + round)
                    .isTrue();
        }
        Skies.write(moved(Skies.read(folder.resolve("solved/py.png")), 1), folder.resolve("solved/py.png"));
        assertThat(isTurnOf(sky, folder.resolve("solved"), false))
                .as("the check can fail")
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "faces-posx-png",
                "faces-px-png-pisa",
                "faces-px-webp",
                "faces-right-left-jpg",
                "faces-mixed-case-ext",
                "faces-quake-tga-peak",
                "faces-panorama-0-5",
                "faces-numbered-space",
                "faces-ogre-cloudy-noon",
                "hcross-clouds",
                "vcross-mountain",
                "strip-1x6-ryfjallet",
                "dds-bgra8-mips"
            })
    void realSetsAreSolved(String name) {
        Path sky = folder.resolve("sky");
        Run.ok("export", Corpus.get(name), "--size", 256, "-o", sky);
        Random random = new Random(name.length());
        assertThat(isTurnOf(sky, shuffleAndArrange(sky, random, true), true))
                .as("upright")
                .isTrue();
        assertThat(isTurnOf(sky, shuffleAndArrange(sky, random, false), false)).isTrue();
    }

    @Test
    void aSetMadeForZUpComesOutUpright() throws IOException {
        JsonNode faces =
                inspect(Corpus.get("faces-right-left-bmp"), "--arrange").get("faces");
        assertThat(faces.at("/py/file").asText()).endsWith("top.bmp");
        assertThat(faces.at("/ny/file").asText()).endsWith("bottom.bmp");
    }

    private static JsonNode inspect(Path input, String flag) throws IOException {
        return new ObjectMapper()
                .readTree(Run.ok("inspect", input, "--json", flag).out());
    }

    @Test
    void aNamedSetIsWarnedOfAndNeverChangedUnasked() throws IOException {
        Path sky = Skies.directionFaces(folder.resolve("sky"), 48);
        Skies.write(moved(Skies.read(sky.resolve("py.png")), 1), sky.resolve("py.png"));
        assertThat(Run.ok("export", sky, "-o", folder.resolve("out")).err())
                .contains("4 bad seams", "Top/Right", "--arrange");
        assertThat(Skies.worstFaceError(folder.resolve("out"), sky)).isZero();
        assertThat(inspect(sky, "--sky=1").get("seams")).hasSize(12).allSatisfy(seam -> assertThat(
                        seam.get("bad").asBoolean())
                .isEqualTo(seam.get("faces").toString().contains("py")));
        Run.ok("export", sky, "--arrange", "-o", folder.resolve("out"));
        assertThat(Skies.worstFaceError(folder.resolve("out"), Skies::colour)).isZero();
    }

    @Test
    void whereFlatEdgesTieTheNamesWinAndTheConfidenceIsLow() {
        Path sky = Skies.faces(
                folder.resolve("sky"),
                32,
                to -> Math.abs(to[0]) + Math.abs(to[1]) + Math.abs(to[2]) < 1.5 ? Skies.colour(to) : 0xFF102030);
        assertThat(Run.ok("export", sky, "--arrange", "-o", folder.resolve("out"))
                        .err())
                .contains("in doubt", "50%");
        assertThat(Skies.worstFaceError(folder.resolve("out"), sky)).isZero();
    }

    @Test
    void healingBlendsAMismatchAwayWithinItsWidthAndLeavesTheFilesAlone() throws IOException {
        Path sky = Skies.faces(folder.resolve("sky"), 100, to -> Skies.grey(to[2] == 1 ? 160 : 100));
        byte[] front = Files.readAllBytes(sky.resolve("pz.png"));
        Path scene = folder.resolve("scene.json");
        Run.ok("import", sky, "-o", scene);
        Files.writeString(scene, Files.readString(scene).replace("\"heal\": 0", "\"heal\": 0.2"));
        Run.ok("export", scene, "--layout", "hcross", "-o", folder.resolve("out"));
        BufferedImage cross = Skies.read(folder.resolve("out/sky.png"));
        int mean = Skies.toSrgb8((Skies.toLinear(160 / 255.0) + Skies.toLinear(100 / 255.0)) / 2);
        assertThat(List.of(cross.getRGB(99, 150), cross.getRGB(100, 150))).containsOnly(Skies.grey(mean));
        assertThat(List.of(cross.getRGB(79, 150), cross.getRGB(120, 150)))
                .containsExactly(Skies.grey(100), Skies.grey(160));
        assertThat(Skies.worstError(cross.getSubimage(0, 100, 399, 100), (x, y) -> cross.getRGB(x + 1, y + 100)))
                .isLessThanOrEqualTo(4);
        assertThat(inspect(scene, "--sky=1").get("seams").findValuesAsText("bad"))
                .hasSize(12)
                .containsOnly("false");
        assertThat(sky.resolve("pz.png")).hasBinaryContent(front);
    }
}
