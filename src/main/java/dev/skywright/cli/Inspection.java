package dev.skywright.cli;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SeamCheck;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Seams;
import dev.skywright.image.Image;
import dev.skywright.image.RadianceRange;
import dev.skywright.importer.Opened;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * What {@code inspect} reports. Scripts read it as JSON, so keys are only ever added.
 *
 * @param range "8-bit", "16-bit" or "HDR"
 * @param min the least linear value in the source images
 * @param faces those of the first layer of images
 */
public record Inspection(
        String name,
        String layout,
        List<String> reasons,
        int faceSize,
        String range,
        boolean hdr,
        boolean alpha,
        float min,
        float max,
        List<FileFacts> files,
        Map<Face, FaceImage> faces,
        List<SeamFacts> seams,
        List<String> warnings,
        List<ReadingFacts> readings,
        List<String> layers) {
    private static final int SAMPLE_SIZE = 64;

    /** One edge. {@code score} is its mismatch over the detail beside it, and {@code mismatch} is in 8-bit steps. */
    public record SeamFacts(List<Face> faces, double score, double mismatch, boolean bad) {}

    /** One way to read the input. They are listed from the one that was taken to the least likely. */
    public record ReadingFacts(String from, String label, List<String> evidence) {}

    /** One source file. */
    public record FileFacts(Path path, String format, int width, int height) {}

    public static Inspection of(Opened opened, SourceFiles sources, SkyBaker baker, Progress progress) {
        Sky sky = opened.scene().sky();
        List<String> warnings = new ArrayList<>(opened.warnings());
        warnings.addAll(baker.load(sky, progress.between(0, 0.5)));
        List<FileFacts> files = new ArrayList<>();
        List<Image> images = new ArrayList<>();
        Set<String> layers = new LinkedHashSet<>();
        Map<Path, Picture> pictures = new LinkedHashMap<>();
        sky.layers()
                .forEach(layer ->
                        layer.source().pictures().forEach(picture -> pictures.putIfAbsent(picture.file(), picture)));
        for (Path path : pictures.keySet().stream().filter(InputFile::exists).toList()) {
            SourceFile file = sources.read(Objects.requireNonNull(pictures.get(path)));
            layers.addAll(file.metadata().layers());
            files.add(new FileFacts(
                    path, file.format(), file.image().width(), file.image().height()));
            images.addAll(file.images());
        }
        Cubemap sample = sample(sky, baker, warnings, progress.between(0.5, 1));
        RadianceRange range = RadianceRange.of(images.isEmpty() ? sample.faces() : images);
        ImageSource first = sky.layers().stream()
                .map(Layer::source)
                .filter(ImageSource.class::isInstance)
                .map(ImageSource.class::cast)
                .findFirst()
                .orElse(ImageSource.DEFAULT);
        Seams seams = SeamCheck.of(first, sources, baker, progress.silent());
        return new Inspection(
                opened.scene().name(),
                opened.layout(),
                opened.reasons(),
                baker.naturalSize(sky),
                sample.format().range(),
                sample.format().isHdr(),
                !sample.isOpaque(),
                range.min(),
                range.max(),
                files,
                new TreeMap<>(first.faces()),
                seams.edges().entrySet().stream()
                        .map(edge -> new SeamFacts(
                                List.of(edge.getKey().face(), edge.getKey().other()),
                                Math.rint(100 * edge.getValue().score()) / 100,
                                Math.rint(25500 * edge.getValue().mismatch()) / 100,
                                edge.getValue().isBad()))
                        .toList(),
                warnings,
                opened.readings().stream()
                        .map(reading -> new ReadingFacts(reading.from(), reading.label(), reading.evidence()))
                        .toList(),
                List.copyOf(layers));
    }

    /** A failed shader or a missing OpenGL driver is a finding, and the layers that can be baked are still inspected. */
    private static Cubemap sample(Sky sky, SkyBaker baker, List<String> warnings, Progress progress) {
        BakeSettings settings = BakeSettings.draftView(SAMPLE_SIZE);
        try {
            return baker.cube(sky, settings, progress);
        } catch (SkywrightException failure) {
            if (!warnings.contains(failure.text())) {
                warnings.add(failure.text());
            }
            List<Layer> layers = sky.visibleLayers();
            boolean hasShader = layers.stream().anyMatch(layer -> layer.source() instanceof CustomShader);
            List<Layer> others = layers.stream()
                    .filter(layer -> hasShader
                            ? !(layer.source() instanceof CustomShader)
                            : layer.source() instanceof ImageSource)
                    .toList();
            if (others.size() == layers.size()) {
                throw failure;
            }
            return sample(sky.withLayers(others), baker, warnings, progress);
        }
    }
}
