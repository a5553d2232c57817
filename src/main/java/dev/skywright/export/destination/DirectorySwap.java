package dev.skywright.export.destination;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.TemporaryFiles;
import dev.skywright.core.system.OperatingSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Changes many files of a folder in what other programs see as one step, so that a crash leaves the old content whole.
 *
 * <p>A snapshot of the folder is made from hard links, and the two exchange names atomically. The real folder is changed
 * under its temporary name, and they exchange names again. Swapping in a new folder would be simpler, but would strand
 * shells and engines that have the old one open.
 */
final class DirectorySwap {
    private static final int MAX_ENTRIES = 5000;
    // Arguments of Linux's renameat2, from fcntl.h and linux/fs.h.
    private static final long AT_FDCWD = -100;
    private static final long RENAME_EXCHANGE = 2;

    private final Path folder;
    private final Path temporary;
    private final Set<Object> linked = new HashSet<>();

    /** Work on the real folder, which is given by the path that it has during the swap. */
    interface Change {
        void apply(Path folder) throws IOException;
    }

    private DirectorySwap(Path folder) throws IOException {
        this.folder = folder;
        temporary = TemporaryFiles.beside(folder);
    }

    /** Where the system cannot exchange two folders, the change is made in place. */
    static void apply(Path folder, Change change) throws IOException {
        DirectorySwap swap = new DirectorySwap(folder.toRealPath());
        if (!swap.swapOut()) {
            AtomicFiles.deleteTree(swap.temporary);
            change.apply(folder);
            return;
        }
        try {
            change.apply(swap.temporary);
        } finally {
            swap.swapBack();
        }
    }

    private boolean swapOut() {
        try {
            return canExchange() && makeSnapshot() && exchange();
        } catch (IOException | UncheckedIOException | UnsupportedOperationException | LinkageError unsupported) {
            return false;
        }
    }

    /** The system call knows only the real disk's paths. */
    private boolean canExchange() {
        return OperatingSystem.current() == OperatingSystem.LINUX
                && folder.getFileSystem().equals(FileSystems.getDefault());
    }

    private boolean makeSnapshot() throws IOException {
        List<Path> entries = entriesOf(folder);
        if (entries.size() > MAX_ENTRIES) {
            return false;
        }
        for (Path entry : entries) {
            Path copy = temporary.resolve(folder.relativize(entry));
            if (attributes(entry).isDirectory()) {
                Files.copy(entry, copy, StandardCopyOption.COPY_ATTRIBUTES);
            } else {
                linked.add(attributes(Files.createLink(copy, entry)).fileKey());
            }
        }
        return true;
    }

    private void swapBack() throws IOException {
        if (!exchange()) {
            throw new FileSystemException(folder.toString(), null, "the new bundle is stranded in " + temporary);
        }
        for (Path entry : entriesOf(temporary)) {
            // Another program wrote it into the snapshot during the swap.
            if (!attributes(entry).isDirectory()
                    && !linked.contains(attributes(entry).fileKey())) {
                Path home = folder.resolve(temporary.relativize(entry));
                Files.createDirectories(AtomicFiles.folderOf(home));
                Files.move(entry, home, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        AtomicFiles.deleteTree(temporary);
    }

    private static List<Path> entriesOf(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            return tree.filter(entry ->
                            !TemporaryFiles.isTemporary(root.relativize(entry).getName(0)))
                    .limit(MAX_ENTRIES + 1)
                    .toList();
        }
    }

    private static BasicFileAttributes attributes(Path entry) throws IOException {
        return Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    private boolean exchange() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long renameat2 = DynamicLinkLoader.ndlsym(0, MemoryUtil.memAddress(stack.ASCII("renameat2")));
            return renameat2 != 0
                    && JNI.invokePPPPPI(
                                    AT_FDCWD,
                                    MemoryUtil.memAddress(stack.UTF8(folder.toString())),
                                    AT_FDCWD,
                                    MemoryUtil.memAddress(stack.UTF8(temporary.toString())),
                                    RENAME_EXCHANGE,
                                    renameat2)
                            == 0;
        }
    }
}
