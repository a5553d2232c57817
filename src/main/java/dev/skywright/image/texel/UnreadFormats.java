package dev.skywright.image.texel;

import dev.skywright.core.SkywrightException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;

/** Says in words what the texel formats are that Skywright does not read. */
public final class UnreadFormats {
    // Each line has codes or ranges of them, and then words that fit all the unread formats among these.
    private static final String DXGI =
            """
            1,3-4: 32-bit integer or typeless RGBA
            5,7-8: 32-bit integer or typeless RGB
            9,12-14: 16-bit integer, signed or typeless RGBA
            15-18: two-channel 32-bit (R32G32)
            19-22,40,44-47,55: depth or stencil
            23,25,89: 10-bit integer, biased or typeless RGBA
            30-32: 8-bit integer or signed RGBA
            33-38: two-channel 16-bit (R16G16)
            39,41-43: one-channel 32-bit (R32)
            48-52: two-channel 8-bit (R8G8)
            53-54,56-59: one-channel 16-bit (R16)
            60,62-64: one-channel 8-bit integer, signed or typeless (R8)
            65: alpha-only (A8)
            66: 1-bit (R1)
            68-69: subsampled RGB (RGBG)
            81: signed BC4
            84: signed BC5
            86: 5-bit BGRA (B5G5R5A1)
            100-110,130-132: YUV video
            111-114: palette
            115,191: 4-bit RGBA
            """;
    private static final String D3D9 =
            """
            20-33,35: Direct3D 9 integer RGB without channel masks
            34,112: two-channel 16-bit (G16R16)
            40-41: palette
            50-52,81: luminance without channel masks
            60-67,110,117: signed bump map
            70-80,82-85: depth or stencil
            111: one-channel half float (R16F)
            114: one-channel float (R32F)
            115: two-channel float (G32R32F)
            """;
    private static final String OPENGL =
            """
            0x8C00-0x8C03,0x8A54-0x8A57: PVRTC
            0x9137-0x9138,0x93F0-0x93F1: PVRTC2
            0x8C92-0x8C93,0x87EE: ATC
            0x93C0-0x93C9,0x93E0-0x93E9: three-dimensional ASTC
            0x9270-0x9273: EAC (R11 or RG11)
            0x8DBC: signed BC4
            0x8DBE: signed BC5
            0x8C70-0x8C73: LATC luminance
            0x86B0-0x86B1: FXT1
            0x8B90-0x8B99: palette
            0x1902,0x81A5-0x81A7,0x84F9,0x88F0,0x8CAC-0x8CAD,0x8D48: depth or stencil
            0x1906,0x803B-0x803E: alpha-only
            0x1903,0x822A,0x822D-0x822E,0x8FBD: one-channel (red)
            0x8227,0x822B-0x822C,0x822F-0x8230,0x8FBE: two-channel (red and green)
            0x803F-0x804D: luminance or intensity
            0x8231-0x823C,0x8D70-0x8D8F,0x906F: unnormalised integer
            0x8F94-0x8F9B: signed
            0x2A10,0x804F-0x8050,0x8055-0x8057: packed RGB or RGBA of 5 bits or fewer
            0x8052-0x8054,0x805A: RGB or RGBA of 10 to 16 bits
            """;
    private static final String VULKAN =
            """
            1-3,1000340000-1000340001: packed 4-bit
            5-8: packed 5-bit RGB or RGBA
            10-14: one-channel 8-bit integer or signed (R8)
            16-22: two-channel 8-bit (R8G8)
            24-35: 8-bit integer or signed RGB
            38-49: 8-bit integer or signed RGBA
            51-57: packed 8-bit ABGR
            58-69: packed 10-bit ARGB, or integer or signed ABGR
            70-76: one-channel 16-bit (R16)
            77-83: two-channel 16-bit (R16G16)
            84-89: 16-bit integer RGB
            92-96: 16-bit integer or signed RGBA
            98-100: one-channel 32-bit (R32)
            101-103: two-channel 32-bit (R32G32)
            104-108: 32-bit integer RGB or RGBA
            110-121: 64-bit
            124-130: depth or stencil
            140: signed BC4
            142: signed BC5
            153-156: EAC (R11 or RG11)
            1000054000-1000054007: PVRTC
            1000156000-1000156033,1000330000-1000330003: YUV video
            1000288000-1000288029: three-dimensional ASTC
            """;
    private static final String VTF =
            """
            4: 5-bit RGB (RGB565)
            7: palette (P8)
            8: alpha-only (A8)
            9-10: blue-screen RGB
            11: 8-bit ARGB (ARGB8888)
            18,21: 5-bit BGRA (BGRA5551)
            19: 4-bit BGRA (BGRA4444)
            22-23,26: signed bump map (UV)
            27: one-channel float (R32F)
            28: float RGB (RGB323232F)
            """;
    private static final String PVR =
            """
            0-3: PVRTC
            4-5: PVRTC2
            16-17: YUV video
            18: 1-bit
            20-21: subsampled RGB (RGBG)
            25-26: EAC (R11 or RG11)
            41-50: three-dimensional ASTC
            51-52: Basis Universal
            53: PowerVR's RGBM
            54: PowerVR's RGBD
            """;
    private static final Map<String, String> FOUR_CCS = Map.of(
            "BC4S", "signed BC4",
            "BC5S", "signed BC5",
            "UYVY", "YUV video",
            "YUY2", "YUV video",
            "RGBG", "subsampled RGB",
            "GRGB", "subsampled RGB",
            "PTC2", "PVRTC",
            "PTC4", "PVRTC",
            "RXGB", "Doom 3 normal map");

    private UnreadFormats() {}

    /** {@code kind} goes before the word "texels". */
    public static SkywrightException refusal(String kind) {
        return new SkywrightException("holds " + kind
                + " texels, which Skywright does not read. Convert it to RGBA8, RGBA16F, BC1 to BC7, ETC2 or ASTC.");
    }

    static String describe(Numbering numbering, int code) {
        String letters = new String(
                ByteBuffer.allocate(Integer.BYTES)
                        .putInt(Integer.reverseBytes(code))
                        .array(),
                StandardCharsets.ISO_8859_1);
        if (numbering == Numbering.D3D9 && letters.matches("[ -~]{4}")) {
            String quoted = '"' + letters.strip() + '"';
            return FOUR_CCS.containsKey(letters) ? FOUR_CCS.get(letters) + " (" + quoted + ")" : quoted;
        }
        String number = numbering == Numbering.OPENGL ? "0x%X".formatted(code) : Integer.toUnsignedString(code);
        return table(numbering)
                .lines()
                .map(line -> line.split(": ", 2))
                .filter(row -> Stream.of(row[0].split(",", -1)).anyMatch(range -> holds(range, code)))
                .map(row -> row[1])
                .findFirst()
                .orElse("unknown (" + numbering.label() + " format " + number + ")");
    }

    private static boolean holds(String range, int code) {
        String[] ends = range.split("-", -1);
        return code >= Integer.decode(ends[0]) && code <= Integer.decode(ends[ends.length - 1]);
    }

    private static String table(Numbering numbering) {
        return switch (numbering) {
            case DXGI -> DXGI;
            case D3D9 -> D3D9;
            case OPENGL -> OPENGL;
            case VULKAN -> VULKAN;
            case VTF -> VTF;
            case PVR -> PVR;
        };
    }
}
