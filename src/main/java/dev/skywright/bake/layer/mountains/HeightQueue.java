package dev.skywright.bake.layer.mountains;

import java.util.Arrays;

/**
 * Hands out cells from the lowest up. Only a thin slice of heights is sorted at a time, in a heap that fits the
 * processor's cache; the higher ones wait in buckets. An entry is a height's bits above a cell's index.
 */
final class HeightQueue {
    /** Leaves a float's exponent and 9 bits of its mantissa, so a bucket spans 0.2% of its height. */
    private static final int BUCKET_SHIFT = Integer.SIZE + 14;

    private final long[][] buckets = new long[1 << (Long.SIZE - 1 - BUCKET_SHIFT)][];
    private final int[] bucketSizes = new int[buckets.length];
    private int bucket = -1;
    private long[] heap = new long[1 << 10];
    private int heapSize;

    /** {@code height} is not negative. */
    void add(int cell, float height) {
        long entry = ((long) Float.floatToRawIntBits(height) << Integer.SIZE) | cell;
        int index = (int) (entry >>> BUCKET_SHIFT);
        if (index <= bucket) {
            push(entry);
            return;
        }
        int size = bucketSizes[index]++;
        if (size == 0) {
            buckets[index] = new long[16];
        } else if (size == buckets[index].length) {
            buckets[index] = Arrays.copyOf(buckets[index], 2 * size);
        }
        buckets[index][size] = entry;
    }

    /** The lowest cell, or -1 when none is left. */
    int poll() {
        while (heapSize == 0) {
            if (++bucket >= buckets.length) {
                return -1;
            }
            for (int at = 0; at < bucketSizes[bucket]; at++) {
                push(buckets[bucket][at]);
            }
        }
        return (int) pop();
    }

    private void push(long entry) {
        if (heapSize == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heapSize);
        }
        int at = heapSize++;
        while (at > 0 && heap[(at - 1) / 2] > entry) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = entry;
    }

    private long pop() {
        long lowest = heap[0];
        long last = heap[--heapSize];
        int at = 0;
        for (int child = 1; child < heapSize; child = 2 * at + 1) {
            // The sign of the difference picks the lower child without a branch, which could not be predicted.
            int lower = child + (int) ((heap[child + 1] - heap[child]) >>> (Long.SIZE - 1));
            if (heap[lower] >= last) {
                break;
            }
            heap[at] = heap[lower];
            at = lower;
        }
        heap[at] = last;
        return lowest;
    }
}
