package dev.skywright.export.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.image.ToneCurve;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import dev.skywright.testing.disk.Projects;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an export writes when nothing is asked for. */
class DefaultsTest {
    private static final double SUN = 4096;

    @TempDir
    Path folder;

    private int exports;

    /** Radiance 2 all round, but for a bright patch ahead. */
    private Path park(double sun) {
        return Floats.writeHdr(folder.resolve("park.hdr"), 128, 64, (x, y) -> {
            double light = Math.abs(x - 63.5) < 4 && Math.abs(y - 31.5) < 4 ? sun : 2;
            return new double[] {light, light, light};
        });
    }

    private Run run(Path input, Path output, String flags) {
        return Run.of(Stream.concat(
                        Stream.of("export", input, "-o", output),
                        Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private Path export(Path input, String flags) {
        Path out = folder.resolve("out" + exports++);
        assertThat(run(input, out, flags).succeeded().err()).as(flags).isEmpty();
        return out;
    }

    private static double peak(Path picture) {
        return Stream.of(Floats.read(picture))
                .mapToDouble(pixel -> pixel[0])
                .max()
                .orElseThrow();
    }

    private static Bundle plan(ExportTarget target, boolean fromHdrFiles, boolean exceedsWhite) {
        return new BundlePlanner(target).plan(new SkyFacts("sky", 256, fromHdrFiles, () -> exceedsWhite));
    }

    @Test
    void hdrFilesAndLightingMapsAreHdrWhereverTheEngineLoadsIt() {
        for (Preset preset : Presets.ALL) {
            ExportTarget target = ExportTarget.DEFAULT.withPreset(preset.key());
            boolean loads = !preset.key().equals("raylib")
                    && preset.offers().stream().anyMatch(offer -> offer.pixel().isHdr());
            assertThat(plan(target, true, true).pixel().isHdr())
                    .as(preset.key())
                    .isEqualTo(loads);
            assertThat(plan(target.withIbl(true), false, false).pixel().isHdr())
                    .as(preset.key())
                    .isEqualTo(loads);
            assertThat(plan(target.withIbl(true), true, true).lighting().pixel().brightest())
                    .as(preset.key())
                    .isGreaterThanOrEqualTo(65504);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', pz.exr",
        "--preset godot, park.exr",
        "--preset threejs, nz.hdr",
        "--layout hcross, sky.exr",
        "--preset quake --ibl-size 32, ibl/specular_m0_rt.hdr"
    })
    void theSunKeepsItsLight(String flags, String picture) {
        Path out = export(park(SUN), flags);
        boolean metered = flags.contains("quake");
        // Metering takes the even light of 2 to middle grey, in quarter stops, and the maps follow the sky.
        assertThat(peak(out.resolve(picture))).isCloseTo(metered ? SUN * Math.pow(2, -3.5) : SUN, withinPercentage(1));
    }

    @Test
    void aSunBeyondHalfFloatsGetsFloatsUnlessHalfIsAskedFor() {
        assertThat(Projects.manifestOf(export(park(SUN), "")).pixel()).isEqualTo(Pixel.RGBA16F);
        assertThat(peak(export(park(1 << 20), "").resolve("pz.exr"))).isCloseTo(1 << 20, withinPercentage(1));
        assertThat(Projects.manifestOf(export(park(1 << 20), "--preset unreal")).pixel())
                .isEqualTo(Pixel.RGBA32F);
        assertThat(run(park(1 << 20), folder.resolve("half"), "--pixel rgba16f")
                        .succeeded()
                        .err())
                .contains("clipped");
    }

    @Test
    void aPaintedSkyAndAGradedPhotographStayIn8Bits() {
        Path scene = folder.resolve("scene.json");
        SceneFile.write(Scene.DEFAULT.withSky(Sky.of(SunDisc.DEFAULT).withToneCurve(ToneCurve.ACES)), scene);
        assertThat(export(scene, "--size 8").resolve("px.png")).exists();
        Scene photo = Projects.sceneOf(
                Skies.write(Skies.picture(32, 16, (x, y) -> Skies.grey(255)), folder.resolve("white.png")));
        SceneFile.write(
                photo.withSky(
                        photo.sky().withGrading(Grading.DEFAULT.withWarmth(0.1).withBlur(3))),
                scene);
        assertThat(export(scene, "").resolve("px.png")).exists();
        assertThat(Projects.manifestOf(export(scene, "--preset bevy")).pixel()).isEqualTo(Pixel.RGBA8);
    }

    @Test
    void aBareHdrFileIsMeteredFor8BitsUnlessAFlagSaysOtherwise() {
        Path park = park(SUN);
        Path byHand = export(park, "--exposure -3.5 --tonemap aces");
        assertThat(Skies.worstFaceError(export(park, "--format png"), byHand)).isZero();
        assertThat(Skies.worstFaceError(export(park, "--each --format png").resolve("park"), byHand))
                .isZero();
        assertThat(run(park, folder.resolve("as-stored"), "--format png --tonemap none")
                        .succeeded()
                        .err())
                .contains("clipped");
        assertThat(Projects.manifestOf(export(park, "--exposure 1")).pixel().isHdr())
                .isTrue();
        assertThat(export(park, "--preset source").resolve("materials/skybox/park_ldrup.vtf"))
                .hasSameBinaryContentAs(
                        export(park, "--preset source --pixel rgba8").resolve("materials/skybox/parkup.vtf"));

        Path shot = folder.resolve("shot.png");
        Run.ok("render", park, "--size", "8x8", "--yaw", 180, "-o", shot);
        assertThat(Skies.worstError(Skies.read(shot), (x, y) -> Skies.read(byHand.resolve("nz.png"))
                        .getRGB(8, 8)))
                .isLessThanOrEqualTo(1);
        Run.ok("render", park, "--size", "8x8", "--yaw", 180, "--exposure", -3, "-o", shot);
        assertThat(Skies.worstError(Skies.read(shot), (x, y) -> Skies.grey(Skies.toSrgb8(0.25))))
                .isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "sky.exr, '', 128 x   64",
        "SKY.JPEG, '', 128 x   64",
        "sky.png, --layout hcross, 128 x   96",
        "sky.dds, --pixel bc1, DDS",
        "sky.ktx2, '', KTX 20",
        "sky.html, '', data:image/jpeg;base64"
    })
    void aNameWithAFormatsEndingIsThatOneFile(String name, String flags, String mark) throws IOException {
        Path file = folder.resolve("out/" + name);
        run(park(SUN), file, flags).succeeded();
        assertThat(file.getParent().toFile().list()).containsExactly(name);
        assertThat(
                        mark.contains(" x ")
                                ? Run.tool("oiiotool", "--info", file).out()
                                : Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains(mark);
    }

    @ParameterizedTest
    @CsvSource({
        "sky.exr, --layout faces",
        "sky.exr, --ibl",
        "sky.exr, --format png",
        "sky.exr, --hours 6",
        "sky.tga, --preset quake",
        "sky.html, --preset godot"
    })
    void whatOneFileCannotHoldIsAnErrorThatNamesAFolder(String name, String flags) {
        Run run = run(park(SUN), folder.resolve(name), flags);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("-o " + folder.resolve("sky") + ".");
        assertThat(folder.resolve(name)).doesNotExist();
    }

    /** The dialog follows these steps after every choice, so they must end. */
    @Test
    void theNearestPossibleOfAnySettingsIsPossible() {
        Random random = new Random(23);
        for (int round = 0; round < 2000; round++) {
            ExportTarget target = ExportTarget.DEFAULT
                    .withPreset(
                            Presets.ALL.get(random.nextInt(Presets.ALL.size())).key())
                    .withLayout(oneOrNone(random, Layout.values()))
                    .withFormat(oneOrNone(random, FileFormat.values()))
                    .withPixel(oneOrNone(random, Pixel.values()))
                    .withSize(oneOrNone(random, new Integer[] {1, 6, 1000, 5000, 16384}))
                    .withOutput(Path.of(List.of("a", "a.exr", "a.dds", "a.png.html", "a.ktx2")
                            .get(random.nextInt(5))))
                    .withMips(random.nextInt(4) == 0)
                    .withZstd(random.nextInt(6) == 0)
                    .withIbl(random.nextInt(4) == 0);
            boolean hdr = random.nextBoolean();
            Bundle bundle =
                    BundlePlanner.planNearest(target, new SkyFacts("sky", 1 + random.nextInt(9000), hdr, () -> hdr));
            assertThat(bundle.form().pixels(bundle.format())).as("%s", target).contains(bundle.pixel());
            assertThat(bundle.preset().loadsSize(bundle.form(), bundle.pixel(), bundle.size()))
                    .as("%s", target)
                    .isTrue();
        }
    }

    private static <T> T oneOrNone(Random random, T[] values) {
        return random.nextBoolean() ? null : values[random.nextInt(values.length)];
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 37})
    void aTurnedCaptureTurnsItsObjectsToo(int degrees) {
        Path scene = folder.resolve("scene.json");
        Scene white = Projects.sceneOf(
                Skies.write(Skies.picture(128, 64, (x, y) -> Skies.grey(255)), folder.resolve("white.png")));
        SceneObject ahead = SceneObject.of(Shape.SPHERE)
                .withPosition(new Vec3(0, 0, -3))
                .withMaterial(Material.DEFAULT.withColor(new Rgb(0)));
        SceneFile.write(
                white.withObjects(List.of(ahead)).withCamera(Camera.DEFAULT.withPosition(new Vec3(0, 0, 0))), scene);
        Path out = export(scene, "--capture --rotate " + degrees);
        List<BufferedImage> faces = Skies.FACES.stream()
                .map(face -> Skies.read(out.resolve(face + ".png")))
                .toList();
        double[] front = {0, 0, 1};
        assertThat(Skies.lookUp(faces, front)).isEqualTo(Skies.grey(255));
        assertThat(Skies.lookUp(faces, Skies.turnedRight(front, degrees)) & 0xFF)
                .isLessThan(128);
    }
}
