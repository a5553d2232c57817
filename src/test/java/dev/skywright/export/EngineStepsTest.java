package dev.skywright.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Identity;
import dev.skywright.bundle.Names;
import dev.skywright.bundle.Preset;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.texel.Pixel;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings that keep a sky right under each engine's defaults. */
class EngineStepsTest {
    private static Bundle bundle(String key, Pixel pixel, int size, Optional<Sun> sun) {
        Preset preset = Presets.find(key).orElseThrow();
        Preset.Offer offer = preset.offers().stream()
                .filter(one -> one.pixel() == pixel)
                .findFirst()
                .orElseThrow();
        return new Bundle(
                "sky",
                Names.of("sky"),
                preset,
                offer.form(),
                offer.format(),
                pixel,
                size,
                false,
                List.of(),
                false,
                sun.isPresent(),
                sun,
                Identity.NONE,
                Optional.empty(),
                Optional.empty());
    }

    private static String text(Bundle bundle, String file) {
        return bundle.sidecars().files().get(file).replaceAll("\\s+", " ");
    }

    private static double numberAfter(String text, String pattern) {
        Matcher found = Pattern.compile(pattern + " ([\\d.]+)").matcher(text);
        assertThat(found.find()).as(pattern).isTrue();
        return Double.parseDouble(found.group(1));
    }

    private static double override(String profile, String parameter) {
        return numberAfter(profile, parameter + ": m_OverrideState: 1 m_Value:");
    }

    @ParameterizedTest
    @CsvSource({"0.02, 200", "1.5, 15000", "10, 100000", "400, 100000"})
    void hdrpsSkyLightAndExposureAgree(double irradiance, double lux) {
        Sun sun = new Sun(new Vector3d(0, 0.6, 0.8), new Vector3d(irradiance), 0.5);
        Bundle bundle = bundle("unity-hdrp", Pixel.RGBA16F, 64, Optional.of(sun));
        String readme = text(bundle, "README.md");
        assertThat(numberAfter(readme, "Intensity")).isCloseTo(lux, withinPercentage(0.1));
        assertThat(readme).contains("Profile to `sky_sunless.asset` and Static Lighting Sky to HDRI Sky");
        for (String file : List.of("sky.asset", "sky_sunless.asset")) {
            String profile = text(bundle, file);
            double nits = override(profile, "multiplier");
            assertThat(nits * irradiance).isCloseTo(lux, withinPercentage(0.1));
            assertThat(1.2 * Math.pow(2, override(profile, "fixedExposure"))).isCloseTo(nits, withinPercentage(0.1));
        }
    }

    @Test
    void hdrpsDefaultLightIsTheDefaultAtmospheresSun() {
        Bundle bundle = bundle("unity-hdrp", Pixel.RGBA8, 64, Optional.empty());
        assertThat(override(text(bundle, "sky.asset"), "multiplier") * Atmosphere.DEFAULT.brightness())
                .isEqualTo(100_000);
        assertThat(text(bundle, "README.md")).contains("Profile to `sky.asset` and Static Lighting Sky");
    }

    @ParameterizedTest
    @CsvSource({
        "unreal, RGBE, 2048, README.md, Maximum Texture Size to 2048.",
        "unreal, RGBE, 8, README.md, Maximum Texture Size to 32.",
        "unreal, RGBA16F, 64, README.md, HDR Compressed",
        "unreal, RGBA8, 64, README.md, Compression Settings to BC7",
        "unreal, RGBA8, 64, README.md, Switch on Use Camera Projection",
        "source2, RGBA16F, 64, README.md, IBL Sky Source of the map's `light_environment` to `sky`",
        "godot, RGBA16F, 64, sky.exr.import, compress/mode=3",
        "godot, RGBA8, 64, sky.png.import, compress/mode=0",
        "opengl, RGBE, 64, README.md, GL_FRAMEBUFFER_SRGB"
    })
    void theSettingFollowsTheBundle(String preset, Pixel pixel, int size, String file, String expected) {
        assertThat(text(bundle(preset, pixel, size, Optional.empty()), file)).contains(expected);
    }

    @Test
    void unrealsDomeStandsOnAProjectedGround() {
        Bundle bundle =
                bundle("unreal", Pixel.RGBA8, 64, Optional.empty()).withGround(Optional.of(new Bundle.Ground(1.7, 40)));
        assertThat(text(bundle, "README.md"))
                .contains("Use Camera Projection off, set Size to 80.0", "Projection Center to 170.0");
    }

    @Test
    void bedrocksPackIsAnAddOnThatOldGamesLoad() throws IOException {
        JsonNode manifest = new ObjectMapper()
                .readTree(text(bundle("minecraft-bedrock", Pixel.RGBA8, 64, Optional.empty()), "sky/manifest.json"));
        assertThat(manifest.at("/metadata/product_type").asText()).isEqualTo("addon");
        assertThat(manifest.at("/header/min_engine_version").toString()).isEqualTo("[1,16,0]");
        assertThat(manifest.has("capabilities")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"none, 0", "none, -1", "aces, 1"})
    void luantiFadesLandToTheHorizonAsItsPicturesShowIt(String curve, String exposure, @TempDir Path folder)
            throws IOException {
        Path faces = Skies.faces(
                Files.createDirectory(folder.resolve("faces")),
                32,
                to -> to[1] < -0.1 ? 0xFF102010 : to[1] > 0.3 ? 0xFF2040C0 : 0xFF08A060);
        Path mod = folder.resolve("mod");
        Run.ok("export", faces, "-o", mod, "--preset", "luanti", "--tonemap", curve, "--exposure", exposure);
        int shown = Skies.read(mod.resolve("textures/faces_south.png")).getRGB(16, 15);
        assertThat(mod.resolve("init.lua")).content().contains("base_color = \"#%06x\"".formatted(shown & 0xFFFFFF));
    }
}
