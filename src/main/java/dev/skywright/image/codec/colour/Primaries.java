package dev.skywright.image.codec.colour;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** The CIE xy chromaticities of an RGB space's red, green, blue and white. */
public record Primaries(Xy red, Xy green, Xy blue, Xy white) {
    private static final Xy D65 = new Xy(0.3127, 0.3290);
    private static final Xy ACES_WHITE = new Xy(0.32168, 0.33767);

    public static final Primaries REC_709 = of(D65, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06);
    public static final Primaries REC_2020 = of(D65, 0.708, 0.292, 0.170, 0.797, 0.131, 0.046);
    public static final Primaries DISPLAY_P3 = of(D65, 0.680, 0.320, 0.265, 0.690, 0.150, 0.060);
    public static final Primaries DCI_P3 = of(new Xy(0.314, 0.351), 0.680, 0.320, 0.265, 0.690, 0.150, 0.060);
    public static final Primaries ADOBE_RGB = of(D65, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06);
    public static final Primaries REC_601_PAL = of(D65, 0.64, 0.33, 0.29, 0.60, 0.15, 0.06);
    public static final Primaries REC_601_NTSC = of(D65, 0.630, 0.340, 0.310, 0.595, 0.155, 0.070);
    public static final Primaries ACES_AP0 = of(ACES_WHITE, 0.7347, 0.2653, 0, 1, 0.0001, -0.077);
    public static final Primaries ACES_AP1 = of(ACES_WHITE, 0.713, 0.293, 0.165, 0.830, 0.128, 0.044);
    public static final Primaries CIE_XYZ = of(new Xy(1.0 / 3, 1.0 / 3), 1, 0, 0, 1, 0, 0);

    /** Files round their chromaticities, so a conversion this close to none is taken as none. */
    private static final double SAME_MATRIX = 0.004;

    private static final double SAME_XY = 0.011;
    private static final double SMALLEST_GAMUT = 0.01;

    /** A chromaticity. */
    public record Xy(double x, double y) {
        Vector3d xyz() {
            return new Vector3d(x, y, 1 - x - y);
        }

        boolean isNear(Xy other) {
            return Math.abs(x - other.x) < SAME_XY && Math.abs(y - other.y) < SAME_XY;
        }
    }

    /** From x and y of red, green and blue. */
    public static Primaries of(Xy white, double... xy) {
        return new Primaries(new Xy(xy[0], xy[1]), new Xy(xy[2], xy[3]), new Xy(xy[4], xy[5]), white);
    }

    /** From x and y of red, green, blue and white. Empty unless they span a gamut with the white inside it. */
    public static Optional<Primaries> stated(double... xy) {
        Primaries primaries = of(new Xy(xy[6], xy[7]), xy);
        Matrix3d corners = primaries.corners();
        boolean spans = Math.abs(corners.determinant()) > SMALLEST_GAMUT;
        Vector3d shares = corners.invert().transform(primaries.white.xyz());
        Vector3d cones = bradford().transform(primaries.white.xyz());
        boolean usable = Arrays.stream(xy).allMatch(value -> Math.abs(value) <= 2)
                && spans
                && DoubleStream.of(shares.x, shares.y, shares.z, cones.x, cones.y, cones.z, primaries.white.y)
                        .allMatch(value -> value > 0);
        return usable ? Optional.of(primaries) : Optional.empty();
    }

    /** Whether red, green and blue are about those of another space, whatever the white. */
    public boolean hasGamutOf(Primaries other) {
        return red.isNear(other.red) && green.isNear(other.green) && blue.isNear(other.blue);
    }

    public boolean actsLike(Primaries other) {
        return to(other).equals(new Matrix3d(), SAME_MATRIX);
    }

    /** How much red, green and blue each add to luminance. */
    public Vector3d luminanceWeights() {
        return toXyz().getRow(1, new Vector3d());
    }

    /** Takes linear light to another space, and white to its white by the Bradford transform. */
    public Matrix3d to(Primaries target) {
        Matrix3d fromXyz = target.toXyz().invert();
        // XYZ is absolute. Its white of a third is how OpenEXR spells the space, and no light to adapt from.
        if (hasGamutOf(CIE_XYZ)) {
            return fromXyz.mul(toXyz());
        }
        Vector3d gains = bradford().transform(target.whiteXyz()).div(bradford().transform(whiteXyz()));
        return fromXyz.mul(bradford().invert()).scale(gains).mul(bradford()).mul(toXyz());
    }

    private Matrix3d toXyz() {
        return corners().scale(corners().invert().transform(whiteXyz()));
    }

    private Matrix3d corners() {
        return new Matrix3d(red.xyz(), green.xyz(), blue.xyz());
    }

    private Vector3d whiteXyz() {
        return white.xyz().div(white.y);
    }

    /** From XYZ to cone responses, column by column. */
    private static Matrix3d bradford() {
        return new Matrix3d(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);
    }
}
