package dev.skywright.source;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PointerFiles;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.BadPixels;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.codec.InputFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.FileHead;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.joml.Matrix3d;

/** Reads an image file or a container of any known format, recognised by its content. */
public final class ImageFiles {
    private ImageFiles() {}

    public static SourceFile read(InputFile file, DecodeOptions options) {
        return read(file, options, Progress.NONE);
    }

    public static SourceFile read(InputFile file, DecodeOptions options, Progress progress) {
        PointerFiles.refuse(file);
        FileHead head = FileHead.of(file);
        return read(file, options, FileFormat.recognise(head).orElseThrow(() -> notAnImage(file, head)), progress);
    }

    /** Every error names the file. Only a decoder's IOException is reported as damage to the file. */
    static SourceFile read(InputFile file, DecodeOptions options, InputFormat format, Progress progress) {
        try {
            return decode(file, options, format, progress);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (SkywrightException refusal) {
            String message = refusal.text();
            throw message.startsWith(file.path().toString())
                    ? refusal
                    : new SkywrightException(file.path(), message, refusal);
        } catch (IOException | UncheckedIOException damage) {
            // Libraries report a cancelled read as damage.
            progress.checkCancelled();
            rethrowLackOfMemory(damage);
            throw new SkywrightException(
                    file.path(),
                    "this " + format.name() + " file is " + diagnose(damage) + ". Download or save it again.",
                    damage);
        } catch (RuntimeException bug) {
            // Not a SkywrightException, so ErrorLog keeps its stack trace.
            throw new IllegalStateException("Skywright's " + format.name() + " reader failed on " + file.path(), bug);
        }
    }

    /** The JDK's PNG reader wraps an OutOfMemoryError in an IOException. */
    private static void rethrowLackOfMemory(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError full) {
                throw full;
            }
        }
    }

    private static SourceFile decode(InputFile file, DecodeOptions options, InputFormat format, Progress progress)
            throws IOException {
        List<String> notes = new ArrayList<>();
        Decoded decoded = format.decoder().decode(file, options, notes::add, progress);
        // A decoder may have passed over a part whose reading was cancelled, and that result must not be cached.
        progress.checkCancelled();
        BadPixels bad = new BadPixels();
        List<Image> images = decoded.images().stream().map(bad::repair).toList();
        bad.report(notes::add);
        return new SourceFile(
                inOurAxes(images, decoded.axes()),
                (format.name() + " " + decoded.texelFormat()).strip(),
                List.copyOf(notes),
                decoded.metadata());
    }

    private static List<Image> inOurAxes(List<Image> images, Decoded.Axes axes) {
        return switch (axes) {
            case OPENGL -> images;
            case SOURCE_ENGINE -> images.size() == 1 ? images : fromZUp(images);
            case OPENEXR_STRIP -> ExrCube.faces(images.get(0));
        };
    }

    private static List<Image> fromZUp(List<Image> faces) {
        SkyRotation zUp = new SkyRotation(new Matrix3d(0, 0, 1, -1, 0, 0, 0, 1, 0));
        return Cubemap.fromSlots(Face.ALL.stream().map(zUp::slotFor).toList(), faces)
                .faces();
    }

    private static String diagnose(Exception damage) {
        String cause = "damaged";
        for (Throwable link = damage; link != null; link = link.getCause()) {
            if (link instanceof EOFException) {
                return "truncated: it ends before its last pixel";
            }
            if (link instanceof IOException && link.getMessage() != null) {
                cause = "damaged (" + link.getMessage().lines().findFirst().orElse("") + ")";
            }
        }
        return cause;
    }

    private static SkywrightException notAnImage(InputFile file, FileHead head) {
        String found = head.looksLikeText() ? "is not an image: it holds text" : "is not an image in a known format";
        return new SkywrightException(
                file.path(),
                (file.length() == 0 ? "is empty" : found) + ". Use PNG, JPEG, OpenEXR or another common format.");
    }
}
