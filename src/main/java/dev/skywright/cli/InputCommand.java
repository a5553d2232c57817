package dev.skywright.cli;

import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.usershader.ShaderFile;
import dev.skywright.bake.usershader.ShaderLayers;
import dev.skywright.cli.flags.BackendFlag;
import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.ShaderFlags;
import dev.skywright.cli.flags.SkyFlags;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.Opened;
import dev.skywright.render.executor.GlTilePainter;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.render.mesh.Assets;
import dev.skywright.render.usershader.ShaderProcess;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A command that works on an INPUT. */
abstract class InputCommand extends BaseCommand {
    private static final double OPENING_SHARE = 0.2;

    final SourceFiles sources = new SourceFiles();

    final ShaderLayers shaders = ShaderLayers.forJobs(
            ShaderProcess.SHARED, this::requireAllowed, this::shaderLimit, message -> warn(List.of(message)));
    final SkyBaker baker = new SkyBaker(sources, GlTilePainter.SHARED, shaders);

    private final BackendFlag backend = new BackendFlag();
    private final ShaderFlags shaderFlags = new ShaderFlags();
    private final ImportFlags importFlags = new ImportFlags();
    private final SkyFlags skyFlags = new SkyFlags();

    /** Adds the flags that go before those of any input. */
    abstract void declareOwn(Flags flags);

    @Override
    final void declare(Flags flags) {
        declareOwn(flags);
        skyFlags.declare(flags);
        importFlags.declare(flags);
        shaderFlags.declare(flags);
        backend.declare(flags);
    }

    @Override
    final void run() {
        backend.apply(warning -> warn(List.of(warning)));
        try (TerminalProgress progress = new TerminalProgress(err())) {
            runWith(progress);
        }
    }

    /** Starts what takes longest while the job is still being planned: decoding a lone picture, or loading OpenGL for a scene. */
    private boolean loadInput(Progress progress) {
        Optional<Path> scene = Inputs.sceneFile(inputs);
        if (scene.filter(SceneFile::hasPaintedLayers).isPresent()) {
            GlTilePainter.SHARED.openAhead();
        } else if (scene.isEmpty() && inputs.size() == 1 && !importFlags.choosesLayer()) {
            sources.preload(inputs.get(0), progress);
        }
        return true;
    }

    /** Opens the inputs as one sky and works on it: once, or whenever it changes. */
    void runWith(TerminalProgress progress) {
        if (watches()) {
            watch(checkedOptions(), progress);
        } else {
            sources.runJob(() -> runOnce(progress));
        }
    }

    final ImportOptions checkedOptions() {
        checkFlags();
        return importFlags.toOptions();
    }

    private void runOnce(TerminalProgress progress) {
        Parallel.prefetch(() -> loadInput(progress.between(0, OPENING_SHARE)));
        finish(open(checkedOptions(), progress), progress);
    }

    private void requireAllowed(ShaderFile shader) {
        shaderFlags.requireAllowed(shader, inputs);
    }

    private Duration shaderLimit() {
        return Duration.ofSeconds(shaderFlags.seconds());
    }

    private Opened open(ImportOptions options, TerminalProgress progress) {
        Opened opened = new Importer(sources, options).open(inputs, progress.between(0, OPENING_SHARE));
        progress.erase();
        return opened.withScene(withSkyFlags(opened.scene()));
    }

    final Scene withSkyFlags(Scene scene) {
        return skyFlags.applyTo(scene, baker, warning -> warn(List.of(warning)));
    }

    private void finish(Opened opened, TerminalProgress progress) {
        String result = work(opened, progress.between(OPENING_SHARE, 1));
        progress.erase();
        out().println(result);
        out().flush();
    }

    /** A failure is reported and the watch goes on, since the file at fault is probably still being worked on. */
    private void watch(ImportOptions options, TerminalProgress progress) {
        InputWatcher watcher = new InputWatcher(inputs);
        while (watches()) {
            try {
                sources.runJob(() -> {
                    Opened opened = open(options, progress);
                    watcher.watchAlso(new AssetLoader().withModelFiles(Relinker.files(opened.scene())));
                    finish(opened, progress);
                });
            } catch (SkywrightException failure) {
                err().println("error: " + failure.getMessage());
            }
            err().flush();
            watcher.ignore(writtenFiles());
            watcher.awaitChange(progress);
        }
    }

    /** The files that a job which {@link #watches} has written so far. */
    List<Path> writtenFiles() {
        return List.of();
    }

    /** Every file that the job reads for this scene. */
    final List<Path> filesRead(Scene scene) {
        return Stream.concat(
                        Inputs.filesNamedBy(inputs).stream(),
                        new AssetLoader().withModelFiles(Relinker.files(scene)).stream())
                .toList();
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

    /** Throws for wrong usage, before any fault of a file is reported. */
    void checkFlags() {}

    /** Does the job and returns what to print. */
    abstract String work(Opened opened, Progress progress);
}
