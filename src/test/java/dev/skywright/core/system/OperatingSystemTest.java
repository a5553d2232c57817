package dev.skywright.core.system;

import static dev.skywright.core.system.OperatingSystem.LINUX;
import static dev.skywright.core.system.OperatingSystem.MACOS;
import static dev.skywright.core.system.OperatingSystem.WINDOWS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingSystemTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, WINDOWS",
        "Windows Server 2022, WINDOWS",
        "Mac OS X, MACOS",
        "Linux, LINUX",
        "FreeBSD, LINUX"
    })
    void javasNamesAreKnown(String name, OperatingSystem expected) {
        assertThat(OperatingSystem.named(name)).isEqualTo(expected);
    }

    @Test
    void windowsKeepsStateInLocalAppDataWhicheverShellStartsIt() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
            assertThat(WINDOWS.stateFolder(disk, Map.of("LOCALAPPDATA", "D:\\Local"), "C:\\Users\\Zoë")
                            .toString())
                    .isEqualTo("D:\\Local\\Skywright");
            assertThat(WINDOWS.stateFolder(disk, Map.of("HOME", "/c/Users/Zoë"), "C:\\Users\\Zoë")
                            .toString())
                    .isEqualTo("C:\\Users\\Zoë\\AppData\\Local\\Skywright");
        }
    }

    @Test
    void macOsAndLinuxKeepStateUnderHome() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            assertThat(MACOS.stateFolder(disk, Map.of("XDG_STATE_HOME", "/state"), "/Users/z")
                            .toString())
                    .isEqualTo("/Users/z/Library/Application Support/Skywright");
            assertThat(LINUX.stateFolder(disk, Map.of("HOME", "/h", "XDG_STATE_HOME", ""), "?")
                            .toString())
                    .isEqualTo("/h/.local/state/skywright");
            assertThat(LINUX.stateFolder(disk, Map.of("XDG_STATE_HOME", "/state"), "/h")
                            .toString())
                    .isEqualTo("/state/skywright");
        }
    }

    @Test
    void onlyLinuxCanLackADisplay() {
        assertThat(OperatingSystem.values())
                .filteredOn(system -> !system.hasDisplay(Map.of()))
                .containsExactly(LINUX);
        assertThat(LINUX.hasDisplay(Map.of("DISPLAY", ":0"))).isTrue();
    }
}
