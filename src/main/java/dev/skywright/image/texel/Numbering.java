package dev.skywright.image.texel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The lists by which containers name texel formats. */
public enum Numbering {
    /** DDS with the DX10 header. */
    DXGI("DXGI"),
    /** DDS with the legacy header: a FourCC, or a D3DFORMAT number in its place. */
    D3D9("Direct3D 9"),
    /** KTX: the internal format. */
    OPENGL("OpenGL"),
    /** KTX2: the VkFormat. */
    VULKAN("Vulkan"),
    VTF("VTF"),
    /** PVR version 3, for formats that it does not spell out by their channels. */
    PVR("PVR");

    private final String label;

    Numbering(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Four letters as the little-endian word that a file holds. */
    public static int fourCc(String letters) {
        return Integer.reverseBytes(
                ByteBuffer.wrap(letters.getBytes(StandardCharsets.US_ASCII)).getInt());
    }
}
