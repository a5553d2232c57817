package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.jpeg.JpegSegments.Segment;
import dev.skywright.image.decode.DeclaredSize;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.joml.Vector2i;

/**
 * Reads the usual JPEG, 8-bit YCbCr, straight into an image's rows. One with restart markers
 * is cut into bands, each a JPEG of its own, for all cores. Without them no core can know where a band starts.
 */
final class PlainJpeg {
    private static final int BASELINE = 0xC0;
    private static final int PROGRESSIVE = 0xC2;
    private static final int RESTART_INTERVAL = 0xDD;
    private static final int FIRST_RESTART = 0xD0;
    private static final int RESTART_CYCLE = 8;
    private static final int END_OF_IMAGE = 0xD9;

    private static final int COMPONENTS = 3;
    // A frame header has the precision, height, width and number of components, and then three bytes for each.
    private static final int HEIGHT_AT = 1;
    private static final int WIDTH_AT = 3;
    private static final int COMPONENTS_AT = 6;
    private static final int ADOBE_TRANSFORM_AT = 11;
    private static final int ADOBE_YCBCR = 1;
    private static final int BLOCK = 8;
    private static final int LEAST_BAND_HEIGHT = 256;

    private final JpegSegments segments;
    private final Segment frame;
    private final int width;
    private final int height;

    private PlainJpeg(JpegSegments segments, Segment frame) {
        this.segments = segments;
        this.frame = frame;
        width = ByteBuffer.wrap(frame.bytes()).getChar(WIDTH_AT);
        height = ByteBuffer.wrap(frame.bytes()).getChar(HEIGHT_AT);
    }

    /** Empty for any other kind of JPEG, and for a damaged one: the general reader mends or explains those. */
    static Optional<Image> read(InputFile file, JpegSegments segments, Progress progress) throws IOException {
        List<Segment> frames = framesOf(segments);
        if (frames.size() != 1
                || !hasPlainComponents(frames.get(0).bytes())
                || !hasPlainColour(segments)
                || file.length() > Integer.MAX_VALUE / 2) {
            return Optional.empty();
        }
        PlainJpeg jpeg = new PlainJpeg(segments, frames.get(0));
        if (jpeg.width == 0 || jpeg.height == 0) {
            return Optional.empty();
        }
        DeclaredSize.check(file, jpeg.width, jpeg.height, Integer.BYTES, ImageIoDecoder.JPEG_PIXELS_PER_BYTE);
        byte[] scans =
                file.slice(segments.end(), file.length() - segments.end()).array();
        Image blank = Image.blank(jpeg.width, jpeg.height, PixelFormat.SRGB8);
        if (DeclaredSize.needsDryRun((double) blank.bytes(), file.length())
                && !jpeg.decode(scans, blank, progress.silent())) {
            return Optional.empty();
        }
        if (jpeg.frame.marker() == PROGRESSIVE) {
            return hasEnd(scans) ? ProgressiveJpeg.decode(jpeg.header(jpeg.height), scans, progress) : Optional.empty();
        }
        Image image = Image.opaqueSrgb8(jpeg.width, jpeg.height);
        return jpeg.decode(scans, image, progress) ? Optional.of(image) : Optional.empty();
    }

    static List<Segment> framesOf(JpegSegments segments) {
        return segments.all().stream()
                .filter(segment -> segment.marker() >= BASELINE && segment.marker() <= PROGRESSIVE)
                .toList();
    }

    static Optional<Vector2i> sizeOf(Segment frame) {
        return Optional.of(ByteBuffer.wrap(frame.bytes()))
                .filter(bytes -> bytes.limit() > COMPONENTS_AT)
                .map(bytes -> new Vector2i(bytes.getChar(WIDTH_AT), bytes.getChar(HEIGHT_AT)));
    }

    private static boolean hasPlainComponents(byte[] frame) {
        return frame.length == COMPONENTS_AT + 3 * COMPONENTS
                && frame[0] == Byte.SIZE
                && IntStream.range(0, COMPONENTS).allMatch(index -> frame[COMPONENTS_AT + 3 * index] == index + 1);
    }

    private static boolean hasPlainColour(JpegSegments segments) {
        return segments.all().stream()
                .filter(segment -> segment.marker() == JpegSegments.APP14)
                .map(Segment::bytes)
                .allMatch(adobe -> adobe.length > ADOBE_TRANSFORM_AT && adobe[ADOBE_TRANSFORM_AT] == ADOBE_YCBCR);
    }

