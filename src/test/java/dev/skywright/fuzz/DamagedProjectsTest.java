package dev.skywright.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedProjectsTest {
    @ParameterizedTest
    @ValueSource(strings = {"unity", "godot", "optifine", "quake", "source"})
    void aChangedByteGivesASkyOrAClearProblem(String engine) throws IOException {
        ProjectFuzzer.Target target = Objects.requireNonNull(ProjectFuzzer.TARGETS.get(engine));
        byte[] whole = target.seed().getBytes(StandardCharsets.UTF_8);
        int sound = ProjectFuzzer.layers(target, whole);
        Random random = new Random(1);
        IntSummaryStatistics found = new IntSummaryStatistics();
        for (int round = 0; round < 100; round++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(whole.length)] = (byte) random.nextInt(128);
            found.accept(ProjectFuzzer.layers(target, changed));
        }
        assertThat(sound).isPositive().isGreaterThan(found.getMin());
    }
}
