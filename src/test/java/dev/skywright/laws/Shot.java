package dev.skywright.laws;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.TotalLight;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * A square picture of one face, so that its pixels fall on the texels of a cube of the same size.
 *
 * @param scene exposed so that 8 bits show most of that face, and without a tone curve
 * @param expected what an export holds, before that exposure
 */
record Shot(Scene scene, Radiance expected) {
    private static final int SIZE = Trial.SIZE;

    /** Yaw and pitch. */
    private static final int[][] VIEWS = {{0, 0}, {90, 0}, {180, 0}, {-90, 0}, {0, 90}, {0, -90}};

    /** Looks at a random face or at the brightest, by turns. */
    static Shot of(Trial trial) {
        Radiance light = trial.light(trial.sky()).opaque();
        int[] view = trial.random().nextBoolean()
                ? trial.anyOf(List.of(VIEWS))
                : Collections.max(List.of(VIEWS), Comparator.comparingDouble(angles -> {
                    Vector3d ahead = new Bearing(angles[0], angles[1]).direction();
                    return light.integral(direction -> direction.dot(ahead) > 0.75 ? 1 : 0)[1];
                }));
        Vector3d ahead = new Bearing(view[0], view[1]).direction();
        double[] levels = light.samples().stream()
                .filter(sample -> sample.direction().dot(ahead) > 0.5)
                .mapToDouble(sample -> Math.max(sample.rgba()[0], Math.max(sample.rgba()[1], sample.rgba()[2])))
                .sorted()
                .toArray();
        double bright = Math.max(0.01, levels[levels.length - levels.length / 500]);
        double stops = Math.max(-24, Math.floor(Math.log(0.9 / bright) / Math.log(2)));
        Scene scene = Trial.sceneOf(trial.sky().withoutDisplayTransform());
        // The clock adds an exposure of its own, which is taken off again.
        double added = scene.resolved().sky().exposure();
        double exposure = Math.max(-24, Math.min(24, stops - added));
        Sky exposed = scene.sky().withExposure(exposure);
        // The sky's look-up table acts on what is shown, so its light depends on the exposure.
        return new Shot(
                scene.withSky(exposed)
                        .withCamera(scene.camera().withYaw(view[0]).withPitch(view[1])),
                exposed.grading().hasLut() ? trial.light(exposed).opaque() : light);
    }

    private Vector3d through(int x, int y) {
        return new Vector3d(Skies.viewDirection(
                        x, y, SIZE, SIZE, scene.camera().yaw(), scene.camera().pitch(), 90))
                .normalize();
    }

    /** Nearly the whole picture, and nine parts of it. */
    List<Radiance.Region> regions() {
        List<Radiance.Region> regions = new ArrayList<>(List.of(new Radiance.Region(through(SIZE / 2, SIZE / 2), 42)));
        for (int part = 0; part < 9; part++) {
            regions.add(new Radiance.Region(
                    through(SIZE / 2 + (part % 3 - 1) * SIZE / 4, SIZE / 2 + (part / 3 - 1) * SIZE / 4), 16));
        }
        return regions;
    }

    Radiance radianceOf(Image picture) {
        List<Radiance.Sample> samples = IntStream.range(0, SIZE * SIZE)
                .mapToObj(at -> new Radiance.Sample(
                        through(at % SIZE, at / SIZE),
                        TotalLight.solidAngle(at % SIZE, at / SIZE, SIZE),
                        picture.pixel(at % SIZE, at / SIZE)))
                .toList();
        return new Radiance(samples, 2.0 / SIZE, picture.format() == PixelFormat.SRGB8).opaque();
    }

    DisplayTransform look() {
        return scene.resolved().sky().displayTransform();
    }

    /** For a picture after the display transform. */
    void assertShownBy(Radiance shown, String what) {
        shown.assertSameIn(regions(), expected.exposed(look().gain(), 1), shown.pitch(), true, what);
    }

    /** Runs {@code render}. If it succeeds, its picture must show the sky. */
    Run render(Trial trial, String... flags) {
        Path file = trial.folder().resolve("shot.png");
        List<Object> words = new ArrayList<>(
                List.of("render", trial.save(scene), "-o", file, "--size", SIZE + "x" + SIZE, "--allow-shaders"));
        words.addAll(List.of(flags));
        Run run = Run.of(words.toArray());
        if (run.exit() == 0) {
            assertShownBy(
                    radianceOf(Trial.read(file)),
                    String.join(" ", "render", String.join(" ", flags)).strip());
        }
        return run;
    }
}
