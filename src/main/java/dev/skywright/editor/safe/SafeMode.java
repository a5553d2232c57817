package dev.skywright.editor.safe;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.bake.gpu.TilePainter;
import dev.skywright.core.SkywrightException;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Whether the editor asks as little as it can of the graphics driver, and the notices that offer and end that. */
public final class SafeMode {
    private static final String TOPIC = "safe-mode";
    private static final String REFUSAL = "Safe mode is on.";
    private static final String EFFECT = "asks less of the graphics driver, and is slower.";

    private final ReadOnlyBooleanWrapper on = new ReadOnlyBooleanWrapper();
    private final Offer enter = new Offer("Use safe mode", () -> choose(true));
    private final Offer leave = new Offer("Leave safe mode", () -> choose(false));
    private final Path stateFolder;
    private final Notices notices;
    private final Executor workers;
    private final Consumer<String> unwritable;
    private volatile boolean safe;
    private volatile boolean refusedLayers;

    /** {@code unwritable} is told, on a worker, why a choice could not be remembered. */
    public SafeMode(Path stateFolder, Notices notices, Executor workers, Consumer<String> unwritable) {
        this.stateFolder = stateFolder;
        this.notices = notices;
        this.workers = workers;
        this.unwritable = unwritable;
    }

    /** The choice is a file of its own, so that it can be undone, or made, while the editor does not start. */
    static Path switchIn(Path stateFolder) {
        return stateFolder.resolve("safe-mode");
    }

    /** Any thread may ask. */
    public boolean isOn() {
        return safe;
    }

    public ReadOnlyBooleanProperty onProperty() {
        return on.getReadOnlyProperty();
    }

    /**
     * A painter that, in safe mode, runs only the layers that Java cannot paint. It refuses the others, which a bake
     * takes as a failure of the GPU: from then on it paints them in Java, and makes no live sky.
     */
    public TilePainter guarding(TilePainter gpu) {
        return (shaders, width, height, eightBit, words) -> {
            if (safe && !shaders.stream().allMatch(shader -> shader.defines().contains(LayerShader.GPU_ONLY))) {
                refusedLayers = true;
                throw new SkywrightException(REFUSAL);
            }
            gpu.paint(shaders, width, height, eightBit, words);
        };
    }

    /** Passes on the GPU's warnings, but for the one that safe mode itself causes. */
    public Consumer<String> withoutRefusal(Consumer<String> warn) {
        return warning -> {
            if (!warning.endsWith(REFUSAL)) {
                warn.accept(warning);
            }
        };
    }

    public void begin(SafeStart start) {
        set(start.isSafe());
        if (start.flagged() || start.remembered()) {
            announce();
        } else if (start.isSafe()) {
            post(
                    "Skywright stopped while it was last starting, so it is in safe mode, which " + EFFECT,
                    new Offer("Keep it", () -> choose(true)),
                    leave);
        } else if (start.lastRun() == RunMarker.LastRun.CRASHED) {
            post(
                    "Skywright did not close properly last time. If that keeps happening, try safe mode, which "
                            + EFFECT,
                    enter);
        }
    }

    public void driverFailed(Runnable restartView) {
        Offer retry = new Offer("Try again", restartView);
        if (safe) {
            post("The 3D view failed, even in safe mode. Help > Check this computer may show why.", retry);
        } else {
            post("The 3D view failed. Safe mode " + EFFECT, enter, retry);
        }
    }

    /** The user's choice, which later runs keep. */
    public void choose(boolean wanted) {
        set(wanted);
        workers.execute(this::remember);
        if (wanted) {
            announce();
        } else if (refusedLayers) {
            notices.post(
                    TOPIC,
                    Notices.Level.SUCCESS,
                    "Safe mode is off. Layers return to the GPU when Skywright next starts.");
        } else {
            notices.withdraw(TOPIC);
        }
    }

    private void set(boolean wanted) {
        safe = wanted;
        on.set(wanted);
    }

    private void announce() {
        post("Safe mode is on. It " + EFFECT, leave);
    }

    private void post(String text, Offer... offers) {
        notices.warnOfEditor(TOPIC, text, offers);
    }

    private synchronized void remember() {
        Path file = switchIn(stateFolder);
        try {
            if (safe) {
                Files.createDirectories(stateFolder);
                Files.writeString(file, "While this file exists, Skywright starts in safe mode.\n");
            } else {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            unwritable.accept(SkywrightException.cannotWrite(file, failure).text());
        }
    }
}
