package dev.skywright.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.system.OperatingSystem;
import org.junit.jupiter.api.Test;

class ShortcutSheetTest {
    @Test
    void eachSystemReadsItsOwnKeys() {
        assertThat(ShortcutSheet.gestures(OperatingSystem.MACOS).toString())
                .contains("Cmd", "Option")
                .doesNotContain("Ctrl", "Alt");
        assertThat(ShortcutSheet.gestures(OperatingSystem.WINDOWS).toString())
                .contains("Ctrl", "Alt")
                .doesNotContain("Cmd", "Option");
    }
}
