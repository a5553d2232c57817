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
        return new SkywrightException(
                file, "cannot be read (" + reason(cause) + "). Check the path and its permissions.", cause);
    }

    public static SkywrightException cannotWrite(Path file, IOException cause) {
        return new SkywrightException(
                file, "cannot be written (" + reason(cause) + "). Choose a writable place with free space.", cause);
    }

    /** The message, which is never absent. */
    public String text() {
        return String.valueOf(getMessage());
    }

    private static String reason(IOException cause) {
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
