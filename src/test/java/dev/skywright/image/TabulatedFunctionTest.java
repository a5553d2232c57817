package dev.skywright.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.testing.Skies;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TabulatedFunctionTest {
    @Test
    void followsAPowerOverItsWholeRangeAndClampsOutsideIt() {
        TabulatedFunction power = new TabulatedFunction(value -> Math.pow(value, 2.4), 32);
        new SplittableRandom(1).doubles(2000, -24, 5).forEach(stops -> {
            float value = (float) Math.pow(2, stops);
            assertThat((double) power.at(value)).isCloseTo(Math.pow(value, 2.4), withinPercentage(0.003));
        });
        assertThat(power.at(Float.POSITIVE_INFINITY)).isEqualTo(4096);
        assertThat(power.at(-1)).isLessThan(1e-17f);
    }

    @Test
    void everySixteenBitCodeHoldsTheLightWithinAThirdOfAStepOfIt() {
        for (int code = 0; code <= 65535; code++) {
            for (double offset : new double[] {-0.33, 0, 0.33}) {
                assertThat(Srgb.encode16((float) Skies.toLinear((code + offset) / 65535)))
                        .isEqualTo(code);
            }
        }
    }
}
