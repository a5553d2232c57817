package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadFilesTest {
    private static final String POINTER =
            "version https://git-lfs.github.com/spec/v1\noid sha256:" + "0".repeat(64) + "\nsize 12345\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sky.jpg", "sky.psd", "sky.ktx2", "sky.zip", "tree.glb", "tree.obj"})
    void aPointerIsNamedAloneAndInItsFolder(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), POINTER);
        Run.of("inspect", file).failedWith(name, "Git LFS", "git lfs pull");
        Run.of("inspect", folder).failedWith(name, "Git LFS");
    }

    @Test
    void aFolderOfPointersIsNamedWhateverTheirNames() throws IOException {
        for (String name : List.of("a.png", "b.png", "c.hdr")) {
            Files.writeString(folder.resolve(name), POINTER);
        }
        Run.of("inspect", folder).failedWith("Git LFS");
    }

    @Test
    void aPointerAmongFacesIsNamed() throws IOException {
        for (String face : List.of("px", "nx", "py", "ny", "pz")) {
            Floats.writeHdr(folder.resolve(face + ".hdr"), 8, 8, (x, y) -> new double[] {1, 1, 1});
        }
        Files.writeString(folder.resolve("nz.hdr"), POINTER);
        Run.of("inspect", folder).failedWith("nz.hdr", "Git LFS");
        Files.writeString(folder.resolve("nz.hdr"), "/annex/objects/SHA256E-s12345--00.hdr\n");
        Run.of("inspect", folder).failedWith("nz.hdr", "git annex get");
    }

    @Test
    void aPathThroughAPointerNamesTheZip() throws IOException {
        Path zip = Files.writeString(folder.resolve("sky.zip"), POINTER);
        assertThatThrownBy(() -> InputFile.of(zip.resolve("faces/px.png")))
                .hasMessageContaining("sky.zip: is a Git LFS pointer");
    }

    @Test
    void theCommandForAnHdrAvifKeepsItsLightAndOverwritesNothing() throws IOException {
        Path avif = folder.resolve("it's $HOME.avif");
        // 0.7518 is the PQ signal for 1000 nits, by ITU-R BT.2100.
        Run.tool(
                "oiiotool",
                "--pattern",
                "constant:color=0.7518,0.7518,0.7518",
                "32x16",
                3,
                "-d",
                "uint16",
                "-o",
                folder.resolve("pq.png"));
        Run.tool(
                "ffmpeg",
                "-i",
                folder.resolve("pq.png"),
                "-pix_fmt",
                "yuv444p10le",
                "-color_primaries",
                "bt2020",
                "-color_trc",
                "smpte2084",
                "-colorspace",
                "bt2020nc",
                "-cpu-used",
                8,
                avif);
        Path taken = Files.writeString(folder.resolve("it's $HOME.exr"), "mine");
        String error = Run.of("inspect", avif).err();
        Run.tool("sh", "-c", error.substring(error.indexOf("ffmpeg -i")).strip());
        Image converted = ImageFiles.read(InputFile.of(folder.resolve("it's $HOME-2.exr")), DecodeOptions.DEFAULT)
                .image();
        assertThat((double) converted.pixel(5, 5)[1]).isCloseTo(1000.0 / 203, within(0.15));
        assertThat(taken).hasContent("mine");
    }

    /** The first bytes of files that cjxl wrote from 8-bit, PQ and float pictures. */
    @ParameterizedTest
    @CsvSource({"ff0adf4142712100, png", "ff0adff19390478f, png", "ff0adfc901142d02, exr"})
    void aJpegXlOfFloatsIsConvertedToOpenExr(String head, String extension) throws IOException {
        Path file = Files.write(folder.resolve("sky.jxl"), HexFormat.of().parseHex(head));
        Run.of("inspect", file)
                .failedWith("JPEG XL", "djxl '" + file + "' '" + folder.resolve("sky." + extension) + "'");
    }
}
