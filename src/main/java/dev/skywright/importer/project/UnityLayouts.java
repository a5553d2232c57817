package dev.skywright.importer.project;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Region;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;

/** How Unity's texture importer and its Skybox/Panoramic shader take one picture for a whole sky. */
final class UnityLayouts {
    // Values of generateCubemap in a .meta file. 1, 3 and 4 are kinds of mirror ball.
    static final int AUTO = 6;
    private static final int LAT_LONG = 2;
    private static final int SIX_FRAMES = 5;

    private static final double ASPECT_TOLERANCE = 0.02;
    private static final double PANORAMA_YAW = 360 - Presets.convention("unity").panoramaYaw();
    private static final Coverage FRONT_HALF = new Coverage(180, 90, -90, 0);

    private UnityLayouts() {}

    /** A texture that is imported as a cube. Its left-handed cube is ours. */
    static ImageSource cube(Path file, int mapping, SourceFiles sources) {
        SourceFile content = sources.read(file);
        if (content.isCube()) {
            return DeclaredLayers.container(file);
        }
        double aspect = (double) content.image().width() / content.image().height();
        Grid frames = frames(aspect);
        boolean hasFrames = Math.abs(aspect * frames.rows() / frames.columns() - 1) < ASPECT_TOLERANCE;
        if (mapping == SIX_FRAMES || (mapping == AUTO && hasFrames)) {
            return ImageSource.of(frames, file);
        }
        boolean latLong = mapping == LAT_LONG || (mapping == AUTO && Math.abs(aspect - 1) > ASPECT_TOLERANCE);
        return ImageSource.of(Panorama.of(file, latLong ? PanoramaKind.EQUIRECT : PanoramaKind.MIRROR_BALL));
    }

    /** The shader splits the aspects halfway between those of a cross and a strip. */
    private static Grid frames(double aspect) {
        Layout wide = aspect > (6 + 4.0 / 3) / 2 ? Layout.HSTRIP : Layout.HCROSS;
        Layout tall = aspect > (1.0 / 6 + 3.0 / 4) / 2 ? Layout.VCROSS : Layout.VSTRIP;
        return (aspect > 1 ? wide : tall).grid().orElseThrow();
    }

    /** The layers of Skybox/Panoramic, made from one that has the material's tint and rotation. */
    static List<Layer> panoramic(Path file, UnityMaterial material, Layer plain, SourceFiles sources) {
        if (material.number("_Mapping", 1) == 0 || sources.read(file).isCube()) {
            return List.of(plain.withSource(DeclaredLayers.opaque(cube(file, SIX_FRAMES, sources), sources)));
        }
        Region leftEye =
                switch ((int) material.number("_Layout", 0)) {
                    case 0 -> Region.DEFAULT;
                    case 1 -> new Region(0, 0, 0.5, 1);
                    default -> new Region(0, 0, 1, 0.5);
                };
        Panorama whole = Panorama.of(file, PanoramaKind.EQUIRECT).withRegion(leftEye);
        if (material.number("_ImageType", 0) == 0) {
            return List.of(
                    turned(plain, PANORAMA_YAW).withSource(DeclaredLayers.opaque(ImageSource.of(whole), sources)));
        }
        Panorama half = whole.withKind(PanoramaKind.PARTIAL).withCoverage(FRONT_HALF);
        // Mirror on Back repeats the picture behind, unmirrored. Without it the back is black.
        Layer back = turned(plain, 180).withSource(DeclaredLayers.opaque(ImageSource.of(half), sources));
        return List.of(
                plain.withSource(DeclaredLayers.opaque(ImageSource.of(half.withFill(true)), sources)),
                material.number("_MirrorOnBack", 0) == 0 ? back.withTint(new Rgb(0)) : back);
    }

    static Layer turned(Layer layer, double degreesRight) {
        double yaw = Math.IEEEremainder(layer.rotation().yaw() + degreesRight, 360) + 0.0;
        return layer.withRotation(new Rotation(yaw, 0, 0));
    }
}
