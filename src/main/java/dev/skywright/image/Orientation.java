package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the eight ways to lay a picture down: an optional left-right flip, then clockwise quarter turns.
 *
 * @param turns clockwise quarter turns, 0 to 3
 * @param flip whether the picture is flipped left-right first
 */
public record Orientation(int turns, boolean flip) {
    public static final Orientation UPRIGHT = new Orientation(0, false);
    public static final Orientation TURN_RIGHT = new Orientation(1, false);
    public static final Orientation HALF_TURN = new Orientation(2, false);
    public static final Orientation TURN_LEFT = new Orientation(3, false);
    public static final Orientation FLIP_HORIZONTAL = new Orientation(0, true);
    public static final Orientation FLIP_VERTICAL = new Orientation(2, true);
    public static final List<Orientation> ALL = IntStream.range(0, 8)
            .mapToObj(index -> new Orientation(index, index >= 4))
            .toList();

    public Orientation {
        turns = Math.floorMod(turns, 4);
    }

    /** This, and after it {@code next}. */
    public Orientation then(Orientation next) {
        return new Orientation(next.turns + (next.flip ? -turns : turns), flip != next.flip);
    }

    /** Its place in {@link #ALL}. */
    public int index() {
        return flip ? 4 + turns : turns;
    }

    public Orientation inverse() {
        return flip ? this : new Orientation(-turns, false);
    }

    /** Where a point goes, as {x, y} from the picture's centre with y down. */
    public int[] map(int x, int y) {
        int across = flip ? -x : x;
        return switch (turns) {
            case 0 -> new int[] {across, y};
            case 1 -> new int[] {-y, across};
            case 2 -> new int[] {-across, -y};
            default -> new int[] {y, -across};
        };
    }

    /** Moves the pixels; none changes its value. */
    public Image apply(Image source) {
        if (equals(UPRIGHT)) {
            return source;
        }
        boolean sideways = turns % 2 == 1;
        int width = sideways ? source.height() : source.width();
        Image result = new Image(width, sideways ? source.width() : source.height(), source.format());
        int[] right = inverse().map(1, 0);
        int[] down = inverse().map(0, 1);
        int startX = right[0] + down[0] < 0 ? source.width() - 1 : 0;
        int startY = right[1] + down[1] < 0 ? source.height() - 1 : 0;
        int words = source.format().words();
        Parallel.rows(result.height(), Progress.NONE, (from, to) -> {
            for (int x = 0; x < width; x++) {
                for (int y = from; y < to; y++) {
                    int[] sourceRow = source.row(startY + x * right[1] + y * down[1]);
                    int first = (startX + x * right[0] + y * down[0]) * words;
                    for (int word = 0; word < words; word++) {
                        result.row(y)[x * words + word] = sourceRow[first + word];
                    }
                }
            }
        });
        return result;
    }

    /** In words: "upright", "turned 90", "flipped and turned 180". */
    public String describe() {
        if (turns == 0) {
            return flip ? "flipped" : "upright";
        }
        return (flip ? "flipped and turned " : "turned ") + 90 * turns;
    }
}
