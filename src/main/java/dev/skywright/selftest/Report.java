package dev.skywright.selftest;

import java.util.List;

/** The outcome of a self-test. Its text names no user and none of their folders. */
public record Report(List<String> lines, int checks, int failed, int notRun) {
    public boolean passed() {
        return failed == 0 && notRun == 0;
    }

    public String summary() {
        if (passed()) {
            return "All " + checks + " checks passed";
        }
        return "%s of %s checks failed".formatted(failed, checks)
                + (notRun == 0 ? "" : ", and " + notRun + " could not run without OpenGL");
    }

    public String text() {
        return String.join("\n", lines) + "\n\n" + summary() + ".\n";
    }
}
