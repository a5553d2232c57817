package dev.skywright.engines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program running in a bundle's scratch folder, which is also its home. Closing ends it and its children. */
record Started(Process process, Path log) implements AutoCloseable {
    static Started in(Bundle bundle, List<String> command) throws IOException {
        Path log = bundle.scratch().resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(bundle.scratch().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("HOME", bundle.scratch().toString());
        builder.environment().put("SDL_AUDIODRIVER", "dummy");
        return new Started(builder.start(), log);
    }

    static void run(Bundle bundle, String... command) throws IOException {
        try (Started program = in(bundle, List.of(command))) {
            if (program.process.onExit().orTimeout(90, TimeUnit.SECONDS).join().exitValue() != 0) {
                throw new IOException(command[0] + " failed: " + Files.readString(program.log));
            }
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
