package dev.skywright.importer.pack;

import dev.skywright.image.Orientation;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.scene.picture.Region;
import java.util.Optional;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/** Applies a material's $basetexturetransform, which takes a place on the face to a place in the texture. */
final class TextureTransform {
    /** Many skies are inset by a texel or so against seams. That much is not applied, so that texels only move. */
    private static final double TOLERANCE = 0.01;
    /** Two each for centre, scale and translation, and the angle. */
    private static final int NUMBERS = 7;

    private TextureTransform() {}

    /** Empty unless it is a flip, a quarter turn, a crop, or the usual one of a side that ends at the horizon. */
    static Optional<FaceImage> apply(String text, FaceImage image) {
        if (text.isEmpty()) {
            return Optional.of(image);
        }
        double[] values = SourceMaterial.numbers(text);
        if (values.length != NUMBERS) {
            return Optional.empty();
        }
        Matrix3x2d toTexture = new Matrix3x2d()
                .translate(values[0] + values[5], values[1] + values[6])
                .rotate(Math.toRadians(values[4]))
                .scale(values[2], values[3])
                .translate(-values[0], -values[1]);
        Vector2d first = toTexture.transformPosition(new Vector2d(0, 0));
        Vector2d last = toTexture.transformPosition(new Vector2d(1, 1));
        Vector2d low = first.min(last, new Vector2d());
        Vector2d high = first.max(last, new Vector2d());
        return Orientation.ALL.stream()
                .filter(move -> isAlong(
                                toTexture.m00, toTexture.m01, move.inverse().map(1, 0))
                        && isAlong(toTexture.m10, toTexture.m11, move.inverse().map(0, 1)))
                .findFirst()
                .flatMap(move -> covering(image.moved(move), low, high));
    }

    private static boolean isAlong(double x, double y, int[] axis) {
        return x * axis[0] + y * axis[1] > TOLERANCE && Math.abs(x * axis[1] - y * axis[0]) < TOLERANCE;
    }

    private static Optional<FaceImage> covering(FaceImage image, Vector2d low, Vector2d high) {
        boolean fromCorner = low.equals(new Vector2d(), TOLERANCE);
        if (fromCorner && high.equals(new Vector2d(1, 1), TOLERANCE)) {
            return Optional.of(image);
        }
        if (fromCorner && high.equals(new Vector2d(1, 2), 2 * TOLERANCE) && image.turns() == 0) {
            return Optional.of(image.withFit(Fit.UPPER_HALF));
        }
        boolean inside = Math.min(low.x, low.y) > -TOLERANCE && Math.max(high.x, high.y) < 1 + TOLERANCE;
        return inside && Math.max(low.x, low.y) < 1
                ? Optional.of(image.withRegion(new Region(low.x, low.y, high.x - low.x, high.y - low.y)))
                : Optional.empty();
    }
}
