package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.ShaderFlags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.Product;
import dev.skywright.core.SkywrightException;
import dev.skywright.editor.app.Editor;
import dev.skywright.editor.viewport.present.PresenterChoice;
import dev.skywright.importer.ImportOptions;
import java.nio.file.Path;

final class EditorCommand extends BaseCommand {
    static final String PRESENTER_HELP = "How frames reach the window; auto by default.";

    private PresenterChoice presenter = PresenterChoice.AUTO;
    private boolean allowShaders;
    private boolean safeMode;
    private final ImportFlags importFlags = new ImportFlags();

    @Override
    void declare(Flags flags) {
        flags.group("The editor", "scene.json --safe-mode")
                .toggle("--safe-mode", "Draw with a software OpenGL driver, and a plain view.", () -> safeMode = true)
                .toggle("--allow-shaders", ShaderFlags.ALLOW_HELP, () -> allowShaders = true)
                .choice("--presenter", PRESENTER_HELP, PresenterChoice::values, given -> presenter = given);
        importFlags.declare(flags);
    }

    @Override
    void run() {
        for (Path input : inputs) {
            if (input.toString().matches("[a-z]+") && !input.toFile().exists()) {
                throw new WrongUsage("'" + input + "' is neither a command nor a file");
            }
        }
        ImportOptions options = importFlags.toOptions();
        if (!Product.hasDisplay()) {
            throw new SkywrightException(Editor.NO_DISPLAY);
        }
        Editor.run(inputs, options, allowShaders, presenter, safeMode);
    }
}
