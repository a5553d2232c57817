package dev.skywright.image.codec.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.source.SourceFile;
import dev.skywright.testing.Exrs;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers, parts, windows and primaries, in files that OpenImageIO and OpenEXR's tools write. */
class ExrLayersTest {
    private static final String TO_ACES_CG =
            "--attrib:type=float[8] chromaticities 0.713,0.293,0.165,0.83,0.128,0.044,0.32168,0.33767";

    @TempDir
    Path folder;

    private Path write(String arguments) {
        Path file = folder.resolve("a.exr");
        Run.tool(Stream.of("oiiotool " + arguments + " -d float -o")
                .flatMap(line -> Stream.concat(Stream.of(line.split(" ")), Stream.of(file)))
                .toArray());
        return file;
    }

    private static String flat(String names, String values) {
        return "--pattern constant:color=" + values + " 8x4 " + names.split(",", -1).length + " --chnames " + names;
    }

    private static SourceFile read(Path file, String layer) {
        return ImageFiles.read(InputFile.of(file), new DecodeOptions(layer, false, false));
    }

    private static float[] colour(Path file, String layer) {
        return read(file, layer).image().pixel(1, 1);
    }

    @Test
    void blendersPasses() {
        Path file = write(flat(
                "V.AO.R,V.AO.G,V.AO.B,V.Combined.R,V.Combined.G,V.Combined.B,V.Combined.A,V.Depth.Z,V.Normal.X,V.Normal.Y,V.Normal.Z",
                "1,2,3,4,5,6,0.5,7,8,9,10"));
        SourceFile read = read(file, "");
        assertThat(read.image().pixel(1, 1)).containsExactly(4, 5, 6, 0.5f);
        assertThat(read.notes()).isEmpty();
        assertThat(read.metadata().layer()).isEqualTo("V.Combined");
        assertThat(read.metadata().layers()).containsExactly("V.AO", "V.Combined", "V.Depth", "V.Normal");
        assertThat(colour(file, "v.depth")).containsExactly(7, 7, 7, 1);
        assertThat(colour(file, "NORMAL")).containsExactly(8, 9, 10, 1);
        assertThat(colour(file, "*")).containsExactly(1, 2, 3, 1);
        assertThatThrownBy(() -> read(file, "Mist"))
                .hasMessageContainingAll("a.exr", "\"Mist\"", "V.AO, V.Combined, V.Depth");
    }

    @Test
    void theBeautyPassMayBeALaterPart() {
        Path file = write(flat("R,G,B", "1,2,3") + " --attrib oiio:subimagename diffuse " + flat("Z", "9")
                + " --attrib oiio:subimagename depth " + flat("R,G,B", "4,5,6")
                + " --attrib oiio:subimagename C --siappendall");
        assertThat(read(file, "").metadata().layers()).containsExactly("diffuse", "depth", "C");
        assertThat(colour(file, "")).containsExactly(4, 5, 6, 1);
        assertThat(colour(file, "Depth")).containsExactly(9, 9, 9, 1);
        assertThat(colour(file, "*")).containsExactly(1, 2, 3, 1);
    }

    @Test
    void aGuessSaysSo() {
        SourceFile read = read(write(flat("AO.R,AO.G,AO.B,sky.red,sky.green,sky.blue", "1,2,3,4,5,6")), "");
        assertThat(read.image().pixel(1, 1)).containsExactly(4, 5, 6, 1);
        assertThat(read.notes()).singleElement().asString().contains("\"sky\"", "guess", "AO");
    }

    @Test
    void thePictureIsTheDisplayWindow() {
        String ramp = "--pattern fill:left=0,0,0:right=7,7,7 8x4 3 --origin -2+3 --fullsize ";
        Path file = write(ramp + "10x6+0+2");
        SourceFile read = read(file, "");
        assertThat(read.image().dimensions()).isEqualTo("10x6");
        assertThat(read.metadata().hasGaps()).isTrue();
        assertThat(read.image().pixel(0, 1)).containsExactly(new float[] {2, 2, 2, 1}, within(1e-5f));
        assertThat(read.image().pixel(0, 0)).containsOnly(0);
        assertThat(read.image().pixel(6, 1)).containsOnly(0);

        Path latLong = folder.resolve("map.exr");
        Run.tool("exrstdattr", "-envmap", "LATLONG", file, latLong);
        assertThat(read(latLong, "").image().dimensions()).isEqualTo("8x4");
        assertThat(read(latLong, "").metadata().latLong()).isTrue();

        Run.tool("exrstdattr", "-envmap", "LATLONG", write(flat("R,G,B", "1,1,1") + " --crop 8x2+0+1"), latLong);
        assertThat(read(latLong, "").notes()).singleElement().asString().contains("data window", "cropped");

        SourceFile overscan = read(write(ramp + "4x2+1+4"), "");
        assertThat(overscan.image().dimensions()).isEqualTo("4x2");
        assertThat(overscan.image().pixel(0, 0)[0]).isCloseTo(3, within(1e-5f));
        assertThat(overscan.metadata().hasGaps()).isFalse();
    }

    /** The expected values are the columns of the Academy's published matrices, summed with weights 2, 1 and 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                TO_ACES_CG + "|2.70505|0.86974|0.97600",
                "--attrib colorInteropID lin_ap1_scene|2.70505|0.86974|0.97600",
                "--attrib:type=int acesImageContainerFlag 1|3.52169|0.72352|0.98462",
                "--attrib colorInteropID lin_rec2020_scene|2.66049|0.87545|0.98185"
            })
    void primariesAreConverted(String attribute, float red, float green, float blue) {
        Path file = write(flat("R,G,B", "2,1,1") + " " + attribute);
        assertThat(colour(file, "")).containsExactly(new float[] {red, green, blue, 1}, within(1e-3f));
        assertThat(read(file, "").notes()).isEmpty();
    }

    @Test
    void coloursOutsideTheGamutAreNoDamage() {
        SourceFile read = read(write(flat("R,G,B", "0,1,0") + " " + TO_ACES_CG), "");
        assertThat(read.image().pixel(1, 1)).containsExactly(new float[] {0, 1.1408f, 0, 1}, within(1e-3f));
        assertThat(read.notes()).isEmpty();
    }

    @Test
    void aLogSpaceIsNamed() {
        assertThat(read(write(flat("R,G,B", "1,1,1") + " --attrib ocioColorSpace ACEScct"), "")
                        .notes())
                .singleElement()
                .asString()
                .contains("ACEScct", "not converted");
    }

    /** exr2aces reads our plain file with the OpenEXR library, and writes luminance and chroma again, packed. */
    @ParameterizedTest
    @ValueSource(strings = {"piz", "b44a"})
    void luminanceAndChroma(String compression) throws IOException {
        Path plain = Files.write(
                folder.resolve("plain.exr"),
                Exrs.luminanceChroma(48, 70, compression.equals("b44a"), 0.9f, 0.6f, 0.3f));
        Path aces = folder.resolve("aces.exr");
        Run.tool("exr2aces", plain, aces);
        assertThat(Run.tool("exrheader", aces).out()).contains("sampling 2 2", compression);
        for (Path file : List.of(plain, aces)) {
            for (int y : new int[] {0, 33, 69}) {
                float scale = 1 + y / 70f;
                assertThat(read(file, "").image().pixel(y % 48, y))
                        .containsExactly(
                                new float[] {0.9f * scale, 0.6f * scale, 0.3f * scale, 1},
                                within(compression.equals("piz") ? 0.03f : 0.06f));
            }
        }
    }
}
