package dev.skywright.export.destination;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.TemporaryFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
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
 * Changes many files of a folder in what others see as one step. A twin made of hard links stands in under the
 * folder's name meanwhile, so a crash leaves the old content whole. The folder itself comes back afterwards, for the
 * sake of shells and engines that have it open.
 */
final class DirectorySwap {
    private static final int MOST_ENTRIES = 5000;
    private static final long AT_FDCWD = -100;
    private static final long RENAME_EXCHANGE = 2;

    private final Path folder;
    private final Path twin;
    private final Set<Object> linked = new HashSet<>();

    /** Work on the folder, wherever it lies just then. */
    interface Change {
        void apply(Path folder) throws IOException;
    }

    private DirectorySwap(Path folder) throws IOException {
        this.folder = folder;
        twin = TemporaryFiles.beside(folder);
    }

    /** Where the system cannot exchange two folders, the change is made in place. */
    static void during(Path folder, Change change) throws IOException {
        DirectorySwap standIn = new DirectorySwap(folder.toRealPath());
        if (!standIn.stepIn()) {
            AtomicFiles.deleteTree(standIn.twin);
            change.apply(folder);
            return;
        }
        try {
            change.apply(standIn.twin);
        } finally {
            standIn.stepOut();
        }
    }

    private boolean stepIn() {
        try {
            return System.getProperty("os.name").equals("Linux") && makeTwin() && exchange();
        } catch (IOException | UncheckedIOException | UnsupportedOperationException | LinkageError unsupported) {
            return false;
        }
    }

    private boolean makeTwin() throws IOException {
        List<Path> entries = entriesOf(folder);
        if (entries.size() > MOST_ENTRIES) {
            return false;
        }
        for (Path entry : entries) {
            Path copy = twin.resolve(folder.relativize(entry));
            if (attributes(entry).isDirectory()) {
                Files.copy(entry, copy, StandardCopyOption.COPY_ATTRIBUTES);
            } else {
                linked.add(attributes(Files.createLink(copy, entry)).fileKey());
            }
        }
        return true;
    }

    private void stepOut() throws IOException {
        if (!exchange()) {
            throw new FileSystemException(folder.toString(), null, "the new bundle is stranded in " + twin);
        }
        for (Path entry : entriesOf(twin)) {
            // Another program wrote it while the twin stood in.
            if (!attributes(entry).isDirectory()
                    && !linked.contains(attributes(entry).fileKey())) {
                Path home = folder.resolve(twin.relativize(entry));
                Files.createDirectories(AtomicFiles.folderOf(home));
                Files.move(entry, home, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        AtomicFiles.deleteTree(twin);
    }

    private static List<Path> entriesOf(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            return tree.filter(entry ->
                            !TemporaryFiles.isDraft(root.relativize(entry).getName(0)))
                    .limit(MOST_ENTRIES + 1)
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
                                    MemoryUtil.memAddress(stack.UTF8(twin.toString())),
                                    RENAME_EXCHANGE,
                                    renameat2)
                            == 0;
        }
    }
}
