package dev.skywright.export;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.BrdfLut;
import dev.skywright.cube.ibl.Deringing;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.cube.ibl.PrefilteredMips;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.SphericalHarmonics;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.image.Image;
import dev.skywright.image.codec.exr.ExrEncoder;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lighting maps of a bundle, in its own file format and with its preset's faces. */
record IblFiles(Bundle bundle, ExportTarget target) {

    private static final int IRRADIANCE_SIZE = 32;
    private static final String HARMONICS = "sh.json";
    private static final String BRDF_LUT = "brdf_lut.exr";
    /** The table is the same for every sky, so a series computes it once. */
    private static final Cache<Integer, Image> BRDF_TABLES = new Cache<>(Image::bytes);

    /** The content of sh.json. */
    public record HarmonicsFile(String convention, List<String> basis, List<Vec3> radiance, List<Vec3> diffuse) {}

    private List<Manifest.Level> levels() {
        List<Double> roughnesses = bundle.roughnesses();
        return IntStream.range(0, roughnesses.size())
                .mapToObj(level -> new Manifest.Level(target.iblSize() >> level, roughnesses.get(level)))
                .toList();
    }

    Manifest.@Nullable Lighting describe() {
        return target.ibl() ? new Manifest.Lighting(new Manifest.Specular(levels())) : null;
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        if (target.ibl()) {
            Stream<String> specular = bundle.format().isContainer()
                    ? Stream.of("specular")
                    : IntStream.range(0, levels().size()).mapToObj(level -> "specular_m" + level);
            // A prefiltered file holds its own diffuse light.
            Stream.concat(specular, bundle.format().isPrefiltered() ? Stream.empty() : Stream.of("irradiance"))
                    .forEach(name -> names.addAll(paths(name)));
            names.add(inFolder(HARMONICS));
        }
        if (target.brdfLut()) {
            names.add(inFolder(BRDF_LUT));
        }
        return names;
    }

    private String inFolder(String name) {
        return bundle.names().lighting() + "/" + name;
    }

    private List<String> paths(String name) {
        Stream<String> stems = bundle.format().isContainer()
                ? Stream.of("")
                : bundle.preset().convention().stems().stream().map(stem -> "_" + stem);
        return stems.map(stem -> inFolder(name + stem + "." + bundle.format().key()))
                .toList();
    }

    List<BundleFile> of(SkyPictures sky, Optional<SunSplit> light, PictureFiles pictures, Progress progress) {
        List<BundleFile> files = new ArrayList<>();
        if (target.ibl()) {
            if (!bundle.pixel().isHdr() && sky.isHdr()) {
                pictures.warnings()
                        .accept("The lighting maps hold no light above 1 as "
                                + bundle.format().label()
                                + ". Leave the format and pixels at their defaults, or choose HDR ones.");
            }
            SunSplit split = light.orElseThrow();
            RadianceTree tree = split.rest();
            Cubemap mirrorLevel =
                    split.filled(sky.sized(target.iblSize()).cube(progress.between(0, 0.3)), progress.silent());
            List<Cubemap> chain = bundle.format().isPrefiltered()
                    ? PrefilteredMips.of(mirrorLevel, tree, bundle.roughnesses(), progress.between(0.3, 1))
                    : PrefilteredEnvironment.of(mirrorLevel, tree, bundle.roughnesses(), progress.between(0.3, 1))
                            .levels();
            Cubemap irradiance = split.irradiance(IRRADIANCE_SIZE, progress.silent());
            if (bundle.format().isContainer()) {
                files.add(pictures.container(paths("specular").get(0), target.iblSize(), step -> chain));
                if (!bundle.format().isPrefiltered()) {
                    files.add(pictures.container(
                            paths("irradiance").get(0), IRRADIANCE_SIZE, step -> List.of(irradiance)));
                }
            } else {
                IntStream.range(0, chain.size())
                        .forEach(level ->
                                files.addAll(pictures.faces(paths("specular_m" + level), chain.get(level), progress)));
                files.addAll(pictures.faces(paths("irradiance"), irradiance, progress));
            }
            files.add(BundleFile.text(
                    inFolder(HARMONICS),
                    print(Deringing.of(tree.harmonics()), pictures.look().gain())));
        }
        if (target.brdfLut()) {
            files.add(new BundleFile(
                    new Manifest.Entry(inFolder(BRDF_LUT), null, null, BrdfLut.SIZE, BrdfLut.SIZE, "linear", null, ""),
                    (out, step) -> ExrEncoder.write(
                            BRDF_TABLES.get(BrdfLut.SIZE, () -> BrdfLut.compute(BrdfLut.SIZE, step.between(0, 0.9))),
                            false,
                            out,
                            step.between(0.9, 1))));
        }
        return files;
    }

    private static String print(SphericalHarmonics harmonics, double gain) {
        float[] diffuse = harmonics.diffuseFactors();
        return RecordWriter.print(new HarmonicsFile(
                "Linear RGB. Directions are the OpenGL cube map's, whatever the preset: +X right, +Y up, +Z front."
                        + " radiance is for the orthonormal real harmonics without the Condon-Shortley sign."
                        + " The sum of diffuse times basis at a unit normal is irradiance over pi."
                        + " Both are windowed as far as it takes to keep that sum from going negative.",
                List.of("1", "y", "z", "x", "x*y", "y*z", "3*z*z-1", "x*z", "x*x-y*y"),
                triples(index -> gain * harmonics.radiance()[index]),
                triples(index -> gain * diffuse[index])));
    }

    private static List<Vec3> triples(IntToDoubleFunction value) {
        return IntStream.range(0, SphericalHarmonics.COUNT)
                .mapToObj(term -> new Vec3(
                        value.applyAsDouble(3 * term),
                        value.applyAsDouble(3 * term + 1),
                        value.applyAsDouble(3 * term + 2)))
                .toList();
    }
}
