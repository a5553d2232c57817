package dev.skywright.source;

import dev.skywright.core.SizedCache;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.decode.FileHead;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Decodes the files that skies are made from. A job decodes each once, as far as the heap allows; between jobs, the most
 * recent are kept within a budget. Thread-safe.
 */
public final class SourceFiles {
    private static final double HEAP_SHARE = 0.25;

    private final SizedCache<InputFile, SourceFile> decoded;
    private final Function<InputFile, SourceFile> decoder;
    /** A lock for each file that is being read, so that threads which want the same one share a decode. */
    private final Map<InputFile, Object> reading = new ConcurrentHashMap<>();

    public SourceFiles() {
        this(HEAP_SHARE, ImageFiles::read);
    }

    SourceFiles(double heapShare, Function<InputFile, SourceFile> decoder) {
        decoded = new SizedCache<>(heapShare, SourceFile::bytes);
        this.decoder = decoder;
    }

    /** Whether the file starts like an image or a container, if perhaps of a format that is refused by name. */
    public static boolean recognises(Path file) {
        return FileFormat.recognise(FileHead.of(InputFile.of(file))).isPresent();
    }

    /** Runs a job. Until it ends, no file that is read on any thread is evicted to meet the budget. */
    public void runJob(Runnable job) {
        decoded.pinDuring(job);
    }

    /** An executor on which each task is a job of {@link #runJob}. */
    public Executor jobsOn(Executor workers) {
        return task -> workers.execute(() -> runJob(task));
    }

    public SourceFile read(Path path) {
        InputFile file = InputFile.of(path);
        Object lock = reading.computeIfAbsent(file, key -> new Object());
        synchronized (lock) {
            try {
                return decoded.get(file, () -> decoder.apply(file));
            } finally {
                reading.remove(file, lock);
            }
        }
    }
}
