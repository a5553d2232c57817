package dev.skywright.export;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.Slot;
import dev.skywright.cube.filter.Mips;
import dev.skywright.cube.ibl.Deringing;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.cube.ibl.PrefilteredMips;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.SphericalHarmonics;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Octahedral;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.HdrPacking;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.PixelRows;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.ToneCurve;
import dev.skywright.image.codec.env.BabylonEnvWriter;
import dev.skywright.image.container.CubeTexture;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.scene.settings.ExportTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a bundle's picture files, with the sky's exposure and tone curve. */
record PictureFiles(Bundle bundle, ExportTarget target, DisplayTransform look, Consumer<String> warnings) {
    /** The cells of a layout that packs faces: the preset's own order, if it has one. */
    static Optional<Grid> gridOf(Bundle bundle) {
        return bundle.layout()
                .grid()
                .map(usual -> bundle.preset().convention().grid().orElse(usual));
    }

    List<BundleFile> of(SkyPictures light, Progress progress) {
        List<String> paths = bundle.pictures();
        if (bundle.layout().projection().isPresent()) {
            Image picture = light.pictures(bundle, progress).get(0);
            warnOfLosses(light, List.of(picture));
            return List.of(projected(paths.get(0), picture));
        }
        Cubemap displayed = displayed(light, progress).orElse(null);
        if (displayed != null) {
            // Its pixels are final, but BC1 must still know of the dither.
            DisplayTransform applied = new DisplayTransform(0, ToneCurve.NONE, look.dither());
            return new PictureFiles(bundle, target, applied, warnings).ofCube(displayed, progress);
        }
        Cubemap cube = light.cube(progress);
        warnOfLosses(light, cube.faces());
        return ofCube(cube, progress);
    }

    /** The colours of fog and ambient light as the pictures show them, from the bake that {@link #of} uses. */
    FogAndAmbient air(SkyPictures light, Progress progress) {
        if (bundle.layout().projection().isPresent()) {
            Image picture = light.pictures(bundle, progress).get(0);
            return FogAndAmbient.of(
                    bundle.layout() == Layout.EQUIRECT ? new Equirect(picture) : new Octahedral(picture),
                    SkyRotation.yaw(-bundle.preset().convention().panoramaYaw()),
                    light.placedLights(),
                    shown());
        }
        return displayed(light, progress)
                .map(cube -> FogAndAmbient.of(cube, light.placedLights()))
                .orElseGet(() -> FogAndAmbient.of(
                        new CubeSampler(light.cube(progress)), SkyRotation.NONE, light.placedLights(), shown()));
    }

    private Consumer<float[]> shown() {
        DisplayTransform linear = new DisplayTransform(look.exposure(), ToneCurve.NONE, false);
        return bundle.pixel().isHdr() ? rgb -> linear.show(rgb, Float.MAX_VALUE) : rgb -> look.show(rgb, 1);
    }

    private Optional<Cubemap> displayed(SkyPictures light, Progress progress) {
        // Mips are filtered before the tone curve, and without a curve the peak is needed to warn of clipping.
        boolean displayable =
                bundle.pixel().source() == PixelFormat.SRGB8 && !bundle.mips() && look.toneCurve() != ToneCurve.NONE;
        return displayable ? light.displayedCube(progress) : Optional.empty();
    }

    /** For lighting maps. Those that are to add up with a split sun's linear light take no tone curve. */
    PictureFiles forLighting() {
        DisplayTransform linear = new DisplayTransform(look.exposure(), ToneCurve.NONE, look.dither());
        return new PictureFiles(bundle.lighting(), target, bundle.splitSun() ? linear : look, warnings);
    }

    private List<BundleFile> ofCube(Cubemap cube, Progress progress) {
        List<String> paths = bundle.pictures();
        if (bundle.hasSixFiles()) {
            return faces(paths, cube, progress);
        }
        return List.of(gridOf(bundle)
                .map(grid -> packed(paths.get(0), grid, cube))
                .orElseGet(() -> container(paths.get(0), cube.size(), step -> levels(cube, step))));
    }

