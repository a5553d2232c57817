package dev.skywright.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.skywright.bundle.Preset;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A picture is described by three directions of the editor's sky: those that its centre, its right and its top must
 * show, each as one of Right, Left, Up, Down, Front and Back.
 */
class PresetsTest {
    private static final int SMALL = 64;
    private static final int GOLDSRC_ONLY_SIZE = 256;
    private static final String CANONICAL = "RBU LFU URB DRF FRU BLU";
    private static final String RAW_RIGHT_HANDED = "RFU LBU URF DRB BRU FLU";
    private static final String QUAKE = "FRU BLU RBU LFU URB DRF";

    @TempDir
    Path folder;

    private int size;
    private Path sky;
    private Path out;

    @BeforeEach
    void makeSmallSky() {
        makeSky(SMALL);
    }

    private void makeSkyFor(String preset) {
        if (preset.equals("goldsrc")) {
            makeSky(GOLDSRC_ONLY_SIZE);
        }
    }

    private void makeSky(int faceSize) {
        size = faceSize;
        sky = Skies.directionFaces(folder.resolve(OS.WINDOWS.isCurrentOs() ? "a'b; #1" : "a\"b: #1"), size);
        out = folder.resolve("out");
    }

    static Stream<String> keys() {
        return Presets.ALL.stream().map(Preset::key);
    }

    static Stream<String> cubeKeys() {
        return Presets.ALL.stream()
                .filter(preset -> preset.forms().get(0).layout() != Layout.EQUIRECT)
                .map(Preset::key);
    }

    /** The web page is JPEG unless told otherwise. */
    private void exportWithoutLoss(String preset, Path output) {
        if (preset.equals("web")) {
            Run.ok("export", sky, "--preset", preset, "--format", "png", "-o", output);
        } else {
            Run.ok("export", sky, "--preset", preset, "-o", output);
        }
    }

    static Stream<String[]> mappings() {
        return Stream.of(
                new String[] {"generic", "%s.png", "px nx py ny pz nz", CANONICAL},
                new String[] {"opengl", "%s.png", "right left top bottom front back", CANONICAL},
                new String[] {"threejs", "%s.png", "px nx py ny pz nz", "LFU RBU ULF DLB BLU FRU"},
                new String[] {"babylon", "a_b_1_%s.png", "px nx py ny pz nz", CANONICAL},
                new String[] {"playcanvas", "%s.png", "px nx py ny pz nz", "LFU RBU ULF DLB BLU FRU"},
                new String[] {"cesium", "%s.png", "px nx py ny pz nz", "RDB LUB FRU BRD URB DLB"},
                new String[] {"web", "%s.png", "px nx py ny pz nz", CANONICAL},
                new String[] {"unity", "a_b_1_%s.png", "left right up down front back", CANONICAL},
                new String[] {"unity-hdrp", "a_b_1.png", "", CANONICAL},
                new String[] {"unreal", "a_b_1.dds", "", "FDR BUR RFD LFU UFR DBR"},
                new String[] {"godot", "a_b_1.png", "", CANONICAL},
                new String[] {"bevy", "a_b_1.ktx2", "", CANONICAL},
                new String[] {
                    "jmonkey", "Textures/Sky/a_b_1/%s.png", "west east north south up down", "LBU RFU BRU FLU ULB DLF"
                },
                new String[] {"libgdx", "a_b_1/%s.png", "px nx py ny pz nz", RAW_RIGHT_HANDED},
                new String[] {"filament", "a_b_1_skybox.ktx", "", RAW_RIGHT_HANDED},
                new String[] {"raylib", "a_b_1.png", "", CANONICAL},
                new String[] {"quake", "gfx/env/a_b_1_%s.tga", "rt lf ft bk up dn", QUAKE},
                new String[] {"quake3", "env/a_b_1_%s.tga", "rt lf ft bk up dn", QUAKE},
                new String[] {"goldsrc", "gfx/env/a_b_1%s.tga", "rt lf ft bk up dn", QUAKE},
                new String[] {"source", "materials/skybox/a_b_1%s.vtf", "rt lf ft bk up dn", QUAKE},
                new String[] {"source2", "materials/skybox/a_b_1.png", "", ". UFR . . BLU LFU FRU RBU . DFL . ."},
                new String[] {
                    "minecraft-panorama",
                    "assets/minecraft/textures/gui/title/background/panorama_%s.png",
                    "0 2 1 3 4 5",
                    QUAKE
                },
                new String[] {"optifine", "assets/minecraft/optifine/sky/world0/sky1.png", "", "DRF URB BLU LFU FRU RBU"
                },
                new String[] {
                    "minecraft-bedrock",
                    "a_b_1/textures/environment/overworld_cubemap/cubemap_%s.png",
                    "0 2 1 3 4 5",
                    QUAKE
                },
                new String[] {
                    "luanti", "textures/a_b_1_%s.png", "top bottom east west north south", "UBL DBR RBU LFU FRU BLU"
                },
                new String[] {"roblox", "Skybox%s.png", "Ft Lf Bk Rt Up Dn", "FRU RBU BLU LFU UFR DFL"});
    }

