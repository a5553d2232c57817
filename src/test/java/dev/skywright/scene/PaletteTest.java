package dev.skywright.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.skywright.image.ToneCurve;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Named colours, colours for dusk and night, and colours that the tone curve leaves alone. */
class PaletteTest {
    private static final Swatch HILLS = new Swatch("Hills", Rgb.timed(0x1B2A49, 0x803020, 0x020408));

    @TempDir
    Path folder;

    private static Sky filledWith(Rgb color) {
        return Sky.DEFAULT.withPalette(List.of(HILLS)).withLayers(List.of(flat(color)));
    }

    private static Layer flat(Rgb color) {
        return Layer.of(new Gradient(List.of(new Gradient.Stop(0, color)), 1));
    }

    private static Rgb colorOf(Sky sky) {
        return ((Gradient) sky.layers().get(sky.layers().size() - 1).source())
                .stops()
                .get(0)
                .color();
    }

    private Path saved(Sky sky) {
        Path file = folder.resolve("scene.json");
        SceneFile.write(Scene.DEFAULT.withSky(sky), file);
        return file;
    }

    private int exported(Sky sky, String... flags) throws IOException {
        List<Object> words = new ArrayList<>(
                List.of("export", saved(sky), "-o", folder.resolve("out"), "--size", 8, "--format", "png"));
        words.addAll(List.of(flags));
        Run.ok(words.toArray());
        return ImageIO.read(folder.resolve("out/pz.png").toFile()).getRGB(3, 1) & 0xFFFFFF;
    }

    @Test
    void editingThePaletteInTheFileRecoloursLayersObjectsAndLights() throws IOException {
        Scene starter = Scene.starter();
        Scene scene = starter.withSky(filledWith(Rgb.WHITE)).recolored(List.of(HILLS), any -> Rgb.named("hills"));
        Path file = folder.resolve("scene.json");
        SceneFile.write(scene, file);
        Files.writeString(file, Files.readString(file).replace("#1b2a49 #803020 #020408", "#00ff00"));
        Scene read = SceneFile.read(file, warning -> fail(warning));
        assertThat(List.of(
                        colorOf(read.sky()),
                        read.objects().get(1).material().color(),
                        read.lights().get(0).color()))
                .containsOnly(new Rgb(0x00FF00).following("Hills"));
    }

    @Test
    void aColourKeepsItsValuesWhenItsSwatchIsRemoved() {
        assertThat(colorOf(filledWith(Rgb.named("hills")).withPalette(List.of())))
                .isEqualTo(HILLS.color());
    }

    @Test
    void aMistypedNameIsAnErrorThatListsThePalette() throws IOException {
        Path file = saved(filledWith(Rgb.named("hills")));
        Files.writeString(file, Files.readString(file).replace("@Hills", "@hils"));
        assertThatThrownBy(() -> SceneFile.read(file, warning -> {}))
                .hasMessageContainingAll("@hils", "which has Hills");
    }

    @Test
    void aClockShowsTheColoursOfDayDuskAndNight() throws IOException {
        Sky lit = filledWith(Rgb.WHITE)
                .withLayers(List.of(Layer.of(Atmosphere.DEFAULT.withElevation(1)), flat(Rgb.named("hills"))))
                .withToneCurve(ToneCurve.ACES);
        Sky sky = Clock.started(lit, TimeOfDay.DEFAULT);
        double sunset = DayPath.ofSun(TimeOfDay.DEFAULT).bestHour(12, at -> Math.abs(at.elevation()));
        assertThat(exported(sky, "--hour", "12")).isEqualTo(0x1B2A49);
        assertThat(exported(sky, "--hour", String.valueOf(sunset))).isEqualTo(0x803020);
        assertThat(exported(sky, "--hour", "0")).isEqualTo(0x020408);
    }

    @ParameterizedTest
    @EnumSource(ToneCurve.class)
    void aTypedColourIsExportedAsItIsUnderEveryToneCurve(ToneCurve curve) throws IOException {
        int saturated = curve == ToneCurve.NEUTRAL ? 0xC0C000 : 0xFFFF00;
        for (int typed : new int[] {0x1B2A49, 0xF4E9D0, saturated}) {
            Sky sky = Sky.DEFAULT
                    .withLayers(List.of(
                            Layer.of(Atmosphere.DEFAULT), flat(new Rgb(typed)).withExposure(-1)))
                    .withExposure(1)
                    .withToneCurve(curve);
            assertThat(Skies.difference(exported(sky), typed)).as("%06x", typed).isLessThanOrEqualTo(1);
        }
    }

    @Test
    void anHdrExportHoldsTheTypedColoursLinearValue() {
        Sky sky = filledWith(new Rgb(0xFFFFFF)).withToneCurve(ToneCurve.ACES);
        Run.ok("export", saved(sky), "-o", folder.resolve("out"), "--size", 8, "--format", "exr");
        assertThat(new SourceFiles().read(folder.resolve("out/pz.exr")).image().pixel(3, 3)[0])
                .isEqualTo(1f);
    }

    @Test
    void aSceneOfVersion2StillGoesThroughItsToneCurve() throws IOException {
        Path file = saved(filledWith(new Rgb(0x1B2A49)).withToneCurve(ToneCurve.ACES));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\"version\": 3", "\"version\": 2")
                        .replace("\"exactColors\": true,", ""));
        assertThat(exported(SceneFile.read(file, warning -> fail(warning)).sky()))
                .isEqualTo(0x07183B);
    }
}
