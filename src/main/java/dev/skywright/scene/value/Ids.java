package dev.skywright.scene.value;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Gives the items of a scene their ids. */
public final class Ids {
    private static final int RANDOM_DIGITS = 8;

    private Ids() {}

    /** An id for an item that an edit adds. It is random, so that it is never that of an item deleted earlier. */
    public static String fresh() {
        return UUID.randomUUID().toString().substring(0, RANDOM_DIGITS);
    }

    /** The items, with a numbered id for each whose own is empty or taken. Equal lists get equal ids. */
    public static <T extends Item<T>> List<T> assigned(List<T> items, String prefix) {
        Set<String> taken = new HashSet<>(2 * items.size());
        items.forEach(item -> taken.add(item.id()));
        if (taken.size() == items.size() && !taken.contains("")) {
            return items;
        }
        Set<String> seen = new HashSet<>(Set.of(""));
        List<T> identified = new ArrayList<>();
        int number = 1;
        for (T item : items) {
            if (seen.add(item.id())) {
                identified.add(item);
            } else {
                while (!taken.add(prefix + "-" + number)) {
                    number++;
                }
                identified.add(item.withId(prefix + "-" + number));
            }
        }
        return List.copyOf(identified);
    }
}
