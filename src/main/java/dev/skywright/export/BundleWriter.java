package dev.skywright.export;

import dev.skywright.bundle.Manifest;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.TemporaryFiles;
import dev.skywright.export.destination.Destination;
import dev.skywright.export.destination.OverwriteRefused;
import dev.skywright.json.RecordWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Writes a bundle's files beside their destination, and moves them in only when all are complete. */
final class BundleWriter {
    // The rest of the progress bar is for moving or zipping the files.
    private static final double WRITING_SHARE = 0.95;

    private final Path output;
    private final boolean force;

    /** The files that were written, and the manifest that lists them. */
    record Staged<M extends Record>(M manifest, List<Manifest.Entry> entries) {}

    BundleWriter(Path output, boolean force) {
        this.output = output;
        this.force = force;
    }

    /** Fails now, before any baking, if the bundle could not be written. {@code inputs} are never replaced unasked. */
    void check(List<String> names, List<Path> inputs) {
        try {
            Path target = AtomicFiles.resolveLinks(output);
            if (!force) {
                for (Path input : inputs) {
                    Path real = AtomicFiles.resolveLinks(input);
                    if (real.startsWith(target) && Files.exists(real)) {
                        throw new OverwriteRefused(output, "holds images that this sky is made from");
                    }
                }
                Destination.at(output).checkFree(withManifest(names));
            }
            TemporaryFiles.discard(Files.createDirectory(stagingFor(target)));
        } catch (IOException failure) {
            throw SkywrightException.cannotWrite(output, failure);
        }
    }

    Manifest write(List<BundleFile> files, Function<List<Manifest.Entry>, Manifest> describe, Progress progress) {
        return write(progress, (staging, writing) -> {
            // One large picture reports its own progress; several count as they finish.
            boolean onePicture =
                    files.stream().filter(file -> file.entry().width() != null).count() == 1;
            List<Manifest.Entry> entries = Parallel.map(
                    files,
                    onePicture ? writing.silent() : writing,
                    file -> stage(file, staging, onePicture ? writing : writing.silent()));
            return new Staged<>(describe.apply(entries), entries);
        });
    }

    /** Has {@code fill} put files into an empty folder, adds their manifest, and moves all to the destination. */
    <M extends Record> M write(Progress progress, BiFunction<Path, Progress, Staged<M>> fill) {
        try {
            Path staging = Files.createDirectory(stagingFor(AtomicFiles.resolveLinks(output)));
            try {
                Staged<M> staged = fill.apply(staging, progress.between(0, WRITING_SHARE));
                stage(BundleFile.text(Manifest.FILE, RecordWriter.print(staged.manifest)), staging, Progress.NONE);
                List<String> names = withManifest(
                        staged.entries.stream().map(Manifest.Entry::path).toList());
                Destination.at(output).commit(staging, names, progress.between(WRITING_SHARE, 1));
                return staged.manifest;
            } finally {
                TemporaryFiles.discard(staging);
            }
        } catch (IOException failure) {
            throw SkywrightException.cannotWrite(output, failure);
        }
    }

    // An existing folder is staged inside itself, since its parent may be read-only or on another file system.
    private static Path stagingFor(Path target) throws IOException {
        return TemporaryFiles.beside(Files.isDirectory(target) ? target.resolve(Manifest.FILE) : target);
    }

    Manifest.Entry stage(BundleFile file, Path staging, Progress progress) {
        try {
            Path path = staging.resolve(file.entry().path());
            Files.createDirectories(AtomicFiles.folderOf(path));
            AtomicFiles.writeDurably(path, out -> file.writer().write(out, progress));
            return file.entry().withHash(Hashes.sha256(path));
        } catch (IOException failure) {
            throw SkywrightException.cannotWrite(output, failure);
        }
    }

    private static List<String> withManifest(List<String> names) {
        List<String> all = new ArrayList<>(names);
        all.add(Manifest.FILE);
        return all;
    }
}
