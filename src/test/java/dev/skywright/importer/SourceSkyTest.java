package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.importer.pack.SourceSky;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Containers;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Links;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source skies, read through their materials. */
class SourceSkyTest {
    private static final int SIZE = 16;
    private static final List<String> SUFFIXES = List.of("rt", "lf", "up", "dn", "ft", "bk");
    private static final List<String> HELD = List.of("pz", "nz", "py", "ny", "px", "nx");

    @TempDir
    Path folder;

    private Path skybox;

    @BeforeEach
    void makeFolders() throws IOException {
        skybox = Files.createDirectories(folder.resolve("pack/Materials/SkyBox"));
    }

    private static byte[] rgba(int width, int height, IntBinaryOperator argb) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * width * height);
        IntStream.range(0, width * height)
                .forEach(at -> bytes.putInt(Integer.rotateLeft(argb.applyAsInt(at % width, at / width), 8)));
        return bytes.array();
    }

    private void texture(String name, int height, IntBinaryOperator argb) {
        Containers.save(skybox.resolve(name + ".vtf"), Containers.vtf(2, SIZE, height, rgba(SIZE, height, argb)));
    }

    /** The direction sky, with an alpha of 51/255. */
    private void directionTextures(String name) {
        for (String suffix : SUFFIXES) {
            String face = HELD.get(SUFFIXES.indexOf(suffix));
            texture(
                    name + suffix,
                    SIZE,
                    (x, y) -> 51 << 24 | (Skies.colour(Skies.texelDirection(face, x, y, SIZE)) & 0xFFFFFF));
        }
    }

    /** Each @ in the text is the face's suffix. */
    private void materials(String name, String text) throws IOException {
        for (String suffix : SUFFIXES) {
            Files.writeString(skybox.resolve(name + suffix + ".vmt"), text.replace("@", suffix));
        }
    }

    private Path export(Object... inputs) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Run.ok(Stream.concat(Stream.of("export", "-o", out), Stream.of(inputs)).toArray());
        return out;
    }

    private Object[] files(String name, String extension) {
        return SUFFIXES.stream()
                .map(suffix -> skybox.resolve(name + suffix + extension))
                .toArray();
    }

    private void assertCompressedLight(Object... inputs) throws IOException {
        Path out = export(
                Stream.concat(Stream.of("--format", "exr"), Stream.of(inputs)).toArray());
        int rgb = Skies.colour(Skies.texelDirection("px", 0, 0, SIZE));
        double[] corner = Floats.read(out.resolve("px.exr"))[0];
        for (int channel = 0; channel < 3; channel++) {
            assertThat(corner[channel])
                    .isCloseTo(((rgb >> (16 - 8 * channel)) & 0xFF) / 255.0 * 0.2 * 8, within(0.002));
        }
    }

    @Test
    void compressedHdrIsTakenHoweverTheSkyIsGivenAndItsLdrTwinByChoice() throws IOException {
        directionTextures("dusk_hdr");
        directionTextures("dusk");
        materials(
                "dusk_hdr",
                "\"Sky\" { \"$hdrCompressedTexture\" \"skybox\\DUSK_hdr@\" \"$basetexture\" \"skybox/dusk@\" }");
        materials("dusk", "UnlitGeneric { $basetexture skybox/dusk@ }");
        Path zip = folder.resolve("pack.zip");
        Run.tool("jar", "cMf", zip, "-C", folder, "pack");
        assertCompressedLight(folder.resolve("pack"));
        assertCompressedLight(zip);
        assertCompressedLight(files("dusk_hdr", ".vtf"));
        assertCompressedLight(skybox.resolve("dusk_hdrup.vmt"));
        assertThat(Run.ok(Stream.concat(Stream.of("inspect"), Stream.of(files("dusk_hdr", ".vmt")))
                                .toArray())
                        .err())
                .isEmpty();
        assertThat(Skies.worstFaceError(export(zip, "--sky", "dusk"), Skies::colour))
                .isZero();
        assertThat(Skies.worstFaceError(export(files("dusk", ".vtf")), Skies::colour))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF// $basetexture no\r\nsky\r\n{\r\n/* $hdrbasetexture wrong */ $basetexture \"skybox/right@.vtf\" // wrong\r\n",
                "sky { Sky_DX8 { $basetexture wrong } $basetexture right@ Proxies { A { $basetexture wrong } } }",
                "sky { \">=dx90\" { $basetexture right@ } $basetexture wrong \"<dx90\" { $basetexture wrong } }",
                "UnlitGeneric { $hdrcompressedtexture wrong $basetexture right@ }",
                "sky { $basetexture wrong Sky_HDR_DX9 { $hdrbasetexture right@ } }",
                "sky { $basetexture wrong [$X360] $basetexture right@ [!$X360 && !$PS3] \"360?$hdrbasetexture\" wrong }",
                "sky { $hdrbasetexture right@ \"ldr?$basetexturetransform\" \"center 0 0 scale 1 2 rotate 0 translate 0 0\" }",
                "patch { include \"materials/skybox/base.vmt\" replace { $basetexture right@ $hdrbasetexture wrong } }",
                "Patch { include materials\\skybox\\base.vmt insert { $hdrbasetexture right@ } }"
            })
    void theTextureIsTheOneThatTheEngineWouldShow(String text) throws IOException {
        directionTextures("right");
        texture("wrong", SIZE, (x, y) -> -1);
        Files.writeString(skybox.resolve("base.vmt"), "sky { $basetexture skybox/wrong }");
        materials("dusk", text);
        assertThat(Skies.worstFaceError(export(skybox), Skies::colour)).isZero();
    }

    @Test
    void fourSidesShareOneHalfHeightTextureAndTheBottomMayBeMissing() throws IOException {
        texture("side", SIZE / 2, (x, y) -> Skies.grey(20 * y));
        materials(
                "dusk",
                "sky { $basetexture skybox/side $basetexturetransform \"center 0 0 scale 1 2 rotate 0 translate 0 0\" }");
        Files.delete(skybox.resolve("duskdn.vmt"));
        assertThat(Run.ok("inspect", skybox).err()).contains("No image for Bottom");
        Path out = export(skybox);
        for (String side : List.of("px", "nx", "pz", "nz")) {
            assertThat(Skies.worstError(
                            Skies.read(out.resolve(side + ".png")), (x, y) -> Skies.grey(20 * Math.min(y, 7))))
                    .isZero();
        }
    }

    @Test
    void aTransformForHdrIsLeftOutWithTheLdrTexture() throws IOException {
        directionTextures("full");
        texture("half", SIZE / 2, (x, y) -> Skies.grey(20 * y));
        materials(
                "dusk",
                "sky { $hdrbasetexture half $basetexture full@ \"hdr?$basetexturetransform\" \"center 0 0 scale 1 2 rotate 0 translate 0 0\" }");
        assertThat(Skies.read(export(skybox).resolve("pz.png")).getRGB(0, 7)).isEqualTo(Skies.grey(140));
        assertThat(Skies.worstFaceError(export(files("full", ".vtf")), Skies::colour))
                .isZero();
    }

    @Test
    void aPictureWithoutAlphaThatIsAlsoTheBaseTextureIsNotCompressedHdr() throws IOException {
        texture("plain", SIZE, (x, y) -> Skies.grey(100));
        materials("dusk", "Sky { $hdrcompressedtexture skybox/plain $basetexture skybox/plain }");
        assertThat(Skies.worstFaceError(export(skybox), direction -> Skies.grey(100)))
                .isZero();
    }

    @Test
    void aTransformTurnsTheFaceOrIsNamedAsNotApplied() throws IOException {
        texture("one", SIZE, (x, y) -> 0xFF000000 | x << 12 | y << 4);
        materials(
                "dusk",
                "sky { $basetexture one $basetexturetransform \"center .5 .5 scale 1 1 rotate 90 translate 0 0\" }");
        // The place (u, v) of the face shows (1 - v, u) of the texture.
        assertThat(Skies.worstError(
                        Skies.read(export(skybox).resolve("pz.png")), (x, y) -> 0xFF000000 | (15 - y) << 12 | x << 4))
                .isZero();
        materials(
                "dusk",
                "sky { $basetexture one $basetexturetransform \"center 0 0 scale 3 3 rotate 10 translate 0 0\" }");
        assertThat(Run.ok("inspect", skybox).err()).contains("rotate 10 translate 0 0\" is not applied");
    }

    @ParameterizedTest
    @CsvSource({"24, 0x4400, 4", "25, 0x4000, 4"})
    void sixteenBitTexturesAreLinearAndOpaque(int format, int stored, double light) throws IOException {
        ByteBuffer texels = Containers.buffer(8 * SIZE * SIZE);
        IntStream.range(0, SIZE * SIZE).forEach(at -> texels.putLong(stored * 0x0000_0001_0001_0001L));
        Containers.save(
                skybox.resolve("deep.vtf"),
                Containers.vtf(2, SIZE, SIZE, texels.array()).putInt(52, format));
        materials("dusk", "sky { $hdrbasetexture skybox/deep }");
        assertThat(Floats.read(export(skybox, "--format", "exr").resolve("py.exr"))[0][1])
                .isCloseTo(light, within(0.001));
    }

    @Test
    void aMaterialCannotLeadOutOfItsPack() throws IOException {
        texture("secret", SIZE, (x, y) -> -1);
        Path secret = Files.move(skybox.resolve("secret.vtf"), folder.resolve("secret.vtf"));
        Links.symbolic(skybox.resolve("link"), folder);
        for (String name : List.of(
                "../../secret", "skybox\\..\\..\\..\\secret", secret.toString(), "/" + secret, "skybox/link/secret")) {
            materials("dusk", "sky { $basetexture \"" + name + "\" }");
            Run.of("inspect", skybox).failedWith("duskbk.vmt", "the pack does not hold");
        }
        materials("dusk", "patch { include materials/skybox/dusk@.vmt }");
        Run.of("inspect", skybox).failedWith("includes itself");
        materials("dusk", "a { ".repeat(5000));
        Run.of("inspect", skybox).failedWith("nests more than");
    }

    @Test
    void missingTexturesAreNamedAndTheNextBestAreUsed() throws IOException {
        directionTextures("dusk");
        materials("dusk", "sky { $hdrcompressedtexture skybox/gone@ $basetexture skybox/dusk@ }");
        assertThat(Run.ok("inspect", skybox).err()).contains("\"skybox/goneup\"", "duskup.vtf is used instead");
        materials("dusk", "sky { $basetexture skybox/gone@ }");
        assertThat(Run.ok("inspect", skybox).err()).contains("\"skybox/gonebk\"");
    }

    @Test
    void ourOwnBundleReadsBackWithoutItsManifest() throws IOException {
        Path bundle = export(
                Skies.directionFaces(Files.createDirectory(folder.resolve("faces")), SIZE), "--preset", "source");
        assertThat(Skies.worstFaceError(export(bundle.resolve("materials")), Skies::colour))
                .isZero();
    }

    @Test
    void aDamagedMaterialGivesASkyOrAClearError() throws IOException {
        directionTextures("dusk");
        String[] words = {
            "{",
            "}",
            "\"",
            "patch",
            "include",
            "insert",
            "$basetexture",
            "duskup",
            "duskbk.vmt",
            "hdr?$color",
            "[$X360]",
            "[",
            "/*",
            "//",
            "\n",
            "\0",
            "$basetexturetransform",
            "\"center 9 0 scale -1 0 rotate 90 translate 1 .5\"",
            "/",
            "$color"
        };
        Random random = new Random(1);
        int usable = 0;
        for (int round = 0; round < 300; round++) {
            String noise = random.ints(random.nextInt(12), 0, words.length)
                    .mapToObj(at -> words[at])
                    .collect(Collectors.joining(" "));
            materials("dusk", round % 2 == 0 ? noise : "sky { $basetexture dusk@ " + noise);
            SourceSky sky = SourceSky.among(List.of(skybox.resolve("duskup.vmt")), new ProjectFiles(List.of()))
                    .get(0);
            int faces = sky.place(SourceSky.CONVENTION, new SourceFiles(), warning -> {})
                    .faces()
                    .size();
            assertThat(faces + sky.failures().size()).as(noise).isEqualTo(6);
            usable += faces / 6;
        }
        assertThat(usable).isBetween(100, 200);
    }

    @ParameterizedTest
    @CsvSource({
        "sky, $basetexture, [1 .5 .25], 1, 0.5, 0.25",
        "sky, $basetexture, [2 2 2], 2, 2, 2",
        "sky, $hdrbasetexture, {255 51 0}, 1, 0.2, 0",
        "sky, $hdrcompressedtexture, [.5 1 2], 4, 8, 16",
        "UnlitGeneric, $basetexture, [.5 1 2], 0.2176, 1, 2"
    })
    void theColourMultipliesTheLight(String shader, String key, String colour, double red, double green, double blue)
            throws IOException {
        texture("white", SIZE, (x, y) -> -1);
        materials("dusk", "%s { %s white $color \"%s\" }".formatted(shader, key, colour));
        assertThat(Run.ok("inspect", skybox).err()).doesNotContain("$color");
        var light = Floats.read(export(skybox, "--format", "exr").resolve("py.exr"))[0];
        double[] expected = {red, green, blue};
        for (int channel = 0; channel < 3; channel++) {
            assertThat(light[channel]).isCloseTo(expected[channel], within(0.01 * expected[channel]));
        }
    }
}
