package dev.skywright.cli;

import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.format.SourceFiles;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Opened;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on an INPUT. */
abstract class InputCommand extends BaseCommand {
    static final String INPUT_HELP = "A scene file, a sky image, a container, a folder, a zip, or several face files.";

    final SourceFiles sources = new SourceFiles();
    final SkyBaker baker = new SkyBaker(sources);

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = INPUT_HELP)
    List<Path> inputs = new ArrayList<>();

    @Mixin
    private ImportFlags importFlags = new ImportFlags();

    @Override
    public final void run() {
        checkFlags();
        ImportOptions options = importFlags.toOptions(this);
        try (TerminalProgress progress = new TerminalProgress(err())) {
            Opened opened = new Importer(sources, options).open(inputs, progress.between(0, 0.2));
            progress.erase();
            String result = work(opened, progress.between(0.2, 1));
            progress.erase();
            out().println(result);
        }
    }

    /** The scene's models and textures. One that cannot be read is an error. */
    final Assets assetsOf(Scene scene) {
        Assets assets = new AssetLoader().require(scene.objects());
        warn(assets.warnings());
        return assets;
    }

    /** Throws for wrong usage, before any file is read. */
    void checkFlags() {}

    /** Does the job and returns what to print. */
    abstract String work(Opened opened, Progress progress);
}
