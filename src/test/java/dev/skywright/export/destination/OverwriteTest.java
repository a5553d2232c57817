package dev.skywright.export.destination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.bundle.ManifestFile;
import dev.skywright.bundle.Names;
import dev.skywright.core.Progress;
import dev.skywright.export.ExportOptions;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import dev.skywright.testing.disk.Projects;
import dev.skywright.testing.disk.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an export keeps, through the command line and on the real disk. */
class OverwriteTest {
    @TempDir
    Path folder;

    private Path sky(String name, int argb) {
        return Skies.write(Skies.picture(32, 16, (x, y) -> y < 13 ? argb : Skies.grey(90)), folder.resolve(name));
    }

    private static Run export(Path input, Path output, String flags) {
        return Run.of(Stream.concat(
                        Stream.of("export", input, "-o", output),
                        Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    @Test
    void nothingThatTheJobReadsIsReplacedEvenByForce() throws IOException {
        Path day = sky("day.png", Projects.RED);
        Path zip = folder.resolve("sky.zip");
        Path out = folder.resolve("out");
        Path scene = folder.resolve("scene.json");
        Run.ok("export", day, "-o", zip);
        Run.ok("export", day, "-o", out);
        Scene textured = Projects.sceneOf(day)
                .withObjects(List.of(
                        SceneObject.of(Shape.BOX).withMaterial(Material.DEFAULT.withTexture(out.resolve("py.png")))));
        SceneFile.write(textured, scene);
        Files.writeString(folder.resolve("box.mtl"), "newmtl a\nmap_Kd out/nz.png\n");
        Path model = Files.writeString(
                folder.resolve("box.obj"),
                "mtllib box.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n");
        Map<String, String> before = Contents.of(folder);
        for (Run run : List.of(
                export(zip, zip, "--size 4 --force"),
                export(out, out, "--size 4 --force"),
                export(out, out, "--format jpg --force"),
                export(day, day, "--force"),
                export(scene, scene, "--force"),
                export(scene, out, "--force"),
                Run.of("export", day, model, "-o", out, "--force"))) {
            run.failedWith("this job reads");
        }
        assertThat(Contents.of(folder)).isEqualTo(before);
    }

    @Test
    void aBatchSparesWhatAnotherOfItsScenesReads() throws IOException {
        Path bundles = folder.resolve("bundles");
        Run.ok("export", sky("in/a.png", Projects.RED), "--layout", "equirect", "-o", bundles.resolve("a"));
        SceneFile.write(Projects.sceneOf(bundles.resolve("a/sky.png")), folder.resolve("in/b.json"));
        sky("in/a.png", Projects.BLUE);
        Run run = export(folder.resolve("in"), bundles, "--each --layout equirect --force");
        assertThat(run.err()).contains("sky.png", "this job reads");
        assertThat(Projects.colourOf(bundles.resolve("b/sky.png"))).isEqualTo(Projects.RED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id1", "pak.pk3"})
    void skiesShareAPlaceWithTheirOwnReadmeAndLightingMaps(String name) throws IOException {
        Path place = folder.resolve(name);
        String flags = "--preset quake --ibl-size 32";
        export(sky("day.png", Projects.RED), place, flags).succeeded();
        Map<String, String> days = Contents.of(place);
        days.remove("manifest.json");
        assertThat(export(sky("night.png", Projects.BLUE), place, flags)
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(Contents.of(place)).containsAllEntriesOf(days).containsKey("ibl_night/sh.json");
        assertThat(Contents.of(place).get("README_night.md"))
                .contains("`ibl_night/`")
                .doesNotContain("`ibl/");

        export(folder.resolve("day.png"), place, "--preset quake").succeeded();
        assertThat(Contents.of(place)).doesNotContainKey("ibl/sh.json").containsKey("ibl_night/sh.json");
        Run.of("inspect", place).failedWith("1 day, 2 night");
        export(place, folder.resolve("back"), "--each").succeeded();
        assertThat(Projects.colourOf(folder.resolve("back/day/px.png"))).isEqualTo(Projects.RED);
        assertThat(Projects.colourOf(folder.resolve("back/night/px.png"))).isEqualTo(Projects.BLUE);
    }

    @Test
    void theDaysOfTwoSkiesShareAFolderAndKeepTheirSettings() {
        Path place = folder.resolve("days");
        Scene air = Scene.DEFAULT.withSky(Sky.of(SunDisc.DEFAULT));
        SceneFile.write(air.withName("a very long name for a sky, one"), folder.resolve("one.json"));
        SceneFile.write(air.withName("a very long name for a sky, two"), folder.resolve("two.json"));
        String flags = "--preset unity --hours 9,12 --size 4";
        export(folder.resolve("one.json"), place, flags).succeeded();
        String meta = Contents.of(place).keySet().stream()
                .filter(path -> path.matches("0900/.*up.png.meta"))
                .findFirst()
                .orElseThrow();
        Contents.edit(place, meta, text -> text.replace("filterMode: 1", "filterMode: 0"));
        Map<String, String> first = Contents.of(place);
        first.remove("manifest.json");
        assertThat(export(folder.resolve("two.json"), place, flags).succeeded().err())
                .doesNotContain("replaced");
        assertThat(Contents.of(place)).containsAllEntriesOf(first).hasSize(2 * first.size() + 1);
        export(folder.resolve("one.json"), place, "--preset unity --hours 9 --size 64")
                .succeeded();
        assertThat(Contents.of(place).get(meta)).contains("filterMode: 0", "maxTextureSize: 64");
        assertThat(place.resolve("1200")).doesNotExist();
    }

    @Test
    void replacingAnotherSkySaysWhose() {
        Path out = folder.resolve("out");
        export(sky("day.png", Projects.RED), out, "").succeeded();
        assertThat(export(sky("night.png", Projects.BLUE), out, "").succeeded().err())
                .contains("\"day\"");
        assertThat(out.toFile().list()).hasSize(8);
        assertThat(out.resolve("manifest.json")).content().doesNotContain("others");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id1", "sky.pk3"})
    void anEditedScriptNeedsForceButOtherLineEndingsDoNot(String name) {
        Path place = folder.resolve(name);
        Path day = sky("day.png", Projects.RED);
        export(day, place, "--preset quake3").succeeded();
        Contents.edit(place, "scripts/day.shader", text -> text.replace("\n", "\r\n"));
        export(day, place, "--preset quake3").succeeded();
        Contents.edit(place, "scripts/day.shader", text -> text + "// mine\n");
        Contents.put(place, "maps/mine.bsp", "a map");
        export(day, place, "--preset quake3").failedWith("scripts/day.shader", "changed", "--force");
        export(day, place, "--preset quake3 --force").succeeded();
        assertThat(Contents.of(place)).containsEntry("maps/mine.bsp", "a map");
        assertThat(Contents.of(place).get("scripts/day.shader")).doesNotContain("mine");
    }

    @Test
    void aRefusalNamesTheFilesThatWouldBeLost() {
        Path out = folder.resolve("out");
        Path day = sky("day.png", Projects.RED);
        export(day, out, "").succeeded();
        Contents.putAll(out, Map.of("px.png", "mine", "README.md", "mine"));
        export(day, out, "").failedWith("px.png in", "as would README.md.");
        Contents.put(out, "nz.png", "mine");
        export(day, out, "").failedWith("px.png in", "as would nz.png and README.md.");
        export(day, out, "--force --ibl-size 32 --format png").succeeded();
        Contents.of(out).keySet().stream()
                .filter(path -> path.startsWith("ibl/irradiance") || path.matches("..\\.png"))
                .forEach(path -> Contents.put(out, path, "mine"));
        export(day, out, "--ibl-size 32 --format png").failedWith("pz.png, nz.png and 6 more files.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out.zip"})
    void aFileThatIsChangedDuringTheBakeIsSeen(String name) {
        Path place = folder.resolve(name);
        Scene scene = Projects.sceneOf(sky("day.png", Projects.RED));
        Projects.export(scene, place);
        AtomicBoolean edited = new AtomicBoolean();
        Progress editsMeanwhile = fraction -> {
            if (fraction > 0.5 && !edited.getAndSet(true)) {
                Contents.put(place, "px.png", "mine");
            }
        };
        assertThatThrownBy(() -> Projects.exporter(new SourceFiles())
                        .export(scene, ExportTarget.DEFAULT.withOutput(place), ExportOptions.DEFAULT, editsMeanwhile))
                .isInstanceOf(OverwriteRefused.class);
        assertThat(Contents.of(place)).containsEntry("px.png", "mine");
    }

    @Test
    void aGamesFolderNeedsForceOnceAndKeepsItsFilesWhereTheyAre() throws IOException {
        Path game = folder.resolve("game");
        Contents.putAll(game, Map.of("README.md", "the game's", "pak0.pak", "data"));
        Object inode = Files.getAttribute(game.resolve("pak0.pak"), "fileKey");
        Path elsewhere = Files.createDirectory(folder.resolve("textures"));
        Links.symbolic(game.resolve("gfx"), elsewhere);
        Path day = sky("day.png", Projects.RED);
        export(day, game, "--preset quake").failedWith("None of them would be replaced", "--force");
        export(day, game, "--preset quake --force").succeeded();
        export(day, game, "--preset quake --size 4").succeeded();
        assertThat(game.resolve("README.md")).hasContent("the game's");
        assertThat(game.resolve("gfx")).isSymbolicLink();
        assertThat(elsewhere.resolve("env/day_up.tga")).isNotEmptyFile();
        assertThat(Files.getAttribute(game.resolve("pak0.pak"), "fileKey")).isEqualTo(inode);
    }

    @Test
    void aSecondProcessWaitsForTheFirst() throws IOException, InterruptedException {
        Path out = folder.resolve("id1");
        export(sky("day.png", Projects.RED), out, "--preset quake").succeeded();
        Process second;
        try (Destination first = Destination.open(out, Progress.NONE)) {
            Files.writeString(first.staging().resolve("work"), "under way");
            Path leftover = Files.createDirectory(folder.resolve(".skywright-export-0.tmp"));
            second = new ProcessBuilder(
                            Run.command("export", sky("night.png", Projects.BLUE), "--preset", "quake", "-o", out))
                    .start();
            // It sweeps the leftover just before it asks for the lock.
            while (Files.exists(leftover) && second.isAlive()) {
                Thread.sleep(10);
            }
            assertThat(second.waitFor(500, TimeUnit.MILLISECONDS)).isFalse();
            assertThat(first.staging().resolve("work")).exists();
        }
        assertThat(second.waitFor()).isZero();
        assertThat(Contents.of(out))
                .containsKeys("gfx/env/day_up.tga", "gfx/env/night_up.tga")
                .hasSize(15);
    }

    @Test
    void aKillAtEveryStepIsUndoneAndALaterEditStays() throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.windows()) {
            Scene red = Projects.sceneOf(disk.write("red.png", Projects.panorama(Projects.RED)));
            Scene blue = Projects.sceneOf(disk.write("blue.png", Projects.panorama(Projects.BLUE)));
            int mixes = 0;
            for (long changes = 0, tried = 1; changes <= tried; changes++) {
                Path out = Projects.export(red, disk.getPath("C:/out" + changes));
                Map<String, String> expected = Contents.of(out);
                tried = disk.killAfter(changes, () -> Projects.export(blue, out));
                if (Files.exists(out.resolve(ManifestFile.PENDING))) {
                    mixes++;
                    assertThatThrownBy(() -> Projects.open(out)).hasMessageContaining("has not finished");
                    Contents.put(out, "py.png", "mine");
                    expected.put("py.png", "mine");
                    Destination.open(out, Progress.NONE).close();
                    assertThat(Contents.of(out)).isEqualTo(expected);
                }
            }
            assertThat(mixes).isGreaterThan(12);
        }
    }

    @Test
    void aLoneFileIsRenewedUntilSomeoneChangesIt() throws IOException {
        Path file = folder.resolve("new/sky.png");
        export(sky("day.png", Projects.RED), file, "").succeeded();
        assertThat(export(sky("day.png", Projects.BLUE), file, "").succeeded().err())
                .isEmpty();
        assertThat(Projects.colourOf(file)).isEqualTo(Projects.BLUE);
        assertThat(export(sky("night.png", Projects.RED), file, "").succeeded().err())
                .contains("\"day\"");
        Files.writeString(file, "mine");
        export(folder.resolve("night.png"), file, "").failedWith("--force");
        assertThat(file).hasContent("mine");
        assertThat(file.getParent().toFile().list()).containsExactly("sky.png");
    }

    @Test
    void namesThatLoseLettersStayDistinct() {
        List<String> ids = Stream.of(
                        "夕焼け",
                        "青空",
                        "Закат",
                        "sky 🌙",
                        "sky ☀",
                        "kloofendal_48d_partly_cloudy_2k",
                        "kloofendal_48d_partly_cloudy_4k")
                .map(name -> Names.idOf(name, ""))
                .toList();
        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z][a-z0-9_]{0,23}"));
        assertThat(Names.idOf("Crépuscule – d’été", "")).isEqualTo("crepuscule_d_ete");
    }

    /** Engines refer to a sky by its file names, which an earlier release cut differently. */
    @Test
    void aSkyKeepsTheFileNamesThatItHasInAPlace() throws IOException {
        Path out = folder.resolve("id1");
        export(sky("sky.png", Projects.RED), out, "--preset quake").succeeded();
        Ownership.rename(out, "sky", "夕焼け");
        Set<String> names = Contents.of(out).keySet();
        assertThat(export(sky("夕焼け.png", Projects.BLUE), out, "--preset quake")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(Contents.of(out).keySet()).isEqualTo(names);
    }
}
