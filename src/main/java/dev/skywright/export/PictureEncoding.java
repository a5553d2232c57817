package dev.skywright.export;

import dev.skywright.bundle.Bundle;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Slot;
import dev.skywright.cube.filter.AlphaBleed;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.PixelRows;
import dev.skywright.image.block.BlockOptions;
import dev.skywright.image.codec.EncodeOptions;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Layout;
import dev.skywright.scene.settings.ExportTarget;
import java.util.function.Function;

/** What a bundle's encoder is given. An export and the dialog's trial of it share this, so that they agree. */
public record PictureEncoding(Bundle bundle, ExportTarget target, DisplayTransform look) {
    /** Radiance after exposure and the tone curve, in the format that the encoder takes. */
    public Image develop(Image radiance, Progress progress) {
        return develop(radiance, bundle.pixel().source(), progress);
    }

    /** The same, but not yet rounded to a shared exponent, so that the rounding can be measured. */
    public Image reference(Image radiance, Progress progress) {
        PixelFormat source = bundle.pixel().source();
        return develop(radiance, source == PixelFormat.RGBE ? PixelFormat.RGB_FLOAT : source, progress);
    }

    private Image develop(Image radiance, PixelFormat format, Progress progress) {
        return look.apply(radiance, format, keepsAlpha(), progress);
    }

    private PixelRows developRows(Image radiance) {
        return look.rows(radiance, bundle.pixel().source(), keepsAlpha());
    }

    /** A whole projected picture, ready for its file. */
    PixelRows finish(Image radiance, Progress progress) {
        if (!storesStraightAlpha() || radiance.isOpaque()) {
            return developRows(radiance);
        }
        Image developed = develop(radiance, progress);
        return bundle.layout() == Layout.OCTAHEDRAL
                ? AlphaBleed.ofOctahedral(developed, progress)
                : AlphaBleed.ofPanorama(developed, progress);
    }

    /** A cube's faces, ready for their files. The whole cube is developed at once only if colour must cross its edges. */
    Function<Slot, PixelRows> finishFaces(Cubemap radiance, Progress progress) {
        if (!storesStraightAlpha() || radiance.isOpaque()) {
            return slot -> developRows(slot.imageFrom(radiance));
        }
        Cubemap finished = AlphaBleed.of(radiance.map(face -> develop(face, progress.silent())), progress.silent());
        return slot -> slot.imageFrom(finished);
    }

    /** Whether the files hold the sky's opacity. If not, the sky is laid over black. */
    boolean keepsAlpha() {
        return bundle.format().keepsAlpha(bundle.pixel()) && bundle.preset().keepsAlpha();
    }

    /** OpenEXR is premultiplied, so colour under its clear texels would glow. */
    private boolean storesStraightAlpha() {
        return keepsAlpha() && bundle.format() != FileFormat.EXR;
    }

    public EncodeOptions options() {
        return new EncodeOptions(
                bundle.pixel(),
                target.quality(),
                target.zstd(),
                new BlockOptions(target.effort(), look.dither()),
                bundle.layout() == Layout.EQUIRECT);
    }
}