    private boolean decode(byte[] scans, Image image, Progress progress) {
        int interval = restartInterval();
        int mcuWidth = BLOCK * largestSampling(4);
        int mcuHeight = BLOCK * largestSampling(0);
        int mcusPerRow = ceilDiv(width, mcuWidth);
        int[] starts = interval == 0 || !isSingleScan(scans) ? new int[0] : intervalStarts(scans);
        if (starts.length == 0 || starts.length != ceilDiv(mcusPerRow * ceilDiv(height, mcuHeight), interval) + 1) {
            return new JpegRows(image, 0, 0, height, progress).decode(header(height), scans);
        }
        // A unit is the fewest rows that are whole intervals too.
        int common =
                BigInteger.valueOf(interval).gcd(BigInteger.valueOf(mcusPerRow)).intValue();
        int unitHeight = interval / common * mcuHeight;
        int unitIntervals = mcusPerRow / common;
        int bandUnits = ceilDiv(Math.max(LEAST_BAND_HEIGHT, 4 * unitHeight), unitHeight);
        // Halved chroma is interpolated between rows, so a band needs its neighbours' first rows.
        int overlap = mcuHeight > BLOCK ? 1 : 0;
        AtomicBoolean sound = new AtomicBoolean(true);
        Parallel.each(ceilDiv(height, bandUnits * unitHeight), progress, band -> {
            int firstUnit = Math.max(0, band * bandUnits - overlap);
            int endUnit = (band + 1) * bandUnits + overlap;
            byte[] scan =
                    cut(scans, starts, firstUnit * unitIntervals, Math.min(starts.length - 1, endUnit * unitIntervals));
            int top = firstUnit * unitHeight;
            int from = band * bandUnits * unitHeight;
            JpegRows rows =
                    new JpegRows(image, top, from, Math.min(height, from + bandUnits * unitHeight), progress.silent());
            if (!rows.decode(header(Math.min(height, endUnit * unitHeight) - top), scan)) {
                sound.set(false);
            }
        });
        return sound.get();
    }

    /** Whether each row is decoded once. With several scans, each one refines the whole picture. */
    private boolean isSingleScan(byte[] scans) {
        return frame.marker() != PROGRESSIVE && scans.length > Character.BYTES && scans[Character.BYTES] == COMPONENTS;
    }

    private int restartInterval() {
        return segments.all().stream()
                .filter(segment -> segment.marker() == RESTART_INTERVAL && segment.bytes().length == Character.BYTES)
                .mapToInt(segment -> ByteBuffer.wrap(segment.bytes()).getChar())
                .reduce(0, (earlier, later) -> later);
    }

    /** {@code shift} is 4 for the sampling factors across, and 0 for those down. */
    private int largestSampling(int shift) {
        return IntStream.range(0, COMPONENTS)
                .map(index -> frame.bytes()[COMPONENTS_AT + 3 * index + 1] >> shift & 0xF)
                .reduce(1, Math::max);
    }

    /** Where each restart interval starts, and last where one more would. Empty unless they are in order. */
    private static int[] intervalStarts(byte[] scans) {
        int at = ByteBuffer.wrap(scans).getChar();
        IntStream.Builder starts = IntStream.builder().add(at);
        for (int count = 0; (at = nextMarker(scans, at)) < scans.length; count++) {
            int marker = scans[at++] & 0xFF;
            starts.add(at);
            if (marker == END_OF_IMAGE) {
                return starts.build().toArray();
            }
            if (marker != FIRST_RESTART + count % RESTART_CYCLE) {
                break;
            }
        }
        return new int[0];
    }

    private static boolean hasEnd(byte[] scans) {
        int at = scans.length - 1;
        while (at > 0
                && (scans[at - 1] != (byte) JpegSegments.MARKER
                        || (scans[at] != (byte) END_OF_IMAGE && scans[at] != (byte) JpegSegments.START_OF_SCAN))) {
            at--;
        }
        return at > 0 && scans[at] == (byte) END_OF_IMAGE;
    }

    /** The position of the next marker's code, or one past the data. */
    private static int nextMarker(byte[] scans, int from) {
        int at = from + 1;
        while (at < scans.length
                && (scans[at - 1] != (byte) JpegSegments.MARKER
                        || scans[at] == 0
                        || scans[at] == (byte) JpegSegments.MARKER)) {
            at++;
        }
        return at;
    }

    /** The scan's header and the intervals {@code from} to {@code to}, with their markers numbered afresh. */
    private static byte[] cut(byte[] scans, int[] starts, int from, int to) {
        byte[] scan = new byte[starts[0] + starts[to] - starts[from]];
        System.arraycopy(scans, 0, scan, 0, starts[0]);
        System.arraycopy(scans, starts[from], scan, starts[0], starts[to] - starts[from]);
        for (int next = from + 1; next <= to; next++) {
            scan[starts[0] + starts[next] - starts[from] - 1] =
                    (byte) (next == to ? END_OF_IMAGE : FIRST_RESTART + (next - from - 1) % RESTART_CYCLE);
        }
        return scan;
    }

    /** The tables and a frame of this height, up to the marker of the first scan. */
    private byte[] header(int rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(JpegSegments.MARKER);
        out.write(JpegSegments.START_OF_IMAGE);
        for (Segment segment : segments.all()) {
            if (segment.marker() < JpegSegments.APP0) {
                ByteBuffer copy = ByteBuffer.allocate(2 + Character.BYTES + segment.bytes().length)
                        .put((byte) JpegSegments.MARKER)
                        .put((byte) segment.marker())
                        .putChar((char) (Character.BYTES + segment.bytes().length))
                        .put(segment.bytes());
                if (segment.marker() == frame.marker()) {
                    copy.putChar(2 + Character.BYTES + HEIGHT_AT, (char) rows);
                }
                out.writeBytes(copy.array());
            }
        }
        out.write(JpegSegments.MARKER);
        out.write(JpegSegments.START_OF_SCAN);
        return out.toByteArray();
    }

    private static int ceilDiv(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
