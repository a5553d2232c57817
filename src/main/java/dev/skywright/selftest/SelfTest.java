package dev.skywright.selftest;

import dev.skywright.core.Memory;
import dev.skywright.core.Product;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.system.OperatingSystem;
import dev.skywright.render.context.GlDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Skywright's parts on this machine, and compares what they make with known values. */
public final class SelfTest {
    private final Redaction redaction = Redaction.ofThisUser();
    private final List<String> lines = new ArrayList<>();
    private final Rig rig;
    private final Consumer<String> printer;

    SelfTest(Rig rig, Consumer<String> printer) {
        this.rig = rig;
        this.printer = printer;
    }

    /** {@code printer} gets each line of the report as soon as it is known. */
    public static Report run(String presenter, Consumer<String> printer, Progress progress) {
        try (Rig rig = new Rig()) {
            return new SelfTest(rig, printer).run(checks(), presenter, progress);
        }
    }

    static List<Check> checks() {
        return Stream.of(SkyChecks.all(), ObjectChecks.all(), LayerChecks.all(), CodecChecks.all(), SaveChecks.all())
                .flatMap(List::stream)
                .toList();
    }

    Report run(List<Check> checks, String presenter, Progress progress) {
        describeMachine(presenter);
        boolean hasOpenGl = describeDriver();
        List<Check> possible = checks.stream()
                .filter(check -> hasOpenGl || !check.group().needsOpenGl)
                .toList();
        int failed = 0;
        for (int index = 0; index < possible.size(); index++) {
            progress.advance((double) index / possible.size());
            Check check = possible.get(index);
            if (index == 0 || possible.get(index - 1).group() != check.group()) {
                print("");
                print(check.group().title);
            }
            failed += passes(check) ? 0 : 1;
        }
        Report report = new Report(List.copyOf(lines), checks.size(), failed, checks.size() - possible.size());
        printer.accept("");
        printer.accept(report.summary() + ".");
        return report;
    }

    private void describeMachine(String presenter) {
        Runtime runtime = Runtime.getRuntime();
        row("Skywright", Product.version());
        row("Java", Runtime.version() + ", " + System.getProperty("java.vendor"));
        row("System", "%s, version %s".formatted(OperatingSystem.description(), System.getProperty("os.version")));
        row(
                "Machine",
                runtime.availableProcessors() + " cores, memory limit " + Memory.format((double) runtime.maxMemory()));
        row("Presenter", redaction.apply(presenter));
    }

    private boolean describeDriver() {
        try {
            GlDriver driver = rig.driver();
            row("OpenGL", driver.version() + ", through " + driver.context());
            row("Driver", driver.renderer());
            row("Limits", driver.limits());
            return true;
        } catch (RuntimeException | LinkageError missing) {
            row("OpenGL", "none. " + reason(missing));
            return false;
        }
    }

    private boolean passes(Check check) {
        try {
            Deviation deviation = check.measure().apply(rig);
            return outcome(check, deviation.passes(), deviation.describe());
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            return outcome(check, false, reason(failure));
        }
    }

    private boolean outcome(Check check, boolean passed, String detail) {
        print("  %-5s%-39s%s".formatted(passed ? "ok" : "FAIL", check.name(), detail));
        return passed;
    }

    private String reason(Throwable failure) {
        String text = failure instanceof SkywrightException known ? known.text() : failure.toString();
        return redaction.apply(text).lines().map(String::strip).limit(3).collect(Collectors.joining(" "));
    }

    private void row(String label, String value) {
        print("%-11s%s".formatted(label + ":", value));
    }

    private void print(String line) {
        lines.add(line);
        printer.accept(line);
    }
}
