package dev.skywright.scene.value;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of a scene's immutable lists. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> replace(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return List.copyOf(copy);
    }

    public static <T> List<T> insert(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.add(index, item);
        return List.copyOf(copy);
    }

    public static <T> List<T> remove(List<T> list, int index) {
        List<T> copy = new ArrayList<>(list);
        copy.remove(index);
        return List.copyOf(copy);
    }
}