    private int expected(String axes, int x, int y) {
        double[] to = new double[3];
        double[] weights = {1, (2.0 * x + 1) / size - 1, 1 - (2.0 * y + 1) / size};
        for (int axis = 0; axis < 3; axis++) {
            int index = "RLUDFB".indexOf(axes.charAt(axis));
            to[index / 2] += weights[axis] * (index % 2 == 0 ? 1 : -1);
        }
        return Skies.colour(to);
    }

    /** Uncompressed texels are the last bytes of their file. {@code order} gives the places of red, green and blue. */
    private BufferedImage tail(Path file, int faces, int bytes, int... order) throws IOException {
        byte[] all = Files.readAllBytes(file);
        return Skies.picture(size, faces * size, (x, y) -> {
            int at = all.length - bytes * size * (faces * size - y) + bytes * x;
            return 0xFF000000
                    | (all[at + order[0]] & 0xFF) << 16
                    | (all[at + order[1]] & 0xFF) << 8
                    | all[at + order[2]] & 0xFF;
        });
    }

    private BufferedImage read(Path file) throws IOException {
        return switch (file.toString().replaceFirst(".*\\.", "")) {
            case "dds" -> tail(file, 6, 4, 2, 1, 0);
            case "ktx", "ktx2" -> tail(file, 6, 4, 0, 1, 2);
            case "vtf" -> tail(file, 1, 3, 2, 1, 0);
            // Read as id's engines do: bottom row first, whatever the header says.
            case "tga" -> {
                BufferedImage stored = tail(file, 1, 3, 2, 1, 0);
                yield Skies.picture(size, size, (x, y) -> stored.getRGB(x, size - 1 - y));
            }
            default -> Skies.read(file);
        };
    }

    @ParameterizedTest
    @MethodSource("mappings")
    void eachPictureShowsItsKnownDirections(String preset, String path, String stems, String directions)
            throws IOException {
        makeSkyFor(preset);
        Run.ok("export", sky, "--preset", preset, "--format", path.replaceFirst(".*\\.", ""), "-o", out);
        for (int index = 0; index < directions.split(" ", -1).length; index++) {
            if (directions.split(" ", -1)[index].equals(".")) {
                continue;
            }
            BufferedImage file = read(out.resolve(stems.isEmpty() ? path : path.formatted(stems.split(" ")[index])));
            int columns = file.getWidth() / size;
            BufferedImage cell = stems.isEmpty()
                    ? file.getSubimage(index % columns * size, index / columns * size, size, size)
                    : file;
            String axes = directions.split(" ")[index];
            assertThat(Skies.worstError(cell, (x, y) -> expected(axes, x, y)))
                    .as("picture " + index)
                    .isZero();
        }
        assertThat(mappings().map(row -> row[0]))
                .containsExactlyElementsOf(cubeKeys().toList());
    }

