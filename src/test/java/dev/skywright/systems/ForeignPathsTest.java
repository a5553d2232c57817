package dev.skywright.systems;

import static dev.skywright.testing.disk.Projects.BLUE;
import static dev.skywright.testing.disk.Projects.RED;
import static dev.skywright.testing.disk.Projects.colourOf;
import static dev.skywright.testing.disk.Projects.export;
import static dev.skywright.testing.disk.Projects.open;
import static dev.skywright.testing.disk.Projects.panorama;
import static dev.skywright.testing.disk.Projects.sceneNaming;
import static dev.skywright.testing.disk.Projects.sceneOf;
import static dev.skywright.testing.disk.Projects.unzip;
import static dev.skywright.testing.disk.SimulatedDisk.filesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.batch.BatchExport;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.Preset;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.ZipWriter;
import dev.skywright.export.ExportOptions;
import dev.skywright.export.Exporter;
import dev.skywright.export.ProjectCollector;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.preset.Presets;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.disk.Projects;
import dev.skywright.testing.disk.SimulatedDisk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving, relinking, collecting and exporting, with each system's drives, names, letter case and accents. */
class ForeignPathsTest {
    private static final String COMPOSED = "caf\u00e9";
    private static final String DECOMPOSED = "cafe\u0301";

    private static Map<Path, Path> collect(Scene scene, Path folder) {
        return ProjectCollector.intoFolder(scene, folder, new AssetLoader()::filesOf, Progress.NONE)
                .newPlaces();
    }

    private static Map<String, byte[]> collectIntoZip(Scene scene, Path zip) throws IOException {
        ProjectCollector.intoZip(scene, zip, new AssetLoader()::filesOf, Progress.NONE);
        return unzip(zip);
    }

