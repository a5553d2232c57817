package dev.skywright.cli;

import dev.skywright.cli.flags.BackendFlag;
import dev.skywright.cli.flags.Flags;
import dev.skywright.core.ErrorLog;
import dev.skywright.core.Memory;
import dev.skywright.core.Product;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.system.OperatingSystem;
import dev.skywright.editor.app.Editor;
import dev.skywright.editor.viewport.present.PresenterChoice;
import dev.skywright.render.Renderer;
import dev.skywright.render.context.GlDriver;
import dev.skywright.selftest.Report;
import dev.skywright.selftest.SelfTest;
import java.util.List;

final class DoctorCommand extends BaseCommand {
    private PresenterChoice presenter = PresenterChoice.AUTO;
    private boolean selfTest;
    private final BackendFlag backend = new BackendFlag();

    @Override
    void declare(Flags flags) {
        flags.group("Checking", "doctor --self-test")
                .toggle(
                        "--self-test",
                        "Check drawing, file formats and saving against known values.",
                        () -> selfTest = true)
                .choice(
                        "--presenter",
                        EditorCommand.PRESENTER_HELP,
                        PresenterChoice::values,
                        given -> presenter = given);
        backend.declare(flags);
    }

    @Override
    void run() {
        backend.apply(warning -> warn(List.of(warning)));
        if (selfTest) {
            // Each line is printed at once, so that a crash of the driver shows how far the checks came.
            Report report = SelfTest.run(Editor.describePresenter(presenter), out()::println, Progress.NONE);
            if (!report.passed()) {
                throw new SkywrightException(
                        "The self-test failed. Update the graphics driver, or report the lines above.");
            }
            return;
        }
        Runtime runtime = Runtime.getRuntime();
        row("Skywright", Product.version());
        row("Java", Runtime.version() + ", " + System.getProperty("java.vendor"));
        row(
                "System",
                "%s, %s cores, memory limit %s"
                        .formatted(OperatingSystem.description(), runtime.availableProcessors(), Memory.format((double)
                                runtime.maxMemory())));
        row(
                "Display",
                Product.hasDisplay()
                        ? System.getenv().getOrDefault("DISPLAY", "the system's own")
                        : "none; only the editor needs one");
        row("Log", ErrorLog.ofThisUser().file().toString());
        row("Presenter", Editor.describePresenter(presenter));
        try (Renderer renderer = new Renderer()) {
            GlDriver driver = renderer.driver();
            row("OpenGL", driver.version() + ", through " + driver.context());
            row("Driver", driver.renderer());
            row("Limits", driver.limits());
        } catch (SkywrightException missing) {
            row("OpenGL", "none; only skies of pictures can be exported without it");
            throw missing;
        }
    }

    private void row(String label, String value) {
        out().printf("%-11s%s%n", label + ":", value);
    }
}
