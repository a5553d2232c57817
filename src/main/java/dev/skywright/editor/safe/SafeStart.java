package dev.skywright.editor.safe;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What decides whether the editor starts in safe mode.
 *
 * @param flagged whether --safe-mode was given
 * @param remembered whether the user left it switched on
 */
public record SafeStart(boolean flagged, boolean remembered, RunMarker.LastRun lastRun) {
    public static SafeStart of(Path stateFolder, boolean flagged, RunMarker marker) {
        return new SafeStart(flagged, Files.exists(SafeMode.switchIn(stateFolder)), marker.lastRun());
    }

    public boolean isSafe() {
        return flagged || remembered || lastRun == RunMarker.LastRun.CRASHED_WHILE_STARTING;
    }
}
