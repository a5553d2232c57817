package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.skywright.core.Progress;
import dev.skywright.core.io.FileNames;
import dev.skywright.importer.evidence.PictureShape;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which skies a folder is said to hold. */
class SkyListingTest {
    @TempDir
    Path folder;

    private List<String> listed() {
        return catchThrowableOfType(SeveralSkies.class, () -> open("")).choices();
    }

    private FoundSky open(String sky) {
        return new Importer(new SourceFiles(), new ImportOptions("", false, sky))
                .findSky(List.of(folder), Progress.NONE);
    }

    private Path write(String path, BufferedImage picture) {
        return Skies.write(picture, folder.resolve(path));
    }

    private static BufferedImage grid(int side, String... rows) {
        return Skies.picture(rows[0].split(" ", -1).length * side, rows.length * side, (x, y) -> {
            String face = rows[y / side].split(" ", -1)[x / side];
            return face.equals(".") ? 0xFF000000 : Skies.colour(Skies.texelDirection(face, x % side, y % side, side));
        });
    }

    private static BufferedImage panorama(int width) {
        return Skies.picture(width, width / 2, (x, y) -> Skies.colour(Skies.panoramaDirection(x, y, width)));
    }

    private static BufferedImage whole(String kind) {
        return switch (kind) {
            case "cross" -> grid(16, ". py . .", "nx pz px nz", ". ny . .");
            case "strip" -> grid(16, "px nx py ny pz nz");
            case "stereo" -> {
                BufferedImage eye = panorama(64);
                yield Skies.picture(64, 64, (x, y) -> eye.getRGB(x, y % 32));
            }
            default -> panorama(64);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "cross, day_%d, 1, 6",
        "cross, day_%02d, 1, 8",
        "cross, day_%02d, 0, 30",
        "strip, %d, 0, 7",
        "panorama, panorama_%d, 0, 6",
        "panorama, panorama_%d, 1, 4",
        "stereo, day%d, 1, 6",
        "dds, day%d, 1, 6"
    })
    void numberedSkiesAreNeverFaces(String kind, String pattern, int first, int count, @TempDir Path other)
            throws IOException {
        Path sky = Skies.write(whole(kind), other.resolve("sky.png"));
        if (kind.equals("dds")) {
            Run.ok("export", sky, "--format", "dds", "-o", other.resolve("out"));
            sky = other.resolve("out/sky.dds");
        }
        for (int number = first; number < first + count; number++) {
            Files.copy(sky, folder.resolve(pattern.formatted(number) + "." + FileNames.extension(sky)));
        }
        List<String> listed = listed();
        assertThat(listed).hasSize(count);
        assertThat(new SeveralSkies(folder, listed).text().lines()).hasSize(count > 5 ? count + 2 : 2);
    }

    @Test
    void fiveSkiesAndAStrayAreNotSixFaces() {
        for (int number = 1; number <= 5; number++) {
            write(number + ".png", whole("cross"));
        }
        write("6.png", Skies.face("pz", 16, Skies::colour));
        assertThat(listed()).hasSize(5);
    }

    @Test
    void aSetInSeveralFormatsIsOneSky() {
        for (String name : List.of("dawn", "dusk")) {
            for (String side : List.of("rt", "lf", "up", "dn", "ft", "bk")) {
                Path face = write(name + side + ".png", Skies.face("pz", 8, Skies::colour));
                Run.tool("convert", face, folder.resolve(name + side + ".bmp")).succeeded();
            }
        }
        assertThat(listed()).containsExactly("dawn (8 px faces)", "dusk (8 px faces)");

        assertThat(open("dusk").source().files())
                .extracting(FileNames::extension)
                .containsOnly("png");
    }

    @Test
    void aLoneTileWithASkysNameIsTheFoldersSky(@TempDir Path out) {
        Random random = new Random(1);
        for (String name : List.of("grit.png", "skybox.png")) {
            write(name, Skies.picture(64, 64, (x, y) -> Skies.grey(random.nextInt(60) == 0 ? 200 : 20)));
        }
        assertThat(open("").source().files()).containsOnly(folder.resolve("skybox.png"));
        assertThat(Run.ok("export", "--each", folder, "-o", out).err()).contains("grit.png: was skipped");
        assertThat(out.resolve("skybox")).exists();
    }

    @Test
    void spritesAreNotNamedAsSkies() {
        write("dawn.png", panorama(64));
        write(
                "art/sheet.png",
                Skies.picture(300, 200, (x, y) -> Math.hypot(x - 150, y - 100) < 90 ? Skies.grey(60 + x / 2) : -1));
        assertThat(open("").warnings()).isEmpty();
    }

