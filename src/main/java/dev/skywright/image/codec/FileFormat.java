package dev.skywright.image.codec;

import dev.skywright.core.Keyed;
import dev.skywright.image.texel.Pixel;
import java.util.Arrays;
import java.util.List;

/** The file formats that can be exported. A format's key is its extension. */
public enum FileFormat implements Keyed {
    PNG("PNG", "rgba8 rgba16"),
    JPG("JPEG", "rgba8"),
    TGA("TGA", "rgba8"),
    HDR("Radiance HDR", "rgbe"),
    EXR("OpenEXR", "rgba32f rgba16f"),
    DDS("DDS", "rgba8 rgba16f rgba32f rgb9e5 r11g11b10 bc1 bc3 bc7"),
    KTX("KTX", "rgba8 rgba16f rgba32f rgb9e5 r11g11b10 bc1 bc3 bc7"),
    KTX2("KTX2", "rgba8 rgba16f rgba32f rgb9e5 r11g11b10 bc1 bc3 bc7 uastc etc1s"),
    VTF("VTF", "rgba8 rgba16f bc1");

    private final String label;
    private final List<Pixel> pixels;

    FileFormat(String label, String pixels) {
        this.label = label;
        this.pixels = Arrays.stream(pixels.split(" ", -1))
                .map(key -> Keyed.find(Pixel.values(), key).orElseThrow())
                .toList();
    }

    /** What it can hold, the usual choice first. */
    public List<Pixel> pixels() {
        return pixels;
    }

    /** Whether one file holds all six faces and their mips. */
    public boolean isContainer() {
        return this == DDS || this == KTX || this == KTX2;
    }

    public int longestSide() {
        return this == JPG || this == TGA ? 65500 : Integer.MAX_VALUE;
    }

    @Override
    public String label() {
        return label;
    }
}
