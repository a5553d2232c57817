package dev.skywright.fuzz;

import dev.skywright.core.Progress;
import dev.skywright.core.Resources;
import dev.skywright.image.Image;
import dev.skywright.image.block.BlockOptions;
import dev.skywright.image.container.CubeTexture;
import dev.skywright.image.container.Ktx2Writer;
import dev.skywright.image.texel.Pixel;
import dev.skywright.testing.Containers;
import dev.skywright.testing.Floats;
import dev.skywright.testing.Jpegs;
import dev.skywright.testing.Run;
import dev.skywright.testing.Textures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes one small valid file of each kind that our own parsers read. */
public final class FuzzSeeds {
    /** What the starter lacks, and a line of each driver's log. */
    private static final String ODD_SHADER =
            """
            // A comment that is \\
            continued
            #version 300 es
            #extension GL_ARB_gpu_shader5 : enable
            uniform highp float iTime, size = 2e1f; // @range(1, 50) @log @label("Sun (size)") Help
            uniform ivec2 cells = ivec2(-3); uniform mat3 turn; uniform vec4 tint[2];
            /*
            0:9(5): error: `iChannel0' undeclared
            0(3) : error C1008: undefined variable "x"
            ERROR: 0:90: error(#143) 'mainCubemap' : no such function
            */
            void mainCubemap(out vec4 c, vec2 f, vec3 o, vec3 d) { c = texture(iChannel0, d) + gl_FragCoord; }
            """;

    private FuzzSeeds() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path source = Floats.writeHdr(folder.resolve("flat.hdr"), 24, 12, (x, y) -> new double[] {x / 8, y, 0.5});
        List<Object> command = new ArrayList<>(
                List.of("oiiotool", source, "-o", folder.resolve("runs.hdr"), "-o", folder.resolve("runs.tga")));
        command.addAll(List.of("-o", folder.resolve("plain.png"), "--ch", "R,G,B,A=1", "-d", "half"));
        for (String compression : List.of("none", "rle", "zip", "piz", "pxr24", "b44a", "dwaa")) {
            command.addAll(List.of("--compression", compression, "-o", folder.resolve(compression + ".exr")));
        }
        command.addAll(
                List.of("-d", "float", "--compression", "zip", "--tile", 16, 16, "-o", folder.resolve("tiled.exr")));
        Run.tool(command.toArray());
        PictureSeeds.write(folder, source);
        Path plain = folder.resolve("plain.png");
        Run.tool("convert", plain, "-interlace", "JPEG", folder.resolve("progressive.jpg"));
        Run.tool("convert", plain, "-interlace", "PNG", "PNG64:" + folder.resolve("interlaced.png"));
        Run.tool("convert", plain, "PNG8:" + folder.resolve("palette.png"));
        Run.tool("convert", plain, folder.resolve("lossy.webp"));
        Run.tool(
                "convert",
                folder.resolve("lossy.webp"),
                "-define",
                "webp:lossless=true",
                folder.resolve("lossless.webp"));
        Files.write(folder.resolve("restarts.jpg"), Jpegs.noise(8, 300, 2, 2, 1, false));
        for (boolean zstd : List.of(false, true)) {
            Image face = Image.filled(4, 4, Pixel.RGBA8.source(), 0.5f, 0.25f, 0, 1);
            try (OutputStream out = Files.newOutputStream(folder.resolve(zstd ? "zstd.ktx2" : "plain.ktx2"))) {
                Ktx2Writer.write(
                        new CubeTexture(4, 1, Pixel.RGBA8, (level, index) -> face, Progress.NONE),
                        BlockOptions.DEFAULT,
                        zstd,
                        out);
            }
        }
        Containers.save(folder.resolve("cube.vtf"), Containers.vtfEnvironmentMap(0, 6));
        byte[] faces = Containers.directionFaces(4, 0, false);
        for (int dxgi : new int[] {10, 28, 71, 95, 98}) {
            Containers.save(folder.resolve(dxgi + ".dds"), Containers.dx10(dxgi, 2, 2, 1, true, faces));
        }
        Containers.save(
                folder.resolve("etc.ktx"), Containers.ktx1(ByteOrder.LITTLE_ENDIAN, 0, 0x9278, 4, 6, "S=r,T=u", faces));
        Containers.save(folder.resolve("astc.ktx2"), Textures.ktx2(159, 10, 6, Containers.directionFaces(5, 0, false)));
        Containers.save(folder.resolve("cube.pvr"), Textures.pvr(0x0808080861626772L, 0, 4, 6, new byte[12], faces));
        Containers.save(folder.resolve("old.pvr"), Textures.legacyPvr(4));
        Containers.save(folder.resolve("sky.env"), Textures.babylonEnv(2, 2, true));
        Run.tool("astcenc", "-ch", source, folder.resolve("light.astc"), "6x5", "-fastest");
        Containers.save(folder.resolve("plain.vtf"), Containers.vtf(5, 8, 12, faces));
        Files.writeString(
                folder.resolve("old.cubemap"),
                "--- !u!89 &1\nm_Width: 2\nm_Height: 2\nm_CompleteImageSize: 16\nm_TextureFormat: 5\n_typelessdata: "
                        + "ff804020".repeat(24));
        writeTexts(folder);
    }

    private static void writeTexts(Path folder) throws IOException {
        for (String scene :
                List.of("sample-projects/alpine/scene.json", "src/test/resources/released/version-3.json")) {
            Path file = Path.of(scene);
            Files.writeString(
                    folder.resolve(file.getFileName()), Files.readString(file).replaceAll("\\s*\\n\\s*", ""));
        }
        Files.writeString(folder.resolve("hours.txt"), ReaderFuzzer.HOURS + "6, 12.25,.5,18:24:0.167");
        Files.writeString(folder.resolve("starter.glsl"), Resources.text("shaders/custom/starter.glsl"));
        Files.writeString(
                folder.resolve("shaped.cube"),
                "TITLE \"Film\"\nLUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0 2\nLUT_3D_SIZE 2\nDOMAIN_MAX 1 1 1\n"
                        + "0 0.5 1\n".repeat(10));
        Files.writeString(folder.resolve("odd.glsl"), ODD_SHADER);
    }
}
