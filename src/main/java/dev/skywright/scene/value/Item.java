package dev.skywright.scene.value;

/** A named thing in one of a scene's lists, which can be hidden. */
public interface Item<T extends Item<T>> {
    String name();

    boolean visible();

    T withName(String name);

    T withVisible(boolean visible);
}
