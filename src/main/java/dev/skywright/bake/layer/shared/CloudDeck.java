package dev.skywright.bake.layer.shared;

import dev.skywright.core.Curves;
import dev.skywright.scene.layer.CloudVolume;

/**
 * A cloud volume as a ceiling, through which daylight diffuses to the air, the fog and the land below.
 *
 * @param closure 1 at full coverage, where the clouds may have no holes, and 0 a little below it
 * @param weight how far the bases are lit as a ceiling's, and not as those of separate clouds
 * @param transmission the mean share of the daylight that comes through
 */
public record CloudDeck(double closure, double weight, double transmission) {
    private static final double CLOSING_COVERAGE = 0.95;
    /** The sum of the weather's settings at which the clouds are wholly lit as a ceiling. */
    private static final double FULL_WEATHER = 0.3;

    private static final double GREY_DAY_TRANSMISSION = 0.22;
    private static final double STOPS_OF_GLOOM = 3.5;

    public static CloudDeck of(CloudVolume clouds) {
        double closure = Curves.smoothstep(CLOSING_COVERAGE, 1, clouds.coverage());
        double weather = clouds.rolls() + clouds.gloom() + clouds.rain() + clouds.clearing();
        return new CloudDeck(
                closure,
                Math.max(closure, Curves.smoothstep(0, FULL_WEATHER, weather)),
                GREY_DAY_TRANSMISSION * StrictMath.pow(2, -STOPS_OF_GLOOM * clouds.gloom()));
    }
}
