package dev.skywright.bake.layer.placed;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.Spot;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.source.EditedPixels;
import dev.skywright.source.SourceFiles;
import java.util.List;

/** The uniforms of shaders/layers/placed/placed.frag. {@code versions} are those of the picture's file. */
public record PlacedProgram(PlacedImage placed, SourceFiles files, List<InputFile> versions, double texelAngle)
        implements LayerProgram {
    /** The widest texture that current drivers take. */
    private static final int MAX_PIXELS_ACROSS = 16384;

    private static final double PIXELS_PER_TEXEL = 1.3;
    /** With fewer, the antialiased border changes the light of the picture. */
    private static final int LEAST_TEXELS_ACROSS = 64;

    public static PlacedProgram of(PlacedImage placed, Surroundings around) {
        return new PlacedProgram(placed, around.files(), InputFile.allOf(placed.files()), around.texelAngle());
    }

    @Override
    public LayerShader shader(Progress progress) {
        Image original = EditedPixels.of(placed, files, progress);
        double halfWidth = StrictMath.tan(Math.toRadians(placed.size() / 2));
        double halfHeight = halfWidth * original.height() / original.width();
        double longer = Math.max(halfWidth, halfHeight);
        Spot spot = new Spot(
                placed.bearing().direction(),
                StrictMath.atan(Math.hypot(halfWidth, halfHeight)),
                2 * longer / LEAST_TEXELS_ACROSS);
        double across = Math.ceil(PIXELS_PER_TEXEL * 2 * longer / Math.min(texelAngle, spot.texelAngle()));
        Image image = Resampler.limit(original, (int) Math.min(across, MAX_PIXELS_ACROSS), progress);
        return LayerShader.ofLayer("placed")
                .withSpot(spot)
                .defining(LayerShader.WITHIN_SPOT)
                .with("picture", DataTexture.of(image, DataTexture.Wrap.CLAMPED))
                .with("frame", placed.frame().toSource())
                .with("halfWidth", halfWidth)
                .with("halfHeight", halfHeight)
                .with("feather", placed.feather())
                .with("brightness", placed.brightness());
    }
}
