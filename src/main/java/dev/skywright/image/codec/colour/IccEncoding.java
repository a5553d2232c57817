package dev.skywright.image.codec.colour;

import dev.skywright.image.Srgb;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Takes the primaries and the curve out of an ICC profile, for light that a colour engine would clip. */
public final class IccEncoding {
    private static final int CICP_TAG = 0x63696370;
    private static final int TAG_TABLE_AT = 128;
    private static final int TAG_ENTRY_BYTES = 12;
    private static final int TAG_HEADER_BYTES = 8;
    private static final int STEPS = 255;
    private static final double SAME_CURVE = 0.002;

    private IccEncoding() {}

    /** Empty if the profile is damaged or not for RGB. */
    public static Optional<ColourEncoding> of(byte[] profile) {
        try {
            Optional<ColourEncoding> coded = ColourEncoding.fromCicp(cicp(profile), Byte.SIZE);
            if (coded.isPresent()) {
                return coded;
            }
            ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(profile));
            return space.getType() == ColorSpace.TYPE_RGB
                    ? primaries(space).map(primaries -> withCurve(primaries, space))
                    : Optional.empty();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | CMMException | ProfileDataException unusable) {
            return Optional.empty();
        }
    }

    private static byte[] cicp(byte[] profile) {
        ByteBuffer bytes = ByteBuffer.wrap(profile);
        for (int index = 0; index < bytes.getInt(TAG_TABLE_AT); index++) {
            int entry = TAG_TABLE_AT + Integer.BYTES + index * TAG_ENTRY_BYTES;
            if (bytes.getInt(entry) == CICP_TAG) {
                byte[] codes = new byte[4];
                bytes.get(bytes.getInt(entry + Integer.BYTES) + TAG_HEADER_BYTES, codes);
                return codes;
            }
        }
        return new byte[0];
    }

    private static Optional<Primaries> primaries(ColorSpace space) {
        float[][] probes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}};
        return Primaries.stated(Arrays.stream(probes)
                .map(space::toCIEXYZ)
                .flatMapToDouble(xyz -> DoubleStream.of(xyz[0], xyz[1]).map(part -> part / (xyz[0] + xyz[1] + xyz[2])))
                .toArray());
    }

    private static ColourEncoding withCurve(Primaries primaries, ColorSpace space) {
        double[] light = new double[STEPS + 1];
        Arrays.setAll(light, step -> {
            float grey = (float) step / STEPS;
            return space.toCIEXYZ(new float[] {grey, grey, grey})[1];
        });
        boolean srgb = IntStream.rangeClosed(0, STEPS)
                .allMatch(step -> Math.abs(light[step] - Srgb.toLinear((double) step / STEPS)) < SAME_CURVE);
        return srgb
                ? ColourEncoding.srgbCurve(primaries)
                : new ColourEncoding(
                        primaries, value -> light[(int) Math.round(value * STEPS)], ColourEncoding.Range.SDR);
    }
}