    @ParameterizedTest
    @CsvSource({
        "windows, C:/proj/sky.png, C:/proj, sky.png",
        "windows, c:/PROJ/art/sky.png, C:/proj, art/sky.png",
        "windows, D:/art/sky.png, C:/proj, D:/art/sky.png",
        "windows, //nas/skies/art/sky.png, //nas/skies/proj, ../art/sky.png",
        "windows, C:/art/sky.png, //nas/skies/proj, C:/art/sky.png",
        "macos, /Volumes/Art/sky.png, /Users/z/proj, ../../../Volumes/Art/sky.png",
        "macos, /users/Z/Proj/sky.png, /Users/z/proj, sky.png",
        "linux, /Proj/sky.png, /proj, ../Proj/sky.png"
    })
    void aSceneIsSavedCollectedAndExportedWhereverItsPictureLies(
            String system, String picture, String project, String spelling) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.of(system)) {
            Path folder = Files.createDirectories(disk.getPath(project));
            Path file = folder.resolve("scene.json");
            SceneFile.write(sceneOf(disk.write(picture, panorama(BLUE))), file);
            SceneFile.write(open(file), file);
            assertThat(Files.readString(file)).contains("\"" + spelling + "\"");

            Scene scene = open(file);
            for (int colour : new int[] {BLUE, RED}) {
                disk.write(picture, panorama(colour));
                assertThat(colourOf(export(scene, folder.resolve("out")).resolve("px.png")))
                        .isEqualTo(colour);
                assertThat(colourOf(
                                unzip(export(scene, folder.resolve("out.zip"))).get("px.png")))
                        .isEqualTo(colour);
            }

            Path copy = disk.getPath("copy").toAbsolutePath();
            ProjectCollector.intoNewProject(scene, copy, new AssetLoader()::filesOf, Progress.NONE);
            assertThat(filesIn(copy)).containsExactlyInAnyOrder("scene.json", "images/sky.png");
            assertThat(collectIntoZip(scene, disk.getPath("copy.zip")))
                    .containsOnlyKeys("scene.json", "images/sky.png");
            Files.delete(disk.getPath(picture));
            for (String collected : List.of("copy", "copy.zip")) {
                Path bundle = export(open(disk.getPath(collected)), disk.getPath("again"));
                assertThat(colourOf(bundle.resolve("nz.png"))).isEqualTo(RED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "macos, D:/art/sky.png, sky.png",
        "linux, D:\\art\\sky.png, sky.png",
        "macos, //nas/skies/sky.png, sky.png",
        "windows, what?/sky.png, sky.png",
        "windows, art/12:30 <b>.png, 12_30 _b_.png"
    })
    void aPathOfAnotherSystemIsKeptAsItIsUntilItIsRelinked(String system, String path, String here) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.of(system)) {
            Scene scene = open(disk.write("theirs/scene.json", sceneNaming(path)));
            Path saved = disk.getPath("mine/deeper/scene.json");
            SceneFile.write(scene, saved);
            assertThat(Files.readString(saved)).contains("\"" + path.replace('\\', '/') + "\"");
            assertThatThrownBy(() -> export(scene, disk.getPath("out")))
                    .isInstanceOf(SkywrightException.class)
                    .hasMessageStartingWith(path.replace('\\', '/') + ": ");

            Path found = disk.write("found/" + here, panorama(RED));
            Scene relinked = Relinker.relink(scene, Relinker.matchBeside(Relinker.missingFiles(scene), found));
            assertThat(colourOf(export(relinked, disk.getPath("out")).resolve("px.png")))
                    .isEqualTo(RED);
        }
    }

    /** Jimfs compares paths as macOS's disk does, and Java on macOS by their bytes. A link gives that on any disk. */
    @Test
    void aPictureInTheProjectStaysRelativeUnderAnotherSpellingOfItsFolder(@TempDir Path folder) throws IOException {
        Path project = Files.createDirectory(folder.resolve("proj"));
        Path alias = folder.resolve("PROJ");
        if (!Files.exists(alias)) {
            Files.createSymbolicLink(alias, project);
        }
        SceneFile.write(sceneOf(Files.write(alias.resolve("sky.png"), panorama(RED))), project.resolve("scene.json"));
        assertThat(project.resolve("scene.json")).content().contains("\"sky.png\"");
    }

    @Test
    void anExportTargetOnAWindowsDriveMakesNoFolderOfThatNameOnAMac() throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.macOs()) {
            disk.write("p/sky.png", panorama(RED));
            String text = new String(sceneNaming("sky.png"), StandardCharsets.UTF_8)
                    .replace("\"sky\":", "\"exports\": [{\"output\": \"D:/game/sky\"}], \"sky\":");
            Scene scene = open(disk.write("p/scene.json", text.getBytes(StandardCharsets.UTF_8)));
            assertThatThrownBy(() -> export(scene, scene.exports().get(0))).hasMessageStartingWith("D:/game/sky: ");
            assertThat(filesIn(disk.getPath("/"))).hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows", "macos", "linux"})
    void anotherCaseOrFormOfANameIsFoundInAFolderInAZipAndByRelink(String system) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.of(system)) {
            String stored = "Art/" + DECOMPOSED + ".PNG";
            byte[] text = sceneNaming("art/" + COMPOSED + ".png");
            disk.write("p/" + stored, panorama(RED));
            disk.write("p/scene.json", text);
            byte[] blue = panorama(BLUE);
            ZipWriter.write(
                    disk.getPath("p.zip"),
                    Map.of("scene.json", out -> out.write(text), stored, out -> out.write(blue)),
                    Progress.NONE);
            assertThat(colourOf(
                            export(open(disk.getPath("p")), disk.getPath("a")).resolve("px.png")))
                    .isEqualTo(RED);
            assertThat(colourOf(export(open(disk.getPath("p.zip")), disk.getPath("b"))
                            .resolve("px.png")))
                    .isEqualTo(BLUE);

            Path found = disk.write("p/Art/first.png", blue);
            Scene moved = sceneOf(
                    disk.getPath("gone/first.png").toAbsolutePath(),
                    disk.getPath("gone", COMPOSED + ".png").toAbsolutePath());
            assertThat(Relinker.missingFiles(
                            Relinker.relink(moved, Relinker.matchBeside(Relinker.missingFiles(moved), found))))
                    .isEmpty();
        }
    }

    @Test
    void aZipCollectedOnLinuxUnpacksWholeOnWindowsAndMacOs() throws IOException {
        List<String> names = List.of(
                "sky.png",
                "SKY.png",
                COMPOSED + ".png",
                DECOMPOSED + ".png",
                "aux.png",
                "a:b?.png",
                "a\\b.png",
                "dot.");
        Map<String, byte[]> entries;
        try (SimulatedDisk disk = SimulatedDisk.linux()) {
            List<Path> pictures = new ArrayList<>();
            for (String name : names) {
                pictures.add(disk.write(name, panorama(RED + pictures.size())));
            }
            entries = collectIntoZip(sceneOf(pictures.toArray(Path[]::new)), disk.getPath("p.zip"));
        }
        for (String system : List.of("windows", "macos")) {
            try (SimulatedDisk disk = SimulatedDisk.of(system)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    disk.write("p/" + entry.getKey(), entry.getValue());
                }
                List<Layer> layers = open(disk.getPath("p")).sky().layers();
                for (int index = 0; index < names.size(); index++) {
                    assertThat(colourOf(
                                    layers.get(index).source().pictures().get(0).file()))
                            .as("%s on %s", names.get(index), system)
                            .isEqualTo(RED + index);
                }
            }
        }
    }

    @Test
    void aModelOnAShareIsCollectedWithItsFilesFromAnyDrive() throws IOException {
        String triangle = "\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n";
        byte[] material = "newmtl a\nmap_Kd wood.png\n".getBytes(StandardCharsets.UTF_8);
        try (SimulatedDisk disk = SimulatedDisk.windows()) {
            Path model =
                    disk.write("//nas/work/hut.obj", ("mtllib hut.mtl" + triangle).getBytes(StandardCharsets.UTF_8));
            disk.write("//nas/work/hut.mtl", material);
            disk.write("//nas/work/wood.png", panorama(RED));
            Scene scene = Scene.DEFAULT.withObjects(List.of(SceneObject.of(model)));
            collect(scene, disk.getPath("C:/p"));
            assertThat(filesIn(disk.getPath("C:/p/models/hut")))
                    .containsExactlyInAnyOrder("hut.obj", "hut.mtl", "wood.png");

            disk.write("D:/hut.mtl", material);
            disk.write("//nas/work/hut.obj", ("mtllib D:/hut.mtl" + triangle).getBytes(StandardCharsets.UTF_8));
            collect(scene, disk.getPath("C:/q"));
            assertThat(filesIn(disk.getPath("C:/q/models/hut")))
                    .containsExactlyInAnyOrder("hut.obj", "hut.mtl", "wood.png");
            assertThat(Files.readString(disk.getPath("C:/q/models/hut/hut.obj")))
                    .startsWith("mtllib hut.mtl\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:/p/con", "C:/p/NUL.zip", "C:/p/com1/sky", "C:/p/sky."})
    void anOutputThatWindowsReservesIsRefusedByName(String output) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.windows()) {
            Scene scene = sceneOf(disk.write("C:/p/sky.png", panorama(RED)));
            assertThatThrownBy(() -> export(scene, disk.getPath(output)))
                    .hasMessageContaining("Windows does not allow the name");
            assertThatThrownBy(() -> SceneFile.write(scene, disk.getPath(output)))
                    .hasMessageContaining("Windows does not allow the name");
            assertThat(filesIn(disk.getPath("C:/p"))).containsExactly("sky.png");
        }
    }

    /** Each bundle replaces the one before, which would go wrong if two presets' names differed only in case. */
    @ParameterizedTest
    @ValueSource(strings = {"windows", "macos"})
    void everyPresetExportsASkyThatIsNamedLikeADevice(String system) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.of(system)) {
            Scene scene = sceneOf(disk.write("sky.png", panorama(RED))).withName("Aux");
            Set<String> all = new HashSet<>();
            for (Preset preset : Presets.ALL) {
                Path output = disk.getPath(preset.key(), FileNames.safe(scene.name()));
                Exporter.Result result =
                        export(scene, ExportTarget.DEFAULT.withOutput(output).withPreset(preset.key()));
                List<String> listed = new ArrayList<>(result.listing().files().stream()
                        .map(Manifest.Entry::path)
                        .toList());
                listed.add("manifest.json");
                assertThat(filesIn(output)).as(preset.key()).containsExactlyInAnyOrderElementsOf(listed);
                all.addAll(listed);
            }
            assertThat(all.stream().map(name -> name.toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows", "macos"})
    void aBatchGivesEverySkyAFolderOfItsOwn(String system) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.of(system)) {
            byte[] picture = panorama(RED);
            Map<String, AtomicFiles.Content> skies = new TreeMap<>();
            List.of("a/" + COMPOSED, "b/" + DECOMPOSED, "c/Dusk", "d/dusk", "e/prn")
                    .forEach(name -> skies.put(name + ".png", out -> out.write(picture)));
            Path zip = disk.getPath("skies.zip");
            ZipWriter.write(zip, skies, Progress.NONE);
            BatchExport.Summary summary = new BatchExport(
                            Projects::exporter, ImportOptions.DETECT, scene -> scene, ExportOptions.DEFAULT)
                    .run(
                            List.of(zip),
                            ExportTarget.DEFAULT.withOutput(disk.getPath("out")),
                            outcome -> {},
                            Progress.NONE);
            assertThat(summary.errors()).isEmpty();
            assertThat(filesIn(disk.getPath("out")))
                    .filteredOn(name -> name.endsWith("/px.png"))
                    .hasSize(skies.size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows", "macos"})
    void anOutputInAnotherCaseIsStillKnownToHoldTheSkysPictures(String system) throws IOException {
        try (SimulatedDisk disk = SimulatedDisk.of(system)) {
            Path bundle = export(sceneOf(disk.write("sky.png", panorama(RED))), disk.getPath("Bundle"));
            assertThatThrownBy(() -> export(open(bundle), disk.getPath("BUNDLE")))
                    .hasMessageContaining("is a file that this job reads");
        }
    }

    @Test
    void aDecomposedNameIsSuggestedAndChosenAsItsComposedTwinIs() throws IOException {
        assertThat(FileNames.safe(DECOMPOSED + "s")).isEqualTo(COMPOSED + "s");
        try (SimulatedDisk disk = SimulatedDisk.windows()) {
            Path wanted = disk.write("skies/" + DECOMPOSED + ".png", panorama(RED));
            disk.write("skies/dusk.png", panorama(BLUE));
            Scene scene = new Importer(new SourceFiles(), new ImportOptions("", false, COMPOSED))
                    .open(List.of(wanted.getParent()), Progress.NONE)
                    .scene();
            assertThat(Relinker.files(scene)).containsExactly(wanted);
        }
    }
}
