package dev.skywright.scene.value;

/** A named thing in one of a scene's lists, which can be hidden. */
public interface Item<T extends Item<T>> {
    String ID = "Names it for as long as it exists, whatever it is called and wherever it is in its list."
            + " One that is absent or taken is replaced.";

    /** Unique in its list. It is empty only until the item is put into a scene. */
    String id();

    String name();

    boolean visible();

    T withId(String id);

    T withName(String name);

    T withVisible(boolean visible);
}
