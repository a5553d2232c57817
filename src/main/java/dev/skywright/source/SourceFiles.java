package dev.skywright.source;

import dev.skywright.core.Cache;
import dev.skywright.core.CacheStore;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.AlphaDecoder;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.FileHead;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/**
 * Decodes the files that skies are made from. A job decodes each once, as far as the heap allows; between jobs, the most
 * recent are kept within a budget. Thread-safe.
 */
public final class SourceFiles {

    private final Cache<Key, SourceFile> decoded;
    private final Decoder decoder;

    /** Reads a file that is not in the cache. */
    interface Decoder {
        SourceFile read(InputFile file, DecodeOptions options, Progress progress);
    }

    private record Key(InputFile file, DecodeOptions options, AlphaEncoding alpha, double range, double gamma) {
        /** The file with its alpha as it is stored. */
        Key stored() {
            return new Key(file, options, AlphaEncoding.OPACITY, 1, 1);
        }
    }

    public SourceFiles() {
        this(CacheStore.SHARED, ImageFiles::read);
    }

    SourceFiles(CacheStore store, Decoder decoder) {
        decoded = new Cache<>(store, SourceFile::bytes);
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

    /** Decodes a file that may soon be read. Whoever reads it meanwhile waits for this result. Anything but a picture is ignored. */
    public void preload(Path path, Progress progress) {
        try {
            if (Files.isRegularFile(path)) {
                read(path.toAbsolutePath().normalize(), Decoding.DEFAULT, progress);
            }
        } catch (SkywrightException | CancellationException unreadable) {
            // Its reader meets the same failure, and reports it.
        }
    }

    public SourceFile read(Path path) {
        return read(path, Decoding.DEFAULT);
    }

    public SourceFile read(Picture picture) {
        return read(picture.file(), picture.decoding());
    }

    public SourceFile read(Path path, Decoding decoding) {
        return read(path, decoding, Progress.NONE);
    }

    /** The stored pixels are cached too, so another alpha encoding, range or gamma does not decode the file again. */
    public SourceFile read(Path path, Decoding decoding, Progress progress) {
        Key key = new Key(InputFile.of(path), decoding.options(), decoding.alpha(), decoding.range(), decoding.gamma());
        if (key.alpha == AlphaEncoding.OPACITY) {
            return stored(key, progress);
        }
        return decoded.get(key, () -> {
            SourceFile stored = stored(key, progress);
            // A drag passes through many ranges. Kept, they would push every other file out of the cache.
            decoded.removeIf(other -> other.alpha == key.alpha && other.stored().equals(key.stored()));
            List<Image> images = stored.images().stream()
                    .map(image -> AlphaDecoder.decode(image, key.alpha, key.range, key.gamma))
                    .toList();
            return new SourceFile(images, stored.format(), stored.notes(), stored.metadata());
        });
    }

    private SourceFile stored(Key key, Progress progress) {
        return decoded.get(key.stored(), () -> decoder.read(key.file, key.options, progress));
    }
}
