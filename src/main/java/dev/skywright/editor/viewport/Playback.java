package dev.skywright.editor.viewport;

import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The animation's clock. It ticks only while playing. */
public final class Playback extends AnimationTimer {
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final DoubleProperty seconds = new SimpleDoubleProperty();

    private long lastTick;

    Playback() {
        playing.addListener((property, was, on) -> {
            lastTick = System.nanoTime();
            if (on) {
                start();
            } else {
                stop();
            }
        });
    }

    @Override
    public void handle(long pulse) {
        long now = System.nanoTime();
        seconds.set(seconds.get() + (now - lastTick) / 1e9);
        lastTick = now;
    }
}
