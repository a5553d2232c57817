package dev.skywright.image.texel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TexelCodesTest {
    @ParameterizedTest
    @EnumSource
    void noCodeNamesTwoFormats(Numbering numbering) {
        assertThat(TexelFormats.all().stream()
                        .flatMap(format -> format.codes().getOrDefault(numbering, List.of()).stream()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
