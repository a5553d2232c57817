package dev.skywright.image.codec.exr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The Huffman code of PIZ and DWA: 16-bit symbols, and one more that repeats the last. */
final class Huffman {
    private static final int SYMBOLS = 0x10001;
    private static final int LONGEST_CODE = 58;
    private static final int QUICK_BITS = 12;

    private final ByteBuffer in;
    private final int[] countOfLength = new int[LONGEST_CODE + 1];
    private final long[] firstCode = new long[LONGEST_CODE + 1];
    private final int[] firstIndex = new int[LONGEST_CODE + 2];
    /** For each value of the next bits: the symbol times 64 plus the code's length, or 0 for a longer code. */
    private final int[] quick = new int[1 << QUICK_BITS];

    private int[] byLength = new int[0];
    private long bits;
    private int bitCount;
    private int bytesPastEnd;

    private Huffman(ByteBuffer in) {
        this.in = in;
    }

    static short[] decode(ByteBuffer packed, int count) throws IOException {
        short[] values = new short[count];
        if (count == 0) {
            return values;
        }
        ByteBuffer header = ExrBytes.take(packed, 20);
        int lowest = header.getInt();
        int repeat = header.getInt();
        if (lowest < 0 || repeat < lowest || repeat >= SYMBOLS) {
            throw new IOException("a Huffman table makes no sense");
        }
        Huffman code = new Huffman(packed);
        code.assignCodes(code.readLengths(lowest, repeat));
        code.bitCount -= code.bitCount % 8;
        int at = 0;
        while (at < count) {
            at = code.decodeShortCodes(values, at, Math.min(count, at + ExrBytes.RUN), repeat);
            if (at < count) {
                at = code.decodeAnyCode(values, at, repeat);
            }
        }
        return values;
    }

    /** The usual case, with the state in local variables. It stops before a long code, a run or the last bytes. */
    private int decodeShortCodes(short[] values, int from, int to, int repeat) {
        byte[] bytes = in.array();
        int position = in.arrayOffset() + in.position();
        int last = in.arrayOffset() + in.limit() - Short.BYTES;
        long held = bits;
        int heldCount = bitCount;
        int at = from;
        while (at < to && position <= last) {
            if (heldCount < QUICK_BITS) {
                held = held << 16 | (bytes[position] & 0xFF) << 8 | (bytes[position + 1] & 0xFF);
                position += 2;
                heldCount += 16;
            }
            int entry = quick[(int) (held >> (heldCount - QUICK_BITS)) & (quick.length - 1)];
            if (entry == 0 || entry >> 6 == repeat) {
                break;
            }
            heldCount -= entry & 63;
            values[at++] = (short) (entry >> 6);
        }
        in.position(position - in.arrayOffset());
        bits = held;
        bitCount = heldCount;
        return at;
    }

    private int decodeAnyCode(short[] values, int at, int repeat) throws IOException {
        int symbol = nextSymbol();
        int run = symbol == repeat ? take(8) : 1;
        if (at + run > values.length || (symbol == repeat && (at == 0 || run == 0))) {
            throw new IOException("a run of values overflows its block");
        }
        Arrays.fill(values, at, at + run, symbol == repeat ? values[at - 1] : (short) symbol);
        return at + run;
    }

    private byte[] readLengths(int lowest, int highest) throws IOException {
        byte[] lengths = new byte[SYMBOLS];
        int symbol = lowest;
        while (symbol <= highest) {
            int length = take(6);
            if (length > LONGEST_CODE) {
                symbol += length == 63 ? take(8) + 6 : length - 57;
            } else {
                lengths[symbol++] = (byte) length;
                countOfLength[length]++;
            }
        }
        return lengths;
    }

    // The longest codes have the lowest values.
    private void assignCodes(byte[] lengths) throws IOException {
        long next = 0;
        for (int length = LONGEST_CODE; length > 0; length--) {
            firstCode[length] = next;
            if (next + countOfLength[length] > 1L << length) {
                throw new IOException("a Huffman table has too many codes");
            }
            next = (next + countOfLength[length]) >> 1;
        }
        for (int length = 1; length <= LONGEST_CODE; length++) {
            firstIndex[length + 1] = firstIndex[length] + countOfLength[length];
        }
        byLength = new int[firstIndex[LONGEST_CODE + 1]];
        int[] used = new int[LONGEST_CODE + 1];
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                int rank = used[length]++;
                byLength[firstIndex[length] + rank] = symbol;
                if (length <= QUICK_BITS) {
                    int from = (int) (firstCode[length] + rank) << (QUICK_BITS - length);
                    Arrays.fill(quick, from, from + (1 << (QUICK_BITS - length)), symbol << 6 | length);
                }
            }
        }
    }

    private int nextSymbol() throws IOException {
        int start = take(QUICK_BITS);
        int entry = quick[start];
        if (entry != 0) {
            bitCount += QUICK_BITS - (entry & 63);
            return entry >> 6;
        }
        long code = start;
        for (int length = QUICK_BITS + 1; length <= LONGEST_CODE; length++) {
            code = code << 1 | take(1);
            long rank = code - firstCode[length];
            if (rank >= 0 && rank < countOfLength[length]) {
                return byLength[firstIndex[length] + (int) rank];
            }
        }
        throw new IOException("a Huffman code is not in its table");
    }

    // Looking ahead may run a little past the end.
    private int take(int count) throws EOFException {
        while (bitCount < count) {
            if (!in.hasRemaining() && ++bytesPastEnd > 2) {
                throw new EOFException();
            }
            bits = bits << 8 | (in.hasRemaining() ? in.get() & 0xFF : 0);
            bitCount += 8;
        }
        bitCount -= count;
        return (int) (bits >> bitCount) & (1 << count) - 1;
    }
}