    @ParameterizedTest
    @CsvSource({
        "threejs, sky.png, 0.75",
        "unity, a_b_1_sky.png, 0.75",
        "aframe, sky.png, 0.25",
        "blender, a_b_1_sky.png, 0",
        "godot, a_b_1.png, 0.5",
        "jmonkey, Textures/Sky/a_b_1/sky.png, 0.25"
    })
    void aPanoramaIsRolledUntilTheCameraSeesTheFront(String preset, String file, double roll) {
        Run.ok("export", sky, "--preset", preset, "--layout", "equirect", "--format", "png", "-o", out);
        assertThat(Skies.worstError(
                        Skies.read(out.resolve(file)),
                        (x, y) -> Skies.colour(Skies.panoramaDirection(x - (int) (4 * size * roll), y, 4 * size))))
                .isLessThanOrEqualTo(1);
        Run.ok("export", out, "-o", folder.resolve("back"));
        assertThat(Skies.worstFaceError(folder.resolve("back"), Skies::colour)).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("cubeKeys")
    void aBundleImportsAgainByItsManifestOrWithFrom(String preset) throws IOException {
        makeSkyFor(preset);
        Path zip = folder.resolve("bundle.zip");
        exportWithoutLoss(preset, zip);
        assertThat(Run.ok("export", zip, "--format", "png", "-o", out).err()).isEmpty();
        assertThat(Skies.worstFaceError(out, sky)).isZero();
        Run.ok("export", zip, "--from", preset, "--format", "png", "-o", out);
        assertThat(Skies.worstFaceError(out, sky)).isZero();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its file names cannot hold quotes")
    void aNameFullOfPunctuationLeavesEverySidecarValid() throws IOException {
        List<Path> sidecars = new ArrayList<>();
        for (String preset : keys().toList()) {
            Run.ok("export", sky, "--preset", preset, "-o", folder.resolve(preset));
            try (Stream<Path> files = Files.walk(folder.resolve(preset))) {
                files.filter(file -> Files.isRegularFile(file)
                                && !file.toString().matches(".*\\.(png|jpg|exr|tga|dds|ktx2?|vtf)"))
                        .forEach(sidecars::add);
            }
        }
        for (Path file : sidecars) {
            assertThat(folder.relativize(file).toString()).matches("[\\w./-]+");
            if (file.toString().matches(".*\\.(json|mcmeta)")) {
                assertThat(new ObjectMapper().readTree(file.toFile()).toString())
                        .contains("\"a\\\"b: #1\"");
            } else {
                assertThat(Files.readString(file).replaceFirst("^# a\"b: \\\\#1\n", ""))
                        .as(file.toString())
                        .doesNotContain("a\"b", "{id}", "{ext}");
            }
        }
        JsonNode slots = new YAMLMapper()
                .readTree(folder.resolve("unity/a_b_1.mat").toFile())
                .at("/Material/m_SavedProperties/m_TexEnvs");
        JsonNode left = new YAMLMapper()
                .readTree(folder.resolve("unity/a_b_1_left.png.meta").toFile());
        assertThat(slots.findPath("_LeftTex").at("/m_Texture/guid").asText())
                .hasSize(32)
                .isEqualTo(left.get("guid").asText());
    }

    @ParameterizedTest
    @CsvSource({
        "--preset goldsrc --size 512, --size 256",
        "--preset quake3 --size 300, --size 256",
        "--preset unity --layout hcross, --layout faces",
        "--preset luanti --format tga, --format png",
        "--format png --pixel rgba16f, --format exr --pixel rgba16f",
        "--format dds --pixel uastc, --format ktx2 --pixel uastc",
        "--format dds --layout equirect, --layout faces --format dds",
        "--format dds --pixel bc7 --size 30, --size 32",
        "--format ktx2 --pixel etc1s+zstd, --pixel uastc",
        "--preset threeks, --preset threejs"
    })
    void theImpossibleIsRefusedWithTheNearestPossible(String flags, String nearest) {
        Run run = Run.of(Stream.concat(Stream.of("export", sky, "-o", out), Stream.of(flags.split(" ")))
                .toArray());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("nearest possible is " + nearest);
        assertThat(out).doesNotExist();
    }
}
