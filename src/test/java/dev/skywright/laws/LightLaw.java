package dev.skywright.laws;

import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.TotalLight;
import dev.skywright.export.ExportOptions;
import dev.skywright.export.Exporter;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Lighting maps hold the light of the faces beside them. With the sun split off, maps plus light do. */
final class LightLaw {
    private LightLaw() {}

    static void maps(Trial trial) {
        Path out = trial.folder().resolve("out");
        ExportTarget target = ExportTarget.DEFAULT
                .withOutput(out)
                .withSize(Trial.SIZE)
                .withFormat(FileFormat.EXR)
                .withPixel(Pixel.RGBA32F)
                .withIbl(true)
                .withIblSize(32)
                .withSplitSun(trial.random().nextBoolean());
        Exporter exporter = new Exporter(trial.editor().baker(), (scene, size, progress) -> {
            throw new AssertionError("no capture was asked for");
        });
        Manifest.SunLight sun = ((Manifest)
                        exporter.export(Trial.sceneOf(trial.sky()), target, ExportOptions.DEFAULT, Progress.NONE)
                                .listing())
                .sun();
        Radiance faces = Radiance.of(Trial.readFaces(out, "")).opaque();
        String split = sun == null ? "" : " plus the sun";
        for (String name : List.of("specular_m0", "specular_m1", "irradiance")) {
            Cubemap map = Trial.readFaces(out.resolve("ibl"), name + "_");
            Radiance.assertClose(
                    name + split,
                    plus(TotalLight.of(map), sun, direction -> 1 / (4 * Math.PI)),
                    faces.total(),
                    new double[4],
                    false);
        }
        if (sun == null) {
            Radiance.of(Trial.readFaces(out.resolve("ibl"), "specular_m0_"))
                    .opaque()
                    .assertSameIn(Radiance.REGIONS, faces, "specular_m0");
        }
        List<Radiance.Sample> irradiance =
                Radiance.of(Trial.readFaces(out.resolve("ibl"), "irradiance_")).samples();
        for (int tried = 0; tried < 24; tried++) {
            Radiance.Sample texel = trial.anyOf(irradiance);
            Vector3dc normal = texel.direction();
            double[] stored = IntStream.range(0, 3)
                    .mapToDouble(channel -> texel.rgba()[channel])
                    .toArray();
            // The map holds irradiance over pi. A face's texel says where its light is to half its diagonal, and the
            // cosine changes by at most that much.
            double shift = faces.pitch() / Math.sqrt(2);
            Radiance.assertClose(
                    "irradiance" + split + " toward " + Bearing.of(normal),
                    plus(stored, sun, direction -> Math.max(0, direction.dot(normal)) / Math.PI),
                    faces.integral(direction -> 4 * Math.max(0, direction.dot(normal))),
                    faces.integral(direction -> direction.dot(normal) > -shift
                            ? 4
                                    * shift
                                    * direction.cross(normal, new Vector3d()).length()
                            : 0),
                    false);
        }
    }

    /** Red, green and blue with the sun's irradiance added, times a function of its direction. */
    private static double[] plus(double[] light, Manifest.@Nullable SunLight sun, ToDoubleFunction<Vector3dc> weight) {
        double[] sum = Arrays.copyOf(light, 3);
        if (sun != null) {
            Vector3d direction = new Vector3d(
                    sun.direction().get(0),
                    sun.direction().get(1),
                    sun.direction().get(2));
            Arrays.setAll(
                    sum,
                    channel -> light[channel]
                            + weight.applyAsDouble(direction) * sun.irradiance().get(channel));
        }
        return sum;
    }
}
