package dev.skywright.image.codec;

import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.core.system.OperatingSystem;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;

/** The commands that convert the formats that we do not read. Each keeps its file's depth and HDR range. */
final class Conversions {
    /** A HEIF file describes its pictures before their data. */
    private static final int HEAD_BYTES = 1 << 16;

    // zscale's names for the code points of ITU-T H.273.
    private static final Map<Integer, String> HDR_CURVES = Map.of(16, "smpte2084", 18, "arib-std-b67");
    private static final Map<Integer, String> PRIMARIES = Map.of(1, "bt709", 12, "smpte432");

    /** The widths in bits that a side in a JPEG XL header may have. */
    private static final int[] JXL_SIDE_BITS = {9, 13, 18, 30};

    private Conversions() {}

    static String avif(InputFile file) {
        return heif(file, "avifdec", "libavif");
    }

    static String heic(InputFile file) {
        return heif(file, "heif-convert", "libheif");
    }

    static String jpegXl(InputFile file) {
        // djxl writes floats only as OpenEXR. Its PNG has 16 bits where needed, and the tags for PQ and HLG.
        String output = beside(file, holdsFloats(head(file)) ? "exr" : "png");
        return advice(file, "libjxl", "djxl " + quoted(file.path()) + " " + output);
    }

    private static String heif(InputFile file, String program, String library) {
        String head = head(file);
        int colour = head.indexOf("colrnclx") + "colrnclx".length();
        boolean tagged = head.contains("colrnclx") && colour + 4 <= head.length();
        String curve = tagged ? HDR_CURVES.get((int) head.charAt(colour + 3)) : null;
        String png = beside(file, curve == null ? "png" : "tmp.png");
        String decode = program + " " + quoted(file.path()) + " " + png;
        if (curve == null) {
            boolean gainMap = head.contains("tmap") || head.contains("hdrgainmap");
            return (gainMap
                            ? "To keep its HDR gain map, export it as an HDR JPEG from a photo editor. The command below gives only the plain photo. "
                            : "")
                    + advice(file, library, decode);
        }
        // Older decoders leave the HDR tags out of their PNG, so FFmpeg makes linear light, with 203 nits as 1.
        String linear = " -vf zscale=tin=%s:pin=%s:t=linear:p=bt709:npl=203,format=gbrpf32le %s"
                .formatted(curve, PRIMARIES.getOrDefault((int) head.charAt(colour + 1), "bt2020"), beside(file, "exr"));
        // Older versions of FFmpeg read neither HEIC nor a grid of tiles.
        return head.startsWith("ftypavi", 4) && !head.contains("grid")
                ? advice(file, "FFmpeg", "ffmpeg -i " + quoted(file.path()) + linear)
                : advice(file, library + " and FFmpeg", decode + " && ffmpeg -i " + png + linear);
    }

    private static String advice(InputFile file, String tools, String command) {
        return (Files.exists(file.path()) ? "Convert" : "Unpack it, and convert") + " it with " + tools + ": "
                + command;
    }

    private static String head(InputFile file) {
        return new String(file.head(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    /** Follows a JPEG XL codestream's header as far as its bit depth. False if it has a preview or is animated. */
    private static boolean holdsFloats(String head) {
        int box = head.startsWith("\u00FF\n") ? 0 : Math.max(head.indexOf("jxlc"), head.indexOf("jxlp"));
        int start = head.indexOf("\u00FF\n", box);
        BitSet bits = BitSet.valueOf(
                head.substring(start < 0 ? head.length() : start + 2).getBytes(StandardCharsets.ISO_8859_1));
        int at = afterSize(bits, 0);
        boolean allDefault = bits.get(at);
        boolean extraFields = bits.get(at + 1);
        if (allDefault || !extraFields) {
            return !allDefault && bits.get(at + 2);
        }
        // Three bits of orientation, and a flag for an intrinsic size.
        at = bits.get(at + 5) ? afterSize(bits, at + 6) : at + 6;
        return !bits.get(at) && !bits.get(at + 1) && bits.get(at + 2);
    }

    private static int afterSize(BitSet bits, int start) {
        boolean small = bits.get(start);
        int ratio = afterSide(bits, start + 1, small);
        return bits.get(ratio, ratio + 3).isEmpty() ? afterSide(bits, ratio + 3, small) : ratio + 3;
    }

    private static int afterSide(BitSet bits, int at, boolean small) {
        return at + (small ? 5 : 2 + JXL_SIDE_BITS[(bits.get(at) ? 1 : 0) + (bits.get(at + 1) ? 2 : 0)]);
    }

    /** A name that is free, since the converters overwrite without asking. */
    private static String beside(InputFile file, String extension) {
        String stem = FileNames.stem(file.path());
        return quoted(Stream.iterate(1, copy -> copy + 1)
                .map(copy -> file.path().resolveSibling(stem + (copy == 1 ? "" : "-" + copy) + "." + extension))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow());
    }

    /** A path for the system's shell. A file in a zip goes by its name alone. */
    private static String quoted(Path path) {
        String text = Zips.around(path).isPresent()
                ? "./" + FileNames.name(path)
                : path.toAbsolutePath().toString();
        return OperatingSystem.hasWindowsRules(path) ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
    }
}
