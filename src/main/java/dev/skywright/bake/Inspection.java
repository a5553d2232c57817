package dev.skywright.bake;

import dev.skywright.core.InputFile;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.LightRange;
import dev.skywright.format.SourceFile;
import dev.skywright.format.SourceFiles;
import dev.skywright.image.Image;
import dev.skywright.importer.Opened;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.ImageSource;
import dev.skywright.scene.Sky;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        List<String> warnings) {
    private static final int SAMPLE_SIZE = 64;

    /** One source file. */
    public record FileFacts(Path path, String format, int width, int height) {}

    public static Inspection of(Opened opened, SourceFiles sources, SkyBaker baker, Progress progress) {
        Sky sky = opened.scene().sky();
        List<String> warnings = new ArrayList<>(opened.warnings());
        warnings.addAll(baker.load(sky, progress.between(0, 0.5)));
        List<FileFacts> files = new ArrayList<>();
        List<Image> images = new ArrayList<>();
        for (Path path : sky.files().stream().filter(InputFile::exists).toList()) {
            SourceFile file = sources.read(path);
            files.add(new FileFacts(
                    path, file.format(), file.image().width(), file.image().height()));
            images.add(file.image());
        }
        Cubemap sample = baker.cube(sky, new BakeSettings(SAMPLE_SIZE, true, true), progress.between(0.5, 1));
        LightRange light = LightRange.of(images.isEmpty() ? sample.faces() : images);
        Map<Face, FaceImage> faces = new TreeMap<>();
        sky.layers().stream()
                .filter(layer -> layer.source() instanceof ImageSource)
                .findFirst()
                .ifPresent(layer -> faces.putAll(((ImageSource) layer.source()).faces()));
        return new Inspection(
                opened.scene().name(),
                opened.layout(),
                opened.reasons(),
                baker.naturalSize(sky),
                sample.format().range(),
                sample.format().isHdr(),
                !sample.isOpaque(),
                light.min(),
                light.max(),
                files,
                faces,
                warnings);
    }
}
