package dev.skywright.fuzz;

import dev.skywright.testing.Exrs;
import dev.skywright.testing.Jpegs;
import dev.skywright.testing.Pngs;
import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Seeds for what cameras and renderers write: XMP, gain maps, EXR parts and chroma, float TIFF, PSD and colour chunks. */
final class PictureSeeds {
    private static final String XMP =
            "<a xmlns:p='http://ns.google.com/photos/1.0/panorama/' p:FullPanoWidthPixels='64'"
                    + " xmlns:g='http://ns.adobe.com/hdr-gain-map/1.0/' g:GainMapMax='2'><p:PoseRollDegrees>3</p:PoseRollDegrees></a>";

    private PictureSeeds() {}

    static void write(Path folder, Path source) throws IOException {
        List<Object> command = new ArrayList<>(List.of("oiiotool", source, "-d", "float"));
        for (String compression : List.of("lzw", "zip", "packbits")) {
            command.addAll(List.of("--compression", compression, "-o", folder.resolve(compression + ".tif")));
        }
        command.addAll(List.of("--compression zip --dup --chnames a.R,a.G,a.B --origin +3+2 --siappend".split(" ")));
        command.addAll(List.of("-d", "half", "-o", folder.resolve("parts.exr")));
        Run.tool(command.toArray());
        for (String compression : List.of("RLE", "None")) {
            Run.tool(
                            "convert",
                            folder.resolve("plain.png"),
                            "-compress",
                            compression,
                            folder.resolve(compression + ".psd"))
                    .succeeded();
        }
        Files.write(folder.resolve("chroma.exr"), Exrs.luminanceChroma(8, 4, false, 0.9f, 0.6f, 0.3f));
        byte[] tagged = Pngs.prepend(
                Pngs.flat(1, 2, 3), "tEXt", ("XML:com.adobe.xmp\0" + XMP).getBytes(StandardCharsets.UTF_8));
        Files.write(folder.resolve("tagged.png"), Pngs.prepend(tagged, "cICP", new byte[] {9, 16, 0, 1}));
        byte[] photo = Jpegs.with(Jpegs.flat(8, 8, 0x808080), Jpegs.xmp(XMP));
        byte[] iso = ByteBuffer.allocate(37)
                .putInt(0)
                .put((byte) 0x48)
                .putInt(1)
                .putLong(2)
                .putLong(2)
                .putInt(1)
                .array();
        Files.write(
                folder.resolve("gain-map.jpg"),
                Jpegs.join(photo, Jpegs.with(photo, Jpegs.segment(0xE2, "urn:iso:std:iso:ts:21496:-1", iso))));
    }
}
