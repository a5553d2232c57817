package dev.skywright.source;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.BadPixels;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileHead;
import dev.skywright.image.codec.ImageDecoder;
import dev.skywright.image.codec.ImageIoDecoder;
import dev.skywright.image.codec.RadianceDecoder;
import dev.skywright.image.codec.TgaDecoder;
import dev.skywright.image.codec.exr.ExrDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an image file of any known format, recognised by its content. */
public final class ImageFiles {
    // TGA has no signature, so it is tried last.
    private static final List<ImageDecoder> DECODERS = List.of(
            new ImageIoDecoder("PNG", head -> head.has(0, "\u0089PNG")),
            new ImageIoDecoder("JPEG", head -> head.has(0, "\u00FF\u00D8\u00FF")),
            new ImageIoDecoder("BMP", head -> head.has(0, "BM") && head.has(15, "\0\0\0")),
            new ImageIoDecoder("GIF", head -> head.has(0, "GIF87a") || head.has(0, "GIF89a")),
            new ImageIoDecoder("WebP", head -> head.has(0, "RIFF") && head.has(8, "WEBP")),
            new ImageIoDecoder("TIFF", head -> head.has(0, "II*\0") || head.has(0, "MM\0*")),
            new RadianceDecoder(),
            new ExrDecoder(),
            new TgaDecoder());

    /** An image with the name of its file format and what the user should know about it. */
    public record Decoded(Image image, String format, List<String> notes) {}

    /** Reading that may find its file damaged. */
    public interface Reading<T> {
        T read() throws IOException;
    }

    private ImageFiles() {}

    /** Whether the file is an image, if perhaps in a format that {@link #read} refuses by name. */
    public static boolean recognises(FileHead head) {
        return unreadFormat(head).isPresent() || decoderFor(head).isPresent();
    }

    public static Decoded read(InputFile file) {
        FileHead head = FileHead.of(file);
        unreadFormat(head).ifPresent(name -> {
            throw new SkywrightException(
                    file.path(),
                    "is " + name + ", which Skywright does not read. Save it as PNG, or as OpenEXR if it is HDR.");
        });
        ImageDecoder decoder = decoderFor(head).orElseThrow(() -> notAnImage(file, head));
        return guarded(file, decoder.name(), () -> {
            List<String> notes = new ArrayList<>();
            BadPixels bad = new BadPixels();
            Image image = bad.repair(decoder.decode(file, notes::add));
            bad.report(notes::add);
            return new Decoded(image, decoder.name(), notes);
        });
    }

    /** Turns whatever goes wrong with a file of this format into an error that names the file. */
    public static <T> T guarded(InputFile file, String format, Reading<T> reading) {
        try {
            return reading.read();
        } catch (SkywrightException refusal) {
            String message = refusal.text();
            throw message.startsWith(file.path().toString())
                    ? refusal
                    : new SkywrightException(file.path(), message, refusal);
        } catch (IOException | RuntimeException damage) {
            throw new SkywrightException(
                    file.path(),
                    "this " + format + " file is " + diagnose(damage) + ". Download or save it again.",
                    damage);
        }
    }

    private static String diagnose(Exception damage) {
        String cause = "damaged";
        for (Throwable link = damage; link != null; link = link.getCause()) {
            if (link instanceof EOFException || link instanceof BufferUnderflowException) {
                return "truncated: it ends before its last pixel";
            }
            if (link instanceof IOException && link.getMessage() != null) {
                cause = "damaged (" + link.getMessage().lines().findFirst().orElse("") + ")";
            }
        }
        return cause;
    }

    private static Optional<ImageDecoder> decoderFor(FileHead head) {
        return DECODERS.stream().filter(decoder -> decoder.recognises(head)).findFirst();
    }

    private static Optional<String> unreadFormat(FileHead head) {
        if (head.has(4, "ftypavi")) {
            return Optional.of("an AVIF image");
        }
        if (head.has(4, "ftyphei") || head.has(4, "ftyphev") || head.has(4, "ftypmif1")) {
            return Optional.of("a HEIC image");
        }
        if (head.has(0, "\u00FF\n") || head.has(4, "JXL ")) {
            return Optional.of("a JPEG XL image");
        }
        return head.has(0, "8BPS") ? Optional.of("a Photoshop document (PSD)") : Optional.empty();
    }

    private static SkywrightException notAnImage(InputFile file, FileHead head) {
        String found = head.looksLikeText() ? "is not an image: it holds text" : "is not an image in a known format";
        return new SkywrightException(
                file.path(),
                (file.length() == 0 ? "is empty" : found) + ". Use PNG, JPEG, OpenEXR or another common format.");
    }
}
