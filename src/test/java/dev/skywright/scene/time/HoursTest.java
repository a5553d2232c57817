package dev.skywright.scene.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoursTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "18.5, 6,12,6 | 06:00 12:00 18:30",
                "0:24:8 | 00:00 08:00 16:00 24:00",
                "5:6.2:0.5,23 | 05:00 05:30 06:00 23:00",
                "0:0.3:0.1 | 00:00 00:06 00:12 00:18",
                "6:7:0.3333 | 06:00 06:20 06:40 07:00",
                "6.01 | 06:00:36"
            })
    void readsListsAndRanges(String text, String times) {
        assertThat(Hours.parse(text).values().stream().map(ClockTime::format)).containsExactly(times.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"0:24:0.5, 49", "0:24:0.1667, 145", "0:24:0.0833, 289"})
    void aWholeDayHasBothMidnights(String text, int count) {
        List<Double> hours = Hours.parse(text).values();
        assertThat(hours).hasSize(count).startsWith(0.0).endsWith(24.0).contains(12.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "6,",
                "noon",
                "-1",
                "25",
                "NaN",
                "1e1",
                "18:30",
                "0:24",
                "6:5:1",
                "0:24:0",
                "0:24:0.0000001",
                "0:25:1"
            })
    void refusesWhatIsNoHours(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Hours.parse(text)).withMessageStartingWith("the hours ");
    }
}
