package dev.skywright.render.mesh;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PointerFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileCloseProc;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.AIFileOpenProc;
import org.lwjgl.assimp.AIFileReadProc;
import org.lwjgl.assimp.AIFileSeek;
import org.lwjgl.assimp.AIFileTellProc;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.NativeResource;

/**
 * Assimp's file system. Reading through our own code lets a model lie in a zip, keeps it from naming a network share,
 * and records its files.
 */
final class ModelReads implements AutoCloseable {
    private final Path folder;
    private final ModelInputs inputs;
    private final List<NativeResource> owned = new ArrayList<>();
    private final Map<Path, ByteBuffer> contents = new LinkedHashMap<>();
    private final Map<Long, ByteBuffer> open = new HashMap<>();
    private final AIFileReadProc reader = own(AIFileReadProc.create(this::read));
    private final AIFileSeek seeker = own(AIFileSeek.create(this::seek));
    private final AIFileTellProc position =
            own(AIFileTellProc.create(handle -> bytesOf(handle).position()));
    private final AIFileTellProc size =
            own(AIFileTellProc.create(handle -> bytesOf(handle).limit()));
    private final AIFileIO system = own(AIFileIO.calloc())
            .OpenProc(own(AIFileOpenProc.create((io, name, mode) -> open(MemoryUtil.memUTF8(name)))))
            .CloseProc(own(AIFileCloseProc.create((io, handle) -> open.remove(handle))));

    private @Nullable SkywrightException failure;

    ModelReads(Path model, ModelInputs inputs) {
        this.inputs = inputs;
        folder = AtomicFiles.folderOf(model);
    }

    AIFileIO system() {
        return system;
    }

    /** The last error in opening a file that the model names, such as a glTF's buffer. */
    Optional<SkywrightException> failure() {
        return Optional.ofNullable(failure);
    }

    List<Path> files() {
        return List.copyOf(contents.keySet());
    }

    /** Throws if the file cannot be read. */
    ByteBuffer load(Path file) {
        return contents.computeIfAbsent(file, unread -> {
            try {
                InputFile input = inputs.open(file);
                PointerFiles.refuse(input);
                return input.slice(0, input.length());
            } catch (IOException failure) {
                throw SkywrightException.cannotRead(file, failure);
            }
        });
    }

    private <T extends NativeResource> T own(T resource) {
        owned.add(resource);
        return resource;
    }

    // Nothing may be thrown through Assimp's frames.
    private long open(String name) {
        try {
            ByteBuffer bytes = load(FileNames.resolveLocally(folder, name.replace('\\', '/')));
            long handle = own(AIFile.calloc())
                    .ReadProc(reader)
                    .SeekProc(seeker)
                    .TellProc(position)
                    .FileSizeProc(size)
                    .address();
            open.put(handle, bytes.duplicate());
            return handle;
        } catch (SkywrightException unreadable) {
            failure = unreadable;
            return 0;
        } catch (InvalidPathException | OutOfMemoryError unreadable) {
            return 0;
        }
    }

    private ByteBuffer bytesOf(long handle) {
        return Objects.requireNonNull(open.get(handle));
    }

    private long read(long handle, long target, long itemBytes, long items) {
        ByteBuffer bytes = bytesOf(handle);
        long whole = itemBytes <= 0 ? 0 : Math.max(0, Math.min(items, bytes.remaining() / itemBytes));
        int count = (int) (whole * itemBytes);
        if (count > 0) {
            MemoryUtil.memByteBuffer(target, count).put(0, bytes, bytes.position(), count);
            bytes.position(bytes.position() + count);
        }
        return whole;
    }

    private int seek(long handle, long offset, int origin) {
        ByteBuffer bytes = bytesOf(handle);
        long to = offset
                + (origin == Assimp.aiOrigin_SET
                        ? 0
                        : origin == Assimp.aiOrigin_CUR ? bytes.position() : bytes.limit());
        if (to < 0 || to > bytes.limit()) {
            return Assimp.aiReturn_FAILURE;
        }
        bytes.position((int) to);
        return Assimp.aiReturn_SUCCESS;
    }

    @Override
    public void close() {
        owned.forEach(NativeResource::free);
    }
}