    private List<Cubemap> levels(Cubemap cube, Progress progress) {
        return bundle.format().isPrefiltered()
                ? PrefilteredMips.of(
                        cube,
                        RadianceTree.of(cube, progress.between(0, 0.1)),
                        BabylonEnvWriter.roughnesses(cube.size()),
                        progress.between(0.1, 1))
                : Mips.chain(cube, bundle.mipLevels(), progress);
    }

    /** Taken before the file clips the sun, so that matte surfaces get all of its light. */
    private List<Float> diffuse(Cubemap cube) {
        float[] factors = Deringing.of(SphericalHarmonics.of(cube)).diffuseFactors();
        return IntStream.range(0, factors.length)
                .mapToObj(index -> look.gain() * factors[index])
                .toList();
    }

    List<BundleFile> faces(List<String> paths, Cubemap cube, Progress progress) {
        Function<Slot, PixelRows> faces = encoding().finishFaces(cube, progress);
        List<Slot> slots = bundle.preset().convention().slots();
        return IntStream.range(0, 6)
                .mapToObj(index -> file(
                        entry(paths.get(index), slots.get(index), cube.size(), cube.size(), null),
                        step -> faces.apply(slots.get(index))))
                .toList();
    }

    private void warnOfLosses(SkyPictures sky, List<Image> radiance) {
        EncodingLoss.of(encoding(), radiance, () -> RadianceRange.of(radiance).max(), sky::hasHighlights)
                .forEach(loss -> warnings.accept(loss.warning()));
    }

    BundleFile projected(String path, Image picture) {
        return file(entry(path, null, picture.width(), picture.height(), null), step -> encoding()
                .finish(picture, step));
    }

    BundleFile packed(String path, Grid grid, Cubemap cube) {
        Manifest.Entry entry =
                entry(path, null, grid.columns() * cube.size(), grid.rows() * cube.size(), grid.places());
        return file(entry, progress -> grid.pack(encoding().finishFaces(cube, progress)));
    }

    BundleFile container(String path, int size, Function<Progress, List<Cubemap>> levels) {
        List<Slot> slots = bundle.preset().convention().slots();
        List<Grid.Place> places = new ArrayList<>();
        slots.forEach(slot -> places.add(new Grid.Place(places.size(), 0, slot)));
        return new BundleFile(entry(path, null, size, size, places), (out, progress) -> {
            boolean prefiltered = bundle.format().isPrefiltered();
            boolean cmgenLighting = bundle.preset().likeCmgen()
                    && path.startsWith(bundle.names().lighting() + "/specular");
            double filtered = prefiltered ? 0.5 : 0.1;
            List<Cubemap> chain = levels.apply(progress.between(0, filtered));
            List<Function<Slot, PixelRows>> faces = chain.stream()
                    .map(level -> encoding().finishFaces(level, progress))
                    .toList();
            CubeTexture cube = new CubeTexture(
                    size,
                    chain.size(),
                    bundle.pixel(),
                    (level, face) -> faces.get(level).apply(slots.get(face)).toImage(progress.silent()),
                    prefiltered || cmgenLighting ? diffuse(chain.get(0)) : List.of(),
                    bundle.preset().likeCmgen(),
                    progress.between(filtered, 1));
            bundle.format().write(cube, encoding().options(), out);
        });
    }

    private BundleFile file(Manifest.Entry entry, Function<Progress, PixelRows> picture) {
        return new BundleFile(entry, (out, progress) -> bundle.format()
                .write(picture.apply(progress.silent()), encoding().options(), out, progress));
    }

    private PictureEncoding encoding() {
        return new PictureEncoding(bundle, target, look);
    }

    private Manifest.Entry entry(
            String path, @Nullable Slot slot, int width, int height, @Nullable List<Grid.Place> places) {
        HdrPacking packing = bundle.pixel().packing();
        return new Manifest.Entry(
                path,
                slot == null ? null : slot.face(),
                slot == null ? null : Manifest.Transform.of(slot),
                width,
                height,
                bundle.pixel().isHdr() ? "linear" : "srgb",
                places == null
                        ? null
                        : places.stream()
                                .map(place -> new Manifest.Cell(
                                        place.slot().face(),
                                        place.column(),
                                        place.row(),
                                        Manifest.Transform.of(place.slot())))
                                .toList(),
                // An .env's reader unpacks it.
                packing == null || bundle.format().isContainer() ? null : Manifest.Encoding.of(packing),
                "");
    }
}
