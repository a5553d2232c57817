package dev.skywright.image.codec.tiff;

import dev.skywright.core.io.InputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The first directory of tags in a TIFF file, or in a block of the same form. Values are read on demand. */
public final class TiffDirectory {
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    /** The size of one value of each field type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4};

    private static final int LONGEST_LIST_BYTES = 1 << 26;

    private final InputFile file;
    private final ByteOrder order;
    private final Map<Integer, Entry> entries = new HashMap<>();

    private record Entry(int valueBytes, long length, long offset) {}

    public TiffDirectory(InputFile file) throws IOException {
        this.file = file;
        ByteBuffer header = file.slice(0, HEADER_BYTES);
        order = header.get(0) == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        long start = Integer.toUnsignedLong(header.order(order).getInt(Integer.BYTES)) + Short.BYTES;
        int count = file.slice(start - Short.BYTES, Short.BYTES).order(order).getShort() & 0xFFFF;
        ByteBuffer table = file.slice(start, (long) count * ENTRY_BYTES).order(order);
        while (table.hasRemaining()) {
            int tag = table.getShort() & 0xFFFF;
            int type = table.getShort() & 0xFFFF;
            int valueBytes = type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
            long length = valueBytes * Integer.toUnsignedLong(table.getInt());
            long inline = start + table.position();
            long pointer = Integer.toUnsignedLong(table.getInt());
            if (length > 0) {
                entries.putIfAbsent(tag, new Entry(valueBytes, length, length <= Integer.BYTES ? inline : pointer));
            }
        }
    }

    public ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return entries.containsKey(tag);
    }

    /** At most {@code limit} bytes of a tag's value, and none if it is absent. */
    public ByteBuffer bytes(int tag, int limit) throws IOException {
        Entry entry = entries.get(tag);
        return entry == null
                ? ByteBuffer.allocate(0)
                : file.slice(entry.offset, Math.min(entry.length, limit)).order(order);
    }

    /** A tag's unsigned whole numbers, and none if it is absent. */
    long[] numbers(int tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new long[0];
        }
        ByteBuffer bytes = bytes(tag, LONGEST_LIST_BYTES);
        long[] numbers = new long[bytes.remaining() / entry.valueBytes];
        Arrays.setAll(numbers, index -> switch (entry.valueBytes) {
            case Byte.BYTES -> bytes.get(index) & 0xFF;
            case Short.BYTES -> bytes.getShort(index * Short.BYTES) & 0xFFFF;
            default -> Integer.toUnsignedLong(bytes.getInt(index * entry.valueBytes));
        });
        return numbers;
    }

    /** A tag's first number, cut to the range of an int. */
    int number(int tag, int fallback) throws IOException {
        long[] numbers = numbers(tag);
        return numbers.length == 0 ? fallback : (int) Math.min(numbers[0], Integer.MAX_VALUE);
    }
}
