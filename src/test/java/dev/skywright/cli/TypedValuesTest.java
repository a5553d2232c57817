package dev.skywright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bundle.Preset;
import dev.skywright.core.Keyed;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.importer.ImportOptions;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            export | --format   | JPEG           | bundle.format  | JPG
            export | --format   | .png           | bundle.format  | PNG
            export | --format   | OpenEXR        | bundle.format  | EXR
            export | --format   | KTX 2          | bundle.format  | KTX2
            export | --layout   | cross          | bundle.layout  | HCROSS
            export | --layout   | Vertical cross | bundle.layout  | VCROSS
            export | --layout   | lat-long       | bundle.layout  | EQUIRECT
            export | --layout   | 3×2            | bundle.layout  | GRID_3X2
            export | --size     | 2k             | bundle.size    | 2048
            export | --size     | 1,024 px       | bundle.size    | 1024
            export | --size     | 512px x 512px  | bundle.size    | 512
            export | --quality  | 90%            | bundle.quality | 90
            export | --exposure | −1.5 EV        | look.exposure  | -1.5
            export | --rotate   | -90°           | rotate         | -90.0
            render | --size     | 1920 × 1080    | width height   | 1920 1080
            render | --size     | 720p           | width height   | 1280 720
            render | --fov      | 60deg          | fov            | 60.0
            render | --time     | 2.5s           | time           | 2.5
            render | --view     | colour         | view           | COLOR
            """)
    void aFlagTakesItsValueAsTyped(String command, String flag, String typed, String fields, String value) {
        assertThat(Main.parse(Verb.of(List.of(command)), List.of("a", flag, typed), Path::of))
                .extracting(fields.split(" ", -1))
                .map(String::valueOf)
                .containsExactly(value.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            --exposure | 1,5       | write 1.5 with a point
            --exposure | 1°        | is not a number
            --hour     | 18,5      | write 18.5 with a point
            --hours    | 6:12      | write 6h12 for the time, or 6-12
            --size     | 4096x2048 | such as 1024 for a panorama 4096 wide
            --size     | 1.024     | is not a whole number
            --preset   | godot3    | There is no preset
            """)
    void anAmbiguousValueIsRefusedWithItsFix(String flag, String typed, String message) {
        StringWriter err = new StringWriter();
        assertThat(Main.run(new PrintWriter(err), new PrintWriter(err), "export", "a", "-o", "b", flag, typed))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "ue5, unreal",
        "Unreal Engine 5.4, unreal",
        "Godot4, godot",
        "three.js, threejs",
        "Unity URP, unity",
        "hdrp, unity-hdrp",
        "minetest, luanti",
        "Source 2, source2",
        "Quake III, quake3"
    })
    void anEngineIsStoredByItsKey(String typed, String key) {
        assertThat(ExportTarget.DEFAULT.withPreset(typed).preset()).isEqualTo(key);
        assertThat(ImportOptions.fromKey(typed)).contains(key);
    }

    @Test
    void everyPresetIsFoundByItsLabel() {
        for (Preset preset : Presets.ALL) {
            assertThat(Presets.find(preset.label())).contains(preset);
            assertThat(ExportTarget.DEFAULT.withPreset(preset.label()).preset()).isEqualTo(preset.key());
        }
    }

    @ParameterizedTest
    @CsvSource({"half, RGBA16F", "DXT1, BC1", "ASTC_6x6, ASTC6X6", "astc 6x6 hdr, ASTC6X6_HDR", "16-bit, RGBA16"})
    void aPixelFormatHasItsOtherNames(String typed, Pixel pixel) {
        assertThat(Keyed.find(Pixel.values(), typed)).contains(pixel);
    }

    @Test
    void helpListsEveryChoice() {
        String help = Help.of(Verb.EXPORT);
        assertThat(help.replaceAll("\\s", ""))
                .contains(Stream.<Keyed[]>of(Layout.values(), FileFormat.values(), Pixel.values())
                        .map(values -> Keyed.list(values).replace(" ", ""))
                        .toList());
    }
}
