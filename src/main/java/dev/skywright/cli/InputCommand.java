package dev.skywright.cli;

import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileWatch;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Opened;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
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
            if (!watches()) {
                finish(open(options, progress), progress);
            }
            while (watches()) {
                runAndAwaitChange(options, progress);
            }
        }
    }

    private Opened open(ImportOptions options, TerminalProgress progress) {
        Opened opened = new Importer(sources, options).open(inputs, progress.between(0, 0.2));
        progress.erase();
        return opened;
    }

    private void finish(Opened opened, TerminalProgress progress) {
        String result = work(opened, progress.between(0.2, 1));
        progress.erase();
        out().println(result);
        out().flush();
    }

    /** A failure is reported and waited out, since the file at fault is probably still being worked on. */
    private void runAndAwaitChange(ImportOptions options, TerminalProgress progress) {
        List<Path> watched = new ArrayList<>(inputs);
        FileWatch seen = FileWatch.of(watched);
        try {
            Opened opened = open(options, progress);
            if (seen.equals(FileWatch.of(watched))) {
                watched.addAll(Relinker.files(opened.scene()));
                seen = FileWatch.of(watched);
            }
            finish(opened, progress);
        } catch (SkywrightException failure) {
            err().println("error: " + failure.getMessage());
        }
        err().flush();
        FileWatch latest = seen;
        FileWatch before;
        // Until something has changed and then stayed still.
        do {
            before = latest;
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250));
            progress.checkCancelled();
            latest = FileWatch.of(watched);
        } while (latest.equals(seen) || !latest.equals(before));
    }

    /** Whether the job repeats whenever its files change. */
    boolean watches() {
        return false;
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
