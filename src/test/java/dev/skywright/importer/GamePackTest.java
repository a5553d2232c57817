package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Skies among the other textures of a game's pack. */
class GamePackTest {
    private static final int SIZE = 16;

    @TempDir
    Path folder;

    private void picture(String path, BufferedImage image) throws IOException {
        Path file = folder.resolve("pack").resolve(path);
        Files.createDirectories(AtomicFiles.folderOf(file));
        Skies.write(image, file);
    }

    private void faces(String pattern, String words, String held) throws IOException {
        for (int index = 0; index < 6; index++) {
            picture(
                    pattern.replace("@", words.split(" ", -1)[index]),
                    Skies.face(held.split(" ", -1)[index], SIZE, Skies::colour));
        }
    }

    /** Some are named like faces, some are numbered, and some have a panorama's shape. */
    private void otherTextures() throws IOException {
        faces("textures/blocks/furnace_@.png", "right left top bottom front back", "px px px px px px");
        for (int number = 0; number < 40; number++) {
            picture("textures/environment/destroy_stage_" + number + ".png", Skies.face("px", 4, Skies::colour));
            picture("textures/entity/cow" + (10 + number) + ".png", Skies.picture(8, 4, (x, y) -> -1));
        }
    }

    private Path zip(String name) {
        Run.tool("jar", "cMf", folder.resolve(name), "-C", folder.resolve("pack"), ".");
        return folder.resolve(name);
    }

    @Test
    void bedrocksCubemapIsFoundAndStandsUpright() throws IOException {
        otherTextures();
        faces("textures/environment/overworld_cubemap/cubemap_@.png", "0 1 2 3 4 5", "pz px nz nx py ny");
        assertThat(Run.ok("export", zip("dusk.mcpack"), "-o", folder.resolve("out"))
                        .err())
                .isEmpty();
        assertThat(Skies.worstFaceError(folder.resolve("out"), Skies::colour)).isZero();
    }

    @Test
    void onlyTheSkiesOfAPk3AreOffered() throws IOException {
        otherTextures();
        Run.of("inspect", zip("none.pk3")).failedWith("found no sky");
        faces("env/dawn/dawn_@.png", "rt lf up dn ft bk", "pz nz py ny px nx");
        faces("textures/skies/dusk_@.png", "rt lf up dn ft bk", "pz nz py ny px nx");
        Path pack = zip("two.pk3");
        Run.of("inspect", pack).failedWith("2 skies", "1 dawn", "2 dusk");
        Run.ok("export", pack, "--sky", "dusk", "-o", folder.resolve("out"));
        assertThat(Skies.worstFaceError(folder.resolve("out"), Skies::colour)).isZero();
    }

    @Test
    void anArchiveOfArchivesSaysSo() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("pack")).resolve("inner.mcpack"), "");
        Run.of("inspect", zip("outer.mcaddon")).failedWith("inner.mcpack", "Unpack it");
    }
}
