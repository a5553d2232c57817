package dev.skywright.scene;

import dev.skywright.core.Keyed;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.template.AnimeSkies;
import dev.skywright.scene.template.AuroraSky;
import dev.skywright.scene.template.DrawnSkies;
import dev.skywright.scene.template.LandscapeSkies;
import dev.skywright.scene.template.SpaceSkies;
import dev.skywright.scene.template.Stage;
import dev.skywright.scene.template.StudioSky;
import dev.skywright.scene.template.WeatherSkies;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.function.IntFunction;

/** Finished skies to start from, in the gallery's order within each group. */
public enum SkyTemplate implements Keyed {
    CUMULUS("Cumulus", Group.PHOTOREAL, LandscapeSkies::cumulus, Stage.underSun(0xFFF4E5, 1.6)),
    ALPINE("Alpine", Group.PHOTOREAL, LandscapeSkies::alpine, Stage.underSun(0xFFF4E5, 1.6)),
    LAKESIDE("Lakeside", Group.PHOTOREAL, LandscapeSkies::lakeside, Stage.underSun(0xFFD9B0, 1.3)),
    OCEAN_SUNSET("Ocean sunset", Group.PHOTOREAL, LandscapeSkies::oceanSunset, Stage.soft(0xFFA060, 0.5)),
    CLEAR_DAY("Clear day", Group.PHOTOREAL, LandscapeSkies::clearDay, Stage.underSun(0xFFF4E5, 1.6)),
    DUNES("Dunes", Group.PHOTOREAL, LandscapeSkies::dunes, Stage.underSun(0xFFE2C0, 1.4)),
    MOONLIT_NIGHT("Moonlit night", Group.PHOTOREAL, LandscapeSkies::moonlitNight, Stage.night(0xAFC4FF, 0.25)),
    MOUNTAIN_NIGHT("Mountain night", Group.PHOTOREAL, LandscapeSkies::mountainNight, Stage.night(0xAFC4FF, 0.2)),

    AURORA("Aurora", Group.WEATHER, AuroraSky::sky, Stage.night(0xAFC4FF, 0.2)),
    OVERCAST("Overcast", Group.WEATHER, WeatherSkies::overcast, Stage.soft(0xF2F5FF, 0.15)),
    STORM("Storm", Group.WEATHER, WeatherSkies::storm, Stage.night(0xFFE8D0, 0.15)),
    VALLEY_FOG("Valley fog", Group.WEATHER, WeatherSkies::valleyFog, Stage.underSun(0xFFD9B0, 1.3)),
    SEA_MIST("Sea mist", Group.WEATHER, WeatherSkies::seaMist, Stage.soft(0xFFE2C0, 0.5)),
    TOWERING_CLOUDS("Towering clouds", Group.WEATHER, LandscapeSkies::toweringClouds, Stage.underSun(0xFFF0DC, 1.4)),

    LOW_POLY("Low-poly", Group.STYLISED, DrawnSkies::lowPoly, Stage.soft(0xFFF4E5, 1.2)),
    RETRO("Retro", Group.STYLISED, DrawnSkies::retro, Stage.soft(0xFF8AC0, 0.8)),
    PIXEL_DUSK("Pixel dusk", Group.STYLISED, DrawnSkies::pixelDusk, Stage.soft(0xFFC090, 0.8)),
    LAYERED_HILLS("Layered hills", Group.STYLISED, DrawnSkies::layeredHills, Stage.soft(0xFFD9A8, 0.9)),
    ANIME_DAY("Anime day", Group.STYLISED, AnimeSkies::day, Stage.soft(0xFFF8EC, 1.2)),
    ANIME_SUNSET("Anime sunset", Group.STYLISED, AnimeSkies::sunset, Stage.soft(0xFFB880, 0.8)),
    PAINTED_CLOUDS("Painted clouds", Group.STYLISED, AnimeSkies::painted, Stage.soft(0xFFF0D8, 1)),
    STUDIO("Studio", Group.STYLISED, seed -> StudioSky.sky(), Stage.soft(0xFFFFFF, 0.6)),

    DEEP_SPACE("Deep space", Group.SPACE, SpaceSkies::deepSpace, Stage.night(0xDDE6FF, 0.4)),
    NEBULA("Nebula", Group.SPACE, SpaceSkies::nebula, Stage.night(0xCFE0FF, 0.4)),
    BINARY_STAR("Binary star", Group.SPACE, SpaceSkies::binaryStar, Stage.underSun(0xFFC090, 1.2)),
    RED_GIANT("Red giant", Group.SPACE, SpaceSkies::redGiant, Stage.underSun(0xFF9060, 1.2)),
    ORBIT("Orbit", Group.SPACE, SpaceSkies::orbit, Stage.underSun(0xFFFFFF, 1.2));

    /** A heading of the gallery. */
    public enum Group implements Keyed {
        PHOTOREAL("Photoreal"),
        WEATHER("Weather"),
        STYLISED("Stylised"),
        SPACE("Space");

        private final String label;

        Group(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private final String label;
    private final Group group;
    private final IntFunction<Sky> skies;
    private final Stage stage;

    SkyTemplate(String label, Group group, IntFunction<Sky> skies, Stage stage) {
        this.label = label;
        this.group = group;
        this.skies = skies;
        this.stage = stage;
    }

    @Override
    public String label() {
        return label;
    }

    public Group group() {
        return group;
    }

    public Sky sky(int seed) {
        return skies.apply(seed);
    }

    public Scene scene(int seed) {
        return staged(label, sky(seed), stage);
    }

    /** A sky over the starter's objects, with a light to match. */
    public static Scene staged(String name, Sky sky, Stage stage) {
        Light light = Light.DEFAULT
                .withColor(new Rgb(stage.color()))
                .withIntensity(stage.intensity())
                .withSource(new LightSource.Sun(125, 42, sky.sun().isPresent(), stage.fromSky()));
        return Scene.starter()
                .withName(name)
                .withSky(sky)
                .withLights(List.of(light))
                .withRendering(Rendering.DEFAULT.withSkyLight(stage.skyLight()))
                .withCamera(Camera.DEFAULT
                        .withPosition(new Vec3(0, 0.9, 5.6))
                        .withPitch(13)
                        .withOrbit(5.6));
    }
}
