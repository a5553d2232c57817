package dev.skywright.bake.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.Look;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.GgxPrefilter;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.Srgb;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.repair.Repairs;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HDR photographs are metered and clipped to 8 bits. Their irradiance is the truth that a restored sky is held to. */
class LostLightTest {
    private static final int NORMALS = 6;

    @TempDir
    Path folder;

    private static double[] irradiance(Path panorama) {
        RadianceTree tree = RadianceTree.of(new SourceFiles().read(panorama).image(), SkyRotation.NONE, Progress.NONE);
        Cubemap lit = GgxPrefilter.of(tree, 1, NORMALS, Progress.NONE);
        return IntStream.range(0, 6 * NORMALS * NORMALS)
                .mapToObj(at -> lit.faces().get(at / NORMALS / NORMALS).pixel(at % NORMALS, at / NORMALS % NORMALS))
                .mapToDouble(rgb -> Srgb.luminance(rgb[0], rgb[1], rgb[2]))
                .toArray();
    }

    /** The mean error in stops, over all normals. */
    private static double error(Path panorama, Path truth) {
        double[] found = irradiance(panorama);
        double[] wanted = irradiance(truth);
        return IntStream.range(0, found.length)
                .mapToDouble(at -> Math.abs(Math.log(found[at] / wanted[at]) / Math.log(2)))
                .average()
                .orElseThrow();
    }

    private Path export(Path input, String name, Object... flags) {
        Run.ok(Stream.concat(
                        Stream.of("export", input, "--layout", "equirect", "--size", 256, "-o", folder.resolve(name)),
                        Stream.of(flags))
                .toArray());
        return folder.resolve(name);
    }

    /** The sun of sunrise is not found, and dawn is given one that had not risen yet. */
    @ParameterizedTest
    @CsvSource({
        "equirect-hdr-strong-sun/park.hdr, 0.4",
        "equirect-exr-dwab/sunrise.exr, 0.65",
        "equirect-hdr-dawn/dawn.hdr, 0.7",
        "equirect-exr-piz/piz_compressed.exr, 0.2",
        "faces-px-hdr-pisa, 0.25",
        "ktx-r11g11b10/default_environment_skybox.ktx, 0.1"
    })
    void aRestoredSkyLightsASceneNearlyLikeItsOriginal(String name, double mostStops) {
        SourceFiles sources = new SourceFiles();
        Sky original = new Importer(sources, ImportOptions.DETECT)
                .open(List.of(Corpus.get(name)), Progress.NONE)
                .scene()
                .sky();
        double exposure =
                Look.metered(new SkyBaker(sources), original, Progress.NONE).exposure();
        Path truth = export(Corpus.get(name), "truth.hdr", "--exposure", exposure);
        Path clipped = export(truth, "clipped.png", "--tonemap", "none");
        Path restored = export(clipped, "restored.hdr", "--restore-sun");
        double before = error(clipped, truth);
        double after = error(restored, truth);
        System.out.printf(Locale.ROOT, "%s: %.2f stops off when clipped, %.2f when restored%n", name, before, after);
        assertThat(after).isLessThan(mostStops);
    }

    @Test
    void highlightsLookTheSameInEightBits() {
        Path photo = Skies.write(
                Skies.picture(256, 128, (x, y) -> Skies.grey(Math.min(255, 2 * x))), folder.resolve("photo.png"));
        ImageSource source = ImageSource.of(Panorama.of(photo, PanoramaKind.EQUIRECT));
        Sky restored = Sky.of(source.withRepairs(Repairs.DEFAULT.withHighlights(1)));
        SceneFile.write(Scene.DEFAULT.withSky(restored), folder.resolve("scene.json"));
        Run.ok("export", folder.resolve("scene.json"), "--layout", "equirect", "-o", folder.resolve("shown.png"));
        assertThat(Skies.worstError(folder.resolve("shown.png"), photo)).isLessThanOrEqualTo(5);
        SkyBaker baker = new SkyBaker(new SourceFiles());
        assertThat(baker.isHdr(restored)).isTrue();
        assertThat(baker.cube(restored, BakeSettings.export(16), Progress.NONE)
                        .face(Face.PX)
                        .pixel(8, 8)[0])
                .isCloseTo(4, within(0.01f));
    }
}
