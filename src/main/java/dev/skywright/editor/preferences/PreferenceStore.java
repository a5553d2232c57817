package dev.skywright.editor.preferences;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Holds the preferences, and writes each change to the state folder in the background. */
public final class PreferenceStore {
    private final Path stateFolder;
    private final Executor workers;
    private final Consumer<String> unwritable;
    private final ReadOnlyObjectWrapper<Preferences> current;
    private volatile Preferences newest;

    /** {@code unwritable} is told, on a worker, why they could not be kept. */
    public PreferenceStore(Path stateFolder, Executor workers, Consumer<String> unwritable) {
        this.stateFolder = stateFolder;
        this.workers = workers;
        this.unwritable = unwritable;
        newest = Preferences.read(stateFolder);
        current = new ReadOnlyObjectWrapper<>(newest);
    }

    public Preferences get() {
        return current.get();
    }

    public ReadOnlyObjectProperty<Preferences> property() {
        return current.getReadOnlyProperty();
    }

    public void change(UnaryOperator<Preferences> change) {
        Preferences changed = change.apply(get());
        if (!changed.equals(get())) {
            newest = changed;
            current.set(changed);
            workers.execute(this::write);
        }
    }

    private synchronized void write() {
        try {
            newest.write(stateFolder);
        } catch (SkywrightException failure) {
            unwritable.accept(failure.text());
        }
    }
}
