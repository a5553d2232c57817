package dev.skywright.bake.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.air.Air;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.value.Rgb;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables against plain sums over the coefficients in Hillaire's table 1. */
class AirTest {
    private static final double[] RAYLEIGH = {5.802e-3, 13.558e-3, 33.1e-3};
    private static final double[] OZONE = {0.650e-3, 1.881e-3, 0.085e-3};

    private static double transmittance(Atmosphere air, double height, double elevation, int channel) {
        double step = 0.01;
        double depth = 0;
        for (double along = step / 2; ; along += step) {
            double x = along * Math.cos(elevation);
            double y = 6360 + height + along * Math.sin(elevation);
            double up = Math.sqrt(x * x + y * y) - 6360;
            if (up > 100) {
                return Math.exp(-depth);
            }
            depth += step
                    * (air.air() * RAYLEIGH[channel] * Math.exp(-up / 8)
                            + air.dust() * 4.44e-3 * Math.exp(-up / 1.2)
                            + air.ozone() * OZONE[channel] * Math.max(0, 1 - Math.abs(up - 25) / 15));
        }
    }

    @Test
    void transmittanceAgreesWithDirectIntegration() {
        Random random = new Random(6);
        double[] fromLut = new double[3];
        for (Atmosphere air : new Atmosphere[] {
            Atmosphere.DEFAULT, Atmosphere.DEFAULT.withDust(15).withOzone(2)
        }) {
            for (int trial = 0; trial < 60; trial++) {
                double height = 20 * Math.pow(random.nextDouble(), 3);
                double elevation = Math.PI / 2 * Math.pow(random.nextDouble(), 3);
                Air.of(air).transmittance(6360 + height, Math.sin(elevation), fromLut);
                for (int channel = 0; channel < 3; channel++) {
                    assertThat(fromLut[channel])
                            .isCloseTo(transmittance(air, height, elevation, channel), within(0.005));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 512, 4096})
    void theSunsDiscGivesItsIrradianceThroughTheAirAtAnySize(int size) {
        Atmosphere air = Atmosphere.DEFAULT.withAzimuth(0).withElevation(30);
        double texel = 2.0 / size;
        Painter with = new AtmospherePainter(air, texel);
        Painter without = new AtmospherePainter(air.withDisc(false), texel);
        double sum = 0;
        double widest = 0;
        for (int cell = 0; cell < 41 * 41; cell++) {
            Vector3d offset = new Vector3d((cell % 41 - 20.3) * texel, (cell / 41 - 19.8) * texel, 1);
            Vector3d to = new Vector3d(offset).normalize().rotateX(-Math.PI / 6);
            double disc = radiance(with, to).y - radiance(without, to).y;
            sum += disc * texel * texel;
            widest = Math.max(widest, disc > 1 ? Math.hypot(offset.x, offset.y) : 0);
        }
        assertThat(sum)
                .isCloseTo(air.brightness() * transmittance(air, air.altitude(), Math.PI / 6, 1), withinPercentage(3));
        assertThat(widest).isCloseTo(Math.toRadians(0.533 / 2), within(2.4 * texel));
    }

    @Test
    void thinAirOverheadScattersAsRayleighSays() {
        Atmosphere thin = Atmosphere.DEFAULT
                .withAir(0.01)
                .withDust(0)
                .withOzone(0)
                .withGround(new Rgb(0))
                .withElevation(30);
        double column = 0.01 * RAYLEIGH[1] * 8 * Math.exp(-thin.altitude() / 8);
        double phase = 3 / (16 * Math.PI) * (1 + 0.25);
        assertThat(radiance(new AtmospherePainter(thin, 0.002), new Vector3d(0, 1, 0)).y)
                .isCloseTo(thin.brightness() * column * phase, withinPercentage(2));
    }

    @Test
    void twilightStaysBlueAndFadesAsTheSunSinks() {
        double before = Double.MAX_VALUE;
        for (int elevation = 0; elevation >= -12; elevation -= 3) {
            Vector4d zenith = radiance(
                    new AtmospherePainter(Atmosphere.DEFAULT.withElevation(elevation), 0.03), new Vector3d(0, 1, 0));
            assertThat(zenith.z).isPositive().isGreaterThan(zenith.x).isLessThan(before);
            before = zenith.z;
        }
    }

    private static Vector4d radiance(Painter painter, Vector3d to) {
        Vector4d radiance = new Vector4d().zero();
        painter.paint(to, radiance);
        return radiance;
    }
}
