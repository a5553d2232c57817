package dev.skywright.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A failure that the user can act on. Its message is shown as it is: the file, the cause and the remedy. */
public class SkywrightException extends RuntimeException {
    public SkywrightException(String message) {
        super(message);
    }

    public SkywrightException(Path file, String causeAndRemedy) {
        super(file + ": " + causeAndRemedy);
    }

    public SkywrightException(Path file, String causeAndRemedy, Throwable cause) {
        super(file + ": " + causeAndRemedy, cause);
    }

    public static SkywrightException cannotRead(Path file, IOException cause) {
        return failed(file, "read", cause, "Check the path and its permissions.");
    }

    public static SkywrightException cannotWrite(Path file, IOException cause) {
        return failed(file, "written", cause, "Choose a writable place with free space.");
    }

    private static SkywrightException failed(Path file, String how, IOException cause, String usualRemedy) {
        String remedy = cause instanceof FileHeldException held
                ? "If another program has " + held.getFile() + " open, close it there and try again."
                : usualRemedy;
        return new SkywrightException(file, "cannot be " + how + " (" + reason(cause) + "). " + remedy, cause);
    }

    /** The message, which is never absent. */
    public String text() {
        return String.valueOf(getMessage());
    }

    static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return "the file " + inTheWay.getFile() + " is in the way";
        }
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(text, cause.getClass().getSimpleName());
    }
}
