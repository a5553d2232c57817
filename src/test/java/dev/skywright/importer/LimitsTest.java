package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Containers;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    private Path zip(String prefix, String... more) throws IOException {
        Path faces = Skies.directionFaces(folder.resolve("faces"), 16);
        Path zip = Files.createDirectories(folder.resolve("deep/er")).resolve("sky.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String face : Skies.FACES) {
                out.putNextEntry(new ZipEntry(prefix + face + ".png"));
                Files.copy(faces.resolve(face + ".png"), out);
            }
            for (String name : more) {
                out.putNextEntry(new ZipEntry(name));
            }
        }
        return zip;
    }

    /** Runs with so little memory that allocating first would fail another way. */
    private static Run withLittleMemory(Path file) {
        List<String> command = new ArrayList<>(Run.command("inspect", file));
        command.add(1, "-Xmx64m");
        return Run.process(Map.of(), command);
    }

    @Test
    void aSceneReadsItsImagesFromInsideAZip() throws IOException {
        Run.ok("import", zip("空 é\\sky\\", "__MACOSX/._px.png", "notes.txt"), "-o", folder.resolve("scene.json"));
        assertThat(folder.resolve("scene.json"))
                .content(StandardCharsets.UTF_8)
                .contains("deep/er/sky.zip/空 é/sky/px.png");
        Run.ok("export", folder.resolve("scene.json"), "-o", folder.resolve("out"));
        assertThat(Skies.worstFaceError(folder.resolve("out"), Skies::colour)).isZero();
    }

    @Test
    void entriesThatLeadOutOfTheZipAreNotThere() throws IOException {
        Run.of("inspect", zip("../../../faces/")).failedWith("sky.zip", "no images");
        assertThat(folder.resolve("deep").toFile().list()).containsExactly("er");
    }

    @Test
    void aZipThatUnpacksToFarMoreThanItHoldsIsRefused() throws IOException {
        Path zip = folder.resolve("bomb.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(Deflater.BEST_SPEED);
            out.putNextEntry(new ZipEntry("sky.png"));
            for (int megabytes = 0; megabytes < 520; megabytes++) {
                out.write(new byte[1 << 20]);
            }
        }
        withLittleMemory(zip).failedWith("bomb.zip", "would unpack to");
    }

    @Test
    void anEntryThatOutgrowsItsDeclaredSizeIsRefused() throws IOException {
        Path zip = zip("");
        byte[] bytes = Files.readAllBytes(zip);
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24, 40);
        Run.of("inspect", Files.write(zip, bytes)).failedWith("px.png", "more than its zip declares");
    }

    @Test
    void aPanoramaTooLargeForMemoryIsRefusedFromItsHeaderWithWhatItNeeds() throws IOException {
        Path file = Files.writeString(folder.resolve("huge.hdr"), "#?RADIANCE\n\n-Y 16384 +X 32768\n");
        withLittleMemory(file).failedWith("huge.hdr", "32768x16384", "2.1 GB", "-Xmx");
    }

    @Test
    void aFileThatDeclaresMoreThanItHoldsIsRefused() throws IOException {
        Run.of("inspect", Files.writeString(folder.resolve("a.hdr"), "#?RADIANCE\n\n-Y 8192 +X 16384\nabcd"))
                .failedWith("a.hdr", "truncated");
        Run.of(
                        "inspect",
                        Containers.save(
                                folder.resolve("a.dds"), Containers.dx10(28, 4096, 4096, 1, true, new byte[64])))
                .failedWith("a.dds", "truncated");
        Run.of(
                        "inspect",
                        Containers.save(
                                folder.resolve("b.dds"), Containers.dx10(28, 1 << 30, 1 << 30, 1, true, new byte[64])))
                .failedWith("b.dds", "limit");
    }
}
