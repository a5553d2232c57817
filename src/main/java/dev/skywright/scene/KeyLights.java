package dev.skywright.scene;

import dev.skywright.cube.Bearing;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.value.Rgb;

/** What a clock makes of a light that follows the sky: the sun by day, and the moon by night. */
public record KeyLights(Sky sky, DayCycle day) {
    private static final Rgb MOONLIGHT = new Rgb(0xAFC4FF);
    public static final double FULL_MOON_INTENSITY = 0.22;

    Light moved(Light light) {
        if (!(light.source() instanceof LightSource.Sun sun) || !sun.followsSky()) {
            return light;
        }
        Adaptation now = day.adaptation();
        if (!DayCycle.hasSun(sky)) {
            return sky.resolved().keyLight().isPresent()
                    ? light.withIntensity(light.intensity() * now.directMoonlight())
                    : light;
        }
        // Both lights are out when one hands over to the other.
        if (now.night() == 0) {
            return light.withColor(Rgb.ofLinear(now.sunColor()))
                    .withIntensity(light.intensity() * now.directSunlight());
        }
        Bearing moon = Bearing.of(sky.rotation().fromSource(day.almanac().moon().direction()));
        return light.withSource(new LightSource.Sun(moon.azimuth(), moon.elevation()))
                .withColor(MOONLIGHT)
                .withIntensity(FULL_MOON_INTENSITY * now.directMoonlight());
    }
}
