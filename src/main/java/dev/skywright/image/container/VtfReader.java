package dev.skywright.image.container;

import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import dev.skywright.image.codec.SourceFile;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;

/** Valve Texture Format 7.0 to 7.5: the first frame of a picture or an environment map. */
public final class VtfReader {
    private static final int ENVIRONMENT_MAP = 0x4000;
    /** A cube map sampled with Source's world directions: X ahead, Y to the left and Z up. */
    private static final List<Slot> Z_UP = Face.ALL.stream()
            .map(new SkyRotation(new Matrix3d(0, 0, 1, -1, 0, 0, 0, 1, 0))::slotFor)
            .toList();

    private static final int IMAGE_RESOURCE = 0x30;

    private VtfReader() {}

    public static SourceFile read(InputFile file) throws IOException {
        ByteBuffer header = file.slice(0, 64);
        int minor = header.getInt(8);
        TexelFormat format = TexelCodes.find(TexelCodes::vtf, header.getInt(52), "VTF");
        boolean cube = (header.getInt(20) & ENVIRONMENT_MAP) != 0;
        Surfaces top = new Surfaces(format, header.getShort(16) & 0xFFFF, header.getShort(18) & 0xFFFF, cube ? 6 : 1)
                .checked(file, 1);
        // Before 7.5 an environment map has a sphere map as a seventh face, unless its first frame is -1.
        int faces = cube && minor < 5 && header.getShort(26) != -1 ? 7 : top.count();
        long frames = Math.max(1, header.getShort(24) & 0xFFFF);
        long smallerMips = IntStream.range(1, Math.min(17, header.get(56) & 0xFF))
                        .mapToLong(top::levelBytes)
                        .sum()
                * faces
                * frames;
        List<Image> images = top.read(file, dataStart(file, header) + smallerMips, top.levelBytes(0));
        return new SourceFile(
                cube ? Cubemap.fromSlots(Z_UP, images).faces() : images, "VTF " + format.name(), List.of());
    }

    private static long dataStart(InputFile file, ByteBuffer header) throws IOException {
        if (header.getInt(8) < 3) {
            long thumbnail =
                    header.getInt(57) == -1 ? 0 : TexelFormats.BC1.bytes(header.get(61) & 0xFF, header.get(62) & 0xFF);
            return header.getInt(12) + thumbnail;
        }
        ByteBuffer resources = file.slice(80, 8L * file.slice(68, 4).getInt());
        for (int at = 0; at < resources.capacity(); at += 8) {
            if ((resources.getInt(at) & 0xFFFFFF) == IMAGE_RESOURCE) {
                return resources.getInt(at + 4);
            }
        }
        throw new IOException("it has no image");
    }
}