    @Test
    void aSunsGlowIsNoCrossWithMargins() {
        Path sun = write(
                "sky/sun.png",
                Skies.picture(
                        256,
                        256,
                        (x, y) -> (int) (255 * Math.max(0, 1 - Math.hypot((x - 128) / 75.0, (y - 128) / 100.0))) << 24
                                | 0xFFEE88));
        SourceFiles sources = new SourceFiles();
        SkyFinder finder = new SkyFinder(sources, new FaceBorders(sources), ImportOptions.DETECT);
        assertThat(finder.surveyed(List.of(sun))).isEmpty();
    }

    @Test
    void theListHasSubfoldersAndSizes() {
        write("dawn.png", panorama(64));
        write("dusk.png", whole("cross"));
        write("large/dawn.png", panorama(128));
        Skies.directionFaces(folder.resolve("old/noon"), 8);
        Run.ok("export", folder.resolve("dusk.png"), "-o", folder.resolve("out"));
        assertThat(listed())
                .containsExactly(
                        FileNames.name(folder) + "/dawn.png (64x32)",
                        "dusk (64x48)",
                        "large/dawn.png (128x64, in large)",
                        "noon (8 px faces, in old/noon)");
        assertThat(open("large/dawn.png").source().files()).containsExactly(folder.resolve("large/dawn.png"));
    }

    @Test
    void aFoldersOneSkyStillOpensAndNamesThoseBelow() {
        write("dawn.png", panorama(64));
        write("more/dusk.png", panorama(128));
        assertThat(open("").name()).isEqualTo("dawn");
        assertThat(open("").warnings()).singleElement().asString().contains("dusk (128x64, in more)");
        assertThat(open("2").name()).isEqualTo("dusk");
        assertThat(open("2").warnings()).isEmpty();
    }

    @Test
    void aGamesFolderListsItsSkiesAndNotItsTextures() throws IOException {
        Random random = new Random(1);
        Path icon = write("ui/icon.png", Skies.picture(16, 8, (x, y) -> Skies.grey(x * y)));
        for (int number = 0; number < 200; number++) {
            Files.copy(icon, icon.resolveSibling("item_" + number + ".png"));
        }
        write("title.png", Skies.picture(256, 128, (x, y) -> Skies.grey(x)));
        write(
                "art/bricks.png",
                Skies.picture(256, 128, (x, y) -> Skies.grey((x + 8 + y / 16 * 16) % 32 * 4 + y % 16 * 6)));
        write(
                "art/button.png",
                Skies.picture(256, 128, (x, y) -> Math.hypot(x - 128, y - 64) < 50 ? -1 : Skies.grey(y)));
        write("art/photo.png", Skies.picture(256, 192, (x, y) -> Skies.grey((x + y) / 2)));
        write("art/sheet.png", Skies.picture(192, 128, (x, y) -> Math.hypot(x % 64 - 32, y % 64 - 32) < 20 ? -1 : 0));
        write("sky/cloud.png", Skies.picture(256, 128, (x, y) -> Math.hypot(x - 128, y - 64) < 50 ? -1 : 0));
        write("scene/ReflectionProbe-0.png", grid(32, "px nx py ny pz nz"));
        String[] sides = "right left top bottom front back".split(" ", -1);
        for (int face = 0; face < 6; face++) {
            write(
                    "art/crate_" + sides[face] + ".png",
                    Skies.picture(128, 128, (x, y) -> Skies.grey(x % 127 * (y % 127) == 0 ? 90 : 180)));
            write(
                    "art/void_" + sides[face] + ".png",
                    Skies.picture(128, 128, (x, y) -> Skies.grey(random.nextInt(60) == 0 ? 200 : 0)));
        }
        write("art/valley.png", panorama(256));
        write("levels/one/backdrop.png", grid(32, ". py . .", "nx pz px nz", ". ny . ."));
        write("sky/plain.png", Skies.picture(64, 32, (x, y) -> Skies.grey(4 * y)));
        assertThat(listed())
                .containsExactly(
                        "void (128 px faces, in art)",
                        "valley (256x128, in art)",
                        "backdrop (128x96, in levels/one)",
                        "plain (64x32, in sky)");
        assertThat(new SkyList(
                                List.of(folder),
                                folder.resolve("out"),
                                new SourceFiles(),
                                ImportOptions.DETECT,
                                Progress.NONE)
                        .entries())
                .extracting(SkyList.Entry::name)
                .containsExactlyInAnyOrder("void", "valley", "backdrop", "plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "tga", "bmp", "gif", "tif", "hdr", "dds", "psd"})
    void aHeaderGivesTheSizeWithoutDecoding(String extension) throws IOException {
        Path file = folder.resolve("other." + extension);
        Run.tool("convert", write("plain.png", panorama(400)), "-resize", "400x300!", file);
        // Without its second half, the file cannot be decoded. A TIFF's header comes last.
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, extension.equals("tif") ? bytes : Arrays.copyOf(bytes, bytes.length / 2));
        assertThat(PictureShape.of(file, new SourceFiles())).contains(new PictureShape(400, 300, false));
    }
}
