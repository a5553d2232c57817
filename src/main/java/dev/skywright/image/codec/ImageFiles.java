package dev.skywright.image.codec;

import dev.skywright.core.InputFile;
import dev.skywright.core.SkywrightException;
import dev.skywright.image.Image;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads an image file of any known format, recognised by its content. */
public final class ImageFiles {
    // TGA has no signature, so it is tried last.
    private static final List<ImageDecoder> DECODERS = List.of(
            new ImageIoDecoder("PNG", head -> head.has(0, "\u0089PNG")),
            new ImageIoDecoder("JPEG", head -> head.has(0, "\u00FF\u00D8\u00FF")),
            new ImageIoDecoder("BMP", head -> head.has(0, "BM") && head.has(15, "\0\0\0")),
            new RadianceDecoder(),
            new TgaDecoder());

    /** An image with the name of its file format and what the user should know about it. */
    public record Decoded(Image image, String format, List<String> notes) {}

    private ImageFiles() {}

    public static boolean recognises(FileHead head) {
        return decoderFor(head).isPresent();
    }

    public static Decoded read(InputFile file) {
        FileHead head = FileHead.of(file);
        ImageDecoder decoder = decoderFor(head).orElseThrow(() -> notAnImage(file, head));
        List<String> notes = new ArrayList<>();
        try {
            return new Decoded(decoder.decode(file, notes::add), decoder.name(), notes);
        } catch (SkywrightException refusal) {
            throw new SkywrightException(file.path(), SkywrightException.describe(refusal), refusal);
        } catch (IOException | RuntimeException damage) {
            throw damaged(file, decoder.name(), damage);
        }
    }

    /** The error for a file that starts like {@code format} and then fails to decode. */
    public static SkywrightException damaged(InputFile file, String format, Exception damage) {
        String cause = damage instanceof IOException && damage.getMessage() != null
                ? "damaged (" + damage.getMessage() + ")"
                : "damaged";
        for (Throwable link = damage; link != null; link = link.getCause()) {
            if (link instanceof EOFException) {
                cause = "truncated: it ends before its last pixel";
            }
        }
        return new SkywrightException(
                file.path(), "this " + format + " file is " + cause + ". Download or save it again.", damage);
    }

    private static Optional<ImageDecoder> decoderFor(FileHead head) {
        return DECODERS.stream().filter(decoder -> decoder.recognises(head)).findFirst();
    }

    private static SkywrightException notAnImage(InputFile file, FileHead head) {
        String found = head.looksLikeText() ? "is not an image: it holds text" : "is not an image in a known format";
        return new SkywrightException(
                file.path(),
                (file.length() == 0 ? "is empty" : found) + ". Use one of "
                        + DECODERS.stream().map(ImageDecoder::name).collect(Collectors.joining(", ")) + ".");
    }
}
