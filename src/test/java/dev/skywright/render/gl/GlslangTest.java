package dev.skywright.render.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bake.usershader.ShaderFile;
import dev.skywright.bake.usershader.ShaderProgram;
import dev.skywright.core.io.FileNames;
import dev.skywright.render.pass.FalseColour;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Khronos's reference compiler takes the variants of every shader as GLSL 3.30 core. Mesa forgives more than it. */
@Tag("glslang")
class GlslangTest {
    private static final Path SHADERS = Path.of("resources/shaders");
    private static final int MOST_VARIANTS = 96;

    /** The macros that have a text, by shader. Each list goes with every combination of the shader's switches. */
    private static final Map<String, List<List<String>>> MACROS = Map.of(
            "display.frag",
            List.of(Stream.of(FalseColour.values())
                    .map(mark -> "MARK_" + mark + " " + mark.rgb())
                    .toList()),
            "layers/fog/fog.frag",
            List.of(List.of("FOG")),
            "object.frag",
            List.of(
                    List.of("EACH_LAYER(X) X(0)", "EACH_LIGHT(X)"),
                    List.of(
                            "EACH_LAYER(X) X(0) X(1)",
                            "EACH_LIGHT(X) X(0, int) X(1, sampler2DShadow) X(2, samplerCubeShadow)")));

    @TempDir
    Path folder;

    private record Variant(String name, String stage, String text) {
        static Variant of(Program.Source source) {
            String file = source.files().get(0);
            return new Variant(file + " " + source.defines(), FileNames.extension(Path.of(file)), source.text(file));
        }
    }

    /** The one that a new shader layer starts with, behind the preamble that every user's shader gets. */
    private static Variant usersShader() {
        ShaderFile starter = ShaderFile.read(SHADERS.resolve("custom/starter.glsl"));
        return new Variant(
                "custom/starter.glsl", "frag", ShaderProgram.of(starter).source());
    }

    private static List<String> files() throws IOException {
        try (Stream<Path> tree = Files.walk(SHADERS)) {
            return tree.filter(Files::isRegularFile)
                    .map(file -> SHADERS.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> stages() throws IOException {
        return files().stream()
                .filter(file -> file.matches(".*\\.(vert|geom|frag)"))
                .toList();
    }

    @Test
    void variantsCompileWithEverySwitch() throws IOException {
        assertThat(stages()).containsAll(MACROS.keySet());
        List<Program.Source> variants = new ArrayList<>();
        for (String file : stages()) {
            for (List<String> given : new HashSet<>(MACROS.getOrDefault(file, List.of(List.of())))) {
                for (List<String> switches : ShaderVariants.of(file).atMost(MOST_VARIANTS)) {
                    Stream<String> free = switches.stream()
                            .filter(name -> given.stream().noneMatch(macro -> macro.startsWith(name + " ")));
                    variants.add(Program.Source.of(file)
                            .defining(Stream.concat(given.stream(), free).toList()));
                }
            }
        }
        for (String file : files()) {
            String text = Files.readString(SHADERS.resolve(file));
            assertThat(variants.stream()
                            .flatMap(variant -> variant.defines().stream())
                            .map(define -> define.split(" ", 2)[0])
                            .distinct())
                    .as("the names that %s tests", file)
                    .containsAll(ShaderVariants.testedIn(text));
        }

        assertThat(complaints(Stream.concat(variants.stream().map(Variant::of), Stream.of(usersShader()))
                        .toList()))
                .isEmpty();
    }

    @Test
    void everyFileIsAStageOrIsIncludedByOne() throws IOException {
        List<String> compiled = new ArrayList<>(List.of(usersShader().text));
        // The starter is compiled too, but with initialisers added to its variables.
        compiled.add(Files.readString(SHADERS.resolve(usersShader().name)));
        stages().forEach(file -> compiled.add(ShaderVariants.of(file).text()));
        for (String file : files()) {
            String own = code(ShaderVariants.of(file).text().replaceFirst("#version.*\n", ""));
            assertThat(compiled.stream().anyMatch(text -> code(text).contains(own)))
                    .as(file)
                    .isTrue();
        }
    }

    private static String code(String text) {
        return text.replaceAll("//.*|\\s", "");
    }

    /** After a discard, the derivatives that pick a mip level are undefined in the neighbouring pixels. */
    @Test
    void nothingIsLookedUpAfterADiscard() throws IOException {
        for (String file : stages()) {
            String code =
                    ShaderVariants.of(file).text().replaceAll("//.*", "").replaceAll("(?s)#else\\s+emit.*?#endif", "");
            assertThat(code).as(file).doesNotContainPattern("(?s)\\bdiscard\\b.*\\(");
        }
    }

    @Test
    void aFaultInOneVariantIsFoundAndNamed() throws IOException {
        Program.Source plain = Program.Source.of("newer-glsl.frag");
        List<Variant> variants = ShaderVariants.of("newer-glsl.frag").combinations().stream()
                .map(plain::defining)
                .map(Variant::of)
                .toList();
        assertThat(variants).hasSize(6);
        assertThat(complaints(variants)).isNotEmpty().allMatch(line -> line.contains("[KIND_B, FUSED]"));
    }

    /** glslang's errors and warnings, each with its shader and defines. */
    private List<String> complaints(List<Variant> variants) throws IOException {
        List<String> command = new ArrayList<>(List.of("glslangValidator"));
        for (Variant variant : variants) {
            Path copy = folder.resolve(command.size() - 1 + "." + variant.stage);
            command.add(Files.writeString(copy, variant.text).toString());
        }
        Run run = Run.process(Map.of(), command);
        List<String> complaints = new ArrayList<>();
        String current = "";
        for (String line : run.out().lines().filter(line -> !line.isBlank()).toList()) {
            if (line.startsWith(folder.toString())) {
                current = variants.get(Integer.parseInt(FileNames.stem(Path.of(line)))).name;
            } else {
                complaints.add(current + " " + line);
            }
        }
        assertThat(run.exit() == 0 || !complaints.isEmpty()).as(run.err()).isTrue();
        return complaints;
    }
}
