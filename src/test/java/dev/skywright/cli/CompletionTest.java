package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "exp, export",
        "export --pre, --preset",
        "export --preset thr, threejs",
        "export --layout 3, 3x2",
        "export --pixel bc7, bc7",
        "render --sky-method far, far-plane",
        "inspect --from mirror, mirror-ball",
        "export READ, README.md"
    })
    void bashCompletes(String typed, String word) throws IOException {
        Path script = Files.writeString(
                folder.resolve("completion"), Run.ok("completion").out());
        String press =
                "source \"$0\"; COMP_WORDS=(skywright $1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=\"skywright $1\";"
                        + " _complete_skywright 2>/dev/null; echo ${COMPREPLY[@]}";
        assertThat(Run.tool("bash", "-c", press, script, typed).out().strip()).isEqualTo(word);
    }
}
