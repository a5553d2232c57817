package dev.skywright.core.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
    /** The properties are those that java_props_md.c and SystemProps set, in Java 17 and from Java 19 on. */
    @ParameterizedTest
    @CsvSource({
        "WINDOWS, sun.stdout.encoding=cp850 native.encoding=Cp1252, IBM850",
        "WINDOWS, sun.stderr.encoding=cp850 native.encoding=Cp1252, UTF-8",
        "WINDOWS, sun.stdout.encoding=cp65001 native.encoding=Cp1252, UTF-8",
        "WINDOWS, stdout.encoding=cp437 native.encoding=Cp1252, IBM437",
        "WINDOWS, stdout.encoding=Cp1252 native.encoding=Cp1252, UTF-8",
        "WINDOWS, stdout.encoding=ms932 native.encoding=MS932, windows-31j",
        "LINUX, sun.stdout.encoding=ANSI_X3.4-1968 native.encoding=ANSI_X3.4-1968, UTF-8",
        "MACOS, sun.stdout.encoding=US-ASCII native.encoding=UTF-8, UTF-8"
    })
    void onlyAWindowsConsoleGetsItsCodePage(OperatingSystem system, String properties, String expected)
            throws IOException {
        Properties java = new Properties();
        java.load(new StringReader(properties.replace(' ', '\n')));
        assertThat(system.outputCharset("stdout", java).name()).isEqualTo(expected);
    }

    @Test
    void whatACodePageLacksIsSpelledPlainly() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ConsoleWriter.on(bytes, Charset.forName("IBM437"))
                .append("“cafe\u0301” 8×4… Čech 空")
                .flush();
        // Code page 437 has é at 0x82.
        assertThat(bytes.toString(StandardCharsets.ISO_8859_1)).isEqualTo("\"caf\u0082\" 8x4... Cech ?");
    }

    @Test
    void theProgramPrintsInTheConsolesCodePage(@TempDir Path folder) throws IOException, InterruptedException {
        Path scene = Files.writeString(
                folder.resolve("scene.json"), "{\"format\": \"skywright-scene\", \"version\": 1, \"camera\": \"é\"}");
        List<String> command = Run.command("inspect", scene);
        command.addAll(1, List.of("-Dos.name=Windows 11", "-Dsun.stderr.encoding=cp850"));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        // Code page 850 has é at 0x82.
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1))
                .contains("\"\u0082\"");
        assertThat(process.waitFor()).isOne();
    }
}
