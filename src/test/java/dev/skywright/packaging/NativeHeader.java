package dev.skywright.packaging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells from an ELF, PE or Mach-O header what a native library runs on, in the names that packages have. */
final class NativeHeader {
    private static final int SHORTEST = 64;

    // The magic numbers are as a little-endian read gives them.
    private static final int ELF = 0x464C457F;
    private static final int ELF_MACHINE_AT = 18;
    private static final Map<Integer, String> ELF_MACHINES = Map.of(62, "x86_64", 183, "aarch64");

    private static final short DOS_STUB = 0x5A4D;
    private static final int PE_POINTER_AT = 0x3C;
    private static final int PE_MACHINE_AT = 4;
    private static final Map<Integer, String> PE_MACHINES = Map.of(0x8664, "x86_64", 0xAA64, "aarch64", 0x14C, "x86");

    private static final int MACH_O = 0xFEEDFACF;
    private static final int UNIVERSAL = 0xBEBAFECA;
    private static final int CPU_OR_COUNT_AT = 4;
    private static final int SLICES_AT = 8;
    private static final int SLICE_BYTES = 20;
    private static final Map<Integer, String> MACH_CPUS = Map.of(0x01000007, "x86_64", 0x0100000C, "arm64");

    private NativeHeader() {}

    /** A universal Mach-O file has several, and a file of no known format has none. */
    static List<String> platforms(byte[] file) {
        if (file.length < SHORTEST) {
            return List.of();
        }
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getShort(0) == DOS_STUB) {
            return List.of(name("windows", PE_MACHINES, header.getChar(header.getInt(PE_POINTER_AT) + PE_MACHINE_AT)));
        }
        return switch (header.getInt(0)) {
            case ELF -> List.of(name("linux", ELF_MACHINES, header.getChar(ELF_MACHINE_AT)));
            case MACH_O -> List.of(name("macos", MACH_CPUS, header.getInt(CPU_OR_COUNT_AT)));
            case UNIVERSAL -> slices(header.order(ByteOrder.BIG_ENDIAN));
            default -> List.of();
        };
    }

    private static List<String> slices(ByteBuffer header) {
        return IntStream.range(0, header.getInt(CPU_OR_COUNT_AT))
                .mapToObj(slice -> name("macos", MACH_CPUS, header.getInt(SLICES_AT + slice * SLICE_BYTES)))
                .toList();
    }

    private static String name(String system, Map<Integer, String> processors, int code) {
        return system + "-" + processors.getOrDefault(code, "0x" + Integer.toHexString(code));
    }
}
