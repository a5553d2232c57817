package dev.skywright.core;

import java.nio.file.FileSystemException;

/** Windows went on refusing a file in the way that it does while another program has it open. */
public final class FileHeldException extends FileSystemException {
    public FileHeldException(String name, FileSystemException refusal) {
        super(name, null, SkywrightException.reason(refusal));
        initCause(refusal);
    }
}
