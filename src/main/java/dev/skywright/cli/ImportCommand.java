package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.Backups;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Opened;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

final class ImportCommand extends InputCommand {
    private Path output = Path.of("");
    private boolean force;

    @Override
    void declareOwn(Flags flags) {
        flags.group("Where to write", "import faces/ -o scene.json")
                .path("--output -o", "SCENE.json", "The scene to write.", given -> output = given)
                .toggle("--force", "Replace a file that is not a scene. It is kept as a backup.", () -> force = true);
    }

    @Override
    void checkFlags() {
        if (output.toString().isEmpty()) {
            throw new WrongUsage("the output is missing: add -o SCENE.json");
        }
    }

    @Override
    String work(Opened opened, Progress progress) {
        new AssetLoader().requireNotRead(output, opened.scene());
        boolean replaces = Files.isRegularFile(output) && output.toFile().length() > 0;
        Scene earlier = replaces ? earlierScene() : null;
        if (replaces && earlier == null && !force) {
            throw new SkywrightException(output, "exists and is not a scene. Choose another name, or add --force.");
        }
        warn(opened.warnings());
        if (!opened.layout().equals("scene")) {
            assetsOf(opened.scene());
        }
        String report = "Wrote " + output + " (" + opened.layout() + "). " + String.join(" ", opened.reasons());
        boolean losesNothing =
                !replaces || (earlier != null && (outputHolds(opened.scene()) || isPlainImport(earlier, progress)));
        if (losesNothing) {
            SceneFile.write(opened.scene(), output);
            return report;
        }
        Path backup = Backups.keep(output);
        try {
            SceneFile.write(opened.scene(), output);
        } catch (SkywrightException failure) {
            AtomicFiles.deleteWithEmptyFolders(backup, AtomicFiles.folderOf(backup));
            throw failure;
        }
        return report + "\nThe earlier " + output + " is kept as " + backup;
    }

    /**
     * Whether importing the scene's own files gives the output file again. Its settings alone cannot tell, since a face
     * that was swapped by hand looks like one that an import placed.
     */
    private boolean isPlainImport(Scene earlier, Progress progress) {
        if (earlier.sky().layers().size() > 1) {
            return false;
        }
        try {
            return outputHolds(new Importer(sources, ImportOptions.DETECT)
                    .open(Relinker.files(earlier), progress.silent())
                    .scene());
        } catch (SkywrightException cannotBeImported) {
            return false;
        }
    }

    /** Compares bytes, so that comments count too. */
    private boolean outputHolds(Scene scene) {
        try {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            SceneFile.content(scene, output).writeTo(text);
            return Arrays.equals(text.toByteArray(), Files.readAllBytes(output));
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(output, failure);
        }
    }

    private @Nullable Scene earlierScene() {
        try {
            return SceneFile.read(output, warning -> {});
        } catch (SkywrightException notAScene) {
            return null;
        }
    }
}
