package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.Backups;
import dev.skywright.core.io.FileNames;
import dev.skywright.export.ProjectCollector;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.Opened;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class CollectCommand extends InputCommand {
    private final AssetLoader models = new AssetLoader();
    private @Nullable Path output;
    private boolean force;

    @Override
    void declareOwn(Flags flags) {
        flags.group("Where to copy", "collect scene.json -o project.zip")
                .path(
                        "--output -o",
                        "OUT",
                        "A folder or a .zip; by default the scene's own folder.",
                        given -> output = given)
                .toggle("--force", "Replace the zip, or the folder's scene.json.", () -> force = true);
    }

    @Override
    String work(Opened opened, Progress progress) {
        warn(opened.warnings());
        Optional<Path> sceneFile = Inputs.sceneFile(inputs);
        return output == null
                ? beside(opened.scene(), sceneFile, progress)
                : into(output, opened.scene(), sceneFile, progress);
    }

    private String beside(Scene scene, Optional<Path> sceneFile, Progress progress) {
        Path file = sceneFile
                .filter(Files::exists)
                .orElseThrow(() -> new WrongUsage("the input is not a scene file, so add -o OUT"));
        ProjectCollector.Result result =
                ProjectCollector.intoFolder(scene, AtomicFiles.folderOf(file), models::filesOf, progress);
        String summary = "Collected " + result.originals().size() + " files beside " + file;
        if (!result.newPlaces().isEmpty()) {
            summary += "\nThe earlier scene is kept as " + Backups.keep(AtomicFiles.real(file));
            SceneFile.write(Relinker.relink(scene, result.newPlaces()), file);
        }
        return report(summary, result, file);
    }

    private String into(Path place, Scene scene, Optional<Path> sceneFile, Progress progress) {
        boolean zip = FileNames.extension(place).equals("zip");
        Path file = zip ? place : place.resolve(SceneFile.USUAL_NAME);
        ProjectCollector.requireUnread(file, Stream.concat(inputs.stream(), sceneFile.stream()));
        if (Files.exists(file) && !force) {
            throw new SkywrightException(
                    file, "exists already. Choose another place, or add --force to write over it.");
        }
        ProjectCollector.Result result = zip
                ? ProjectCollector.intoZip(scene, place, models::filesOf, progress)
                : ProjectCollector.intoNewProject(scene, place, models::filesOf, progress);
        return report(
                "Wrote " + file + ", with " + result.originals().size() + " files collected",
                result,
                sceneFile.orElse(inputs.get(0)));
    }

    private static String report(String summary, ProjectCollector.Result result, Path input) {
        Path home = Files.isDirectory(input) ? input : AtomicFiles.folderOf(input);
        return Stream.concat(Stream.of(summary), result.notes(Optional.of(home)).stream())
                .collect(Collectors.joining("\n"));
    }
}
