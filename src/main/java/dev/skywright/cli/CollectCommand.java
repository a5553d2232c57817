package dev.skywright.cli;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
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
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "collect",
        description = "Copy a scene's images and models beside it, or into a folder or a zip, for sharing.")
final class CollectCommand extends InputCommand {
    private final AssetLoader models = new AssetLoader();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A folder, or a name ending in .zip; by default the scene's own folder.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Overwrite the zip, or the folder's scene.json.")
    private boolean force;

    @Override
    String work(Opened opened, Progress progress) {
        warn(opened.warnings());
        Scene scene = opened.scene();
        if (output == null) {
            Path file = Inputs.sceneFile(inputs)
                    .filter(Files::exists)
                    .orElseThrow(() -> wrongUsage(
                            "Missing required option: '--output=OUT', as the input is no scene file of its own"));
            Map<Path, Path> moved =
                    ProjectCollector.intoFolder(scene, AtomicFiles.folderOf(file), models::filesOf, progress);
            if (!moved.isEmpty()) {
                SceneFile.write(Relinker.relink(scene, moved), file);
            }
            return "Collected " + moved.size() + " files beside " + file;
        }
        Path project = output.toAbsolutePath().normalize();
        boolean zip = FileNames.extension(project).equals("zip");
        Path file = zip ? project : project.resolve(SceneFile.USUAL_NAME);
        if (Files.exists(file) && !force) {
            throw new SkywrightException(
                    file, "exists already. Choose another place, or add --force to write over it.");
        }
        if (zip) {
            return "Wrote " + output + " (" + ProjectCollector.intoZip(scene, project, models::filesOf, progress)
                    + " files)";
        }
        Map<Path, Path> moved = ProjectCollector.intoFolder(scene, project, models::filesOf, progress);
        SceneFile.write(ProjectCollector.forSharing(scene, moved, project), file);
        return "Wrote " + output.resolve(SceneFile.USUAL_NAME) + ", with " + moved.size() + " files collected";
    }
}
