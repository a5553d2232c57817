package dev.skywright.selftest;

import dev.skywright.core.Progress;
import dev.skywright.image.HdrPacking;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.image.codec.EncodeOptions;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.container.CubeTexture;
import dev.skywright.image.texel.Pixel;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Writes a ramp of known light in every format and pixel type that can be exported, and reads it back. */
final class CodecChecks {
    private static final int SIZE = 16;
    /** The brightest light of an HDR ramp, which even the narrowest packing holds. */
    private static final float HDR_GAIN = 4;

    private static final int JPEG_QUALITY = 95;
    private static final double EXACT_CODES = 0.6;
    private static final double LOSSY_CODES = 12;
    private static final Set<Pixel> EXACT = EnumSet.of(Pixel.RGBA8, Pixel.RGBA16, Pixel.RGBA16F, Pixel.RGBA32F);

    private CodecChecks() {}

    static List<Check> all() {
        return Stream.of(FileFormat.values())
                .map(format -> new Check(
                        Check.Group.CODECS,
                        format.label(),
                        rig -> Deviation.worst(format.pixels().stream().map(pixel -> roundTrip(rig, format, pixel)))))
                .toList();
    }

    /** Each channel differs, and the ramp is steeper downward, so a swap or a flip shows. */
    private static double ramp(int x, int y, int channel) {
        return Srgb.toLinear(0.3 + 0.12 * channel + (0.1 * x + 0.3 * y) / SIZE);
    }

    private static Deviation roundTrip(Rig rig, FileFormat format, Pixel pixel) {
        float gain = pixel.isHdr() ? HDR_GAIN : 1;
        Image picture = Props.picture(SIZE, pixel.source(), (x, y, channel) -> gain * ramp(x, y, channel));
        EncodeOptions options = new EncodeOptions(pixel, JPEG_QUALITY, pixel != Pixel.ETC1S);
        Path file = rig.write(pixel.key() + "." + format.key(), out -> {
            if (format.isContainer()) {
                int levels = format.isPrefiltered() ? Math.getExponent((float) SIZE) + 1 : 1;
                BiFunction<Integer, Integer, Image> surface =
                        (level, face) -> picture.crop(0, 0, SIZE >> level, SIZE >> level);
                format.write(new CubeTexture(SIZE, levels, pixel, surface, Progress.NONE), options, out);
            } else {
                format.write(picture, options, out, Progress.NONE);
            }
        });
        Image stored = rig.read(file).image();
        HdrPacking packing = format.isContainer() ? null : pixel.packing();
        Image light = packing == null ? stored : packing.unpack(stored);
        Image unscaled =
                Props.picture(SIZE, PixelFormat.RGB_FLOAT, (x, y, channel) -> light.pixel(x, y)[channel] / gain);
        boolean exact = EXACT.contains(pixel) && format != FileFormat.JPG;
        return Deviation.inCodes(unscaled, exact ? EXACT_CODES : LOSSY_CODES, CodecChecks::ramp)
                .of(pixel.key());
    }
}
