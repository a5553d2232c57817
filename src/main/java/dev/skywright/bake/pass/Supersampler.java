package dev.skywright.bake.pass;

import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Vector4d;

/** Repaints the texels around each {@link Spot} at twice the detail, again and again until the spot is resolved. */
record Supersampler(Tiles tiles, List<ShaderPass> passes) {

    /** Repaints parts of {@code image}, which shows {@code window}. {@code encode} takes radiance to its format. */
    void refine(FaceWindow window, Image image, UnaryOperator<Image> encode) {
        for (FaceWindow patch : patches(window)) {
            FaceWindow fine = patch.doubled();
            Image samples = tiles.radiance(fine);
            refine(fine, samples, UnaryOperator.identity());
            image.paste(encode.apply(halved(fine, samples)), patch.left() - window.left(), patch.top() - window.top());
        }
    }

    /** The parts of a window whose texels are too coarse for a spot. Parts that overlap are merged. */
    private List<FaceWindow> patches(FaceWindow window) {
        List<FaceWindow> patches = new ArrayList<>();
        for (ShaderPass pass : passes) {
            Spot spot = pass.shader().spot();
            if (spot != null && spot.samplesPerSide(window.texelAngle()) > 1) {
                addMerged(patches, spot.partOf(window, pass.toLayer()));
            }
        }
        return patches;
    }

    private static void addMerged(List<FaceWindow> patches, FaceWindow added) {
        for (FaceWindow other : patches) {
            if (!other.intersection(added).isEmpty()) {
                patches.remove(other);
                addMerged(patches, other.union(added));
                return;
            }
        }
        if (!added.isEmpty()) {
            patches.add(added);
        }
    }

    /** The mean of each four samples, weighted by solid angle. */
    private static Image halved(FaceWindow fine, Image samples) {
        Image result = new Image(fine.width() / 2, fine.height() / 2, samples.format());
        float[][] rows = new float[2][4 * fine.width()];
        float[] means = new float[4 * result.width()];
        for (int y = 0; y < result.height(); y++) {
            samples.readRow(2 * y, rows[0]);
            samples.readRow(2 * y + 1, rows[1]);
            for (int x = 0; x < result.width(); x++) {
                Vector4d sum = new Vector4d().zero();
                double solidAngle = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int column = 2 * x + corner % 2;
                    float[] row = rows[corner / 2];
                    double weight = fine.solidAngle(column, 2 * y + corner / 2);
                    sum.fma(
                            weight,
                            new Vector4d(
                                    row[4 * column], row[4 * column + 1], row[4 * column + 2], row[4 * column + 3]));
                    solidAngle += weight;
                }
                for (int channel = 0; channel < 4; channel++) {
                    means[4 * x + channel] = (float) (sum.get(channel) / solidAngle);
                }
            }
            result.writeRow(y, means);
        }
        return result;
    }
}
