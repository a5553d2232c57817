package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalProgressTest {
    @ParameterizedTest
    @CsvSource({
        "WINDOWS, native.encoding=Cp1252 sun.stderr.encoding=cp850, true",
        "WINDOWS, native.encoding=Cp1252 sun.stdout.encoding=cp850, false",
        "WINDOWS, native.encoding=Cp1252 stderr.encoding=cp850, true",
        "WINDOWS, native.encoding=Cp1252 stderr.encoding=Cp1252, false",
        "MACOS, native.encoding=UTF-8 stderr.encoding=UTF-8 skywright.terminal=true, true",
        "MACOS, native.encoding=UTF-8 stderr.encoding=US-ASCII, false"
    })
    void progressShowsOnATerminalAndNotInAFile(OperatingSystem system, String properties, boolean shows)
            throws IOException {
        Properties java = new Properties();
        java.load(new StringReader(properties.replace(' ', '\n')));
        assertThat(TerminalProgress.isTerminal(system, java)).isEqualTo(shows);
    }
}
