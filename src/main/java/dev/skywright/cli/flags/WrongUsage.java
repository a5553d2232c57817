package dev.skywright.cli.flags;

import java.util.function.Supplier;

/** Arguments that a command cannot work with. */
public final class WrongUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WrongUsage(String message) {
        super(message);
    }

    /** What {@code read} makes of some flags. An {@link IllegalArgumentException} from it is wrong usage. */
    public static <T> T unless(Supplier<T> read) {
        try {
            return read.get();
        } catch (IllegalArgumentException wrong) {
            throw new WrongUsage(String.valueOf(wrong.getMessage()));
        }
    }
}
