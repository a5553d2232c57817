package dev.skywright.cli;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.image.codec.radiance.RadianceEncoder;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Converts a few rows of a made-up panorama while the arguments are parsed and the real one is decoded, which leaves a core idle.
 * The JIT has then compiled the inner loops by the time that they are needed.
 */
final class WarmUp {
    private static final long LEAST_FILE_BYTES = 1_000_000;
    private static final int FACE_SIZE = 512;
    // The rows get any valid pixels that differ from row to row.
    private static final int RGBE_FILL = 0x80000080;
    private static final int OPAQUE = 0xFF000000;
    // So few rows make one parallel task, which leaves the other cores to the real job.
    private static final int ROWS = 32;

    private WarmUp() {}

    static void startFor(String... arguments) {
        if (arguments.length > 1
                && arguments[0].equals("export")
                && new File(arguments[1]).length() > LEAST_FILE_BYTES) {
            boolean hdr = arguments[1].toLowerCase(Locale.ROOT).endsWith(".hdr");
            Parallel.daemonThreads("warm-up")
                    .newThread(() -> convert(hdr ? PixelFormat.RGBE : PixelFormat.SRGB8))
                    .start();
        }
    }

    private static void convert(PixelFormat format) {
        Image panorama = new Image(4 * FACE_SIZE, 2 * FACE_SIZE, format);
        for (int y = 0; y < panorama.height(); y++) {
            Arrays.fill(panorama.row(y), format.isHdr() ? (y << 16) | RGBE_FILL : (y << 4) | OPAQUE);
        }
        Reprojector reprojector = new Reprojector(new Equirect(panorama), SkyRotation.NONE, false);
        for (Face face : new Face[] {Face.PY, Face.NZ, Face.NY}) {
            Image picture =
                    reprojector.draw(someRowsOf(face), FACE_SIZE, Progress.NONE).convert(format);
            try {
                if (format.isHdr()) {
                    RadianceEncoder.write(picture, OutputStream.nullOutputStream());
                } else {
                    PngEncoder.write(picture, OutputStream.nullOutputStream(), Progress.NONE);
                }
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
    }

    private static Projection someRowsOf(Face face) {
        Projection.Rays all = Projection.of(face).rays(FACE_SIZE);
        return Projection.fixed(FACE_SIZE, ROWS, (x, y, ray) -> all.aim(x, y * FACE_SIZE / ROWS, ray));
    }
}
