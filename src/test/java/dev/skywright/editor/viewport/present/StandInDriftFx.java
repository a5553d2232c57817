package dev.skywright.editor.viewport.present;

import java.util.function.BooleanSupplier;
import javafx.scene.layout.Pane;

/** The classes of DriftFX 1.0.0 that choosing a transfer touches, as they behave on Windows. */
public final class StandInDriftFx {
    static final String PREFIX = StandInDriftFx.class.getName() + "$";
    private static volatile boolean prismInitialised;

    private StandInDriftFx() {}

    static void reset() {
        prismInitialised = false;
    }

    public static final class DriftFXSurface extends Pane {
        public DriftFXSurface() {
            prismInitialised = true;
        }
    }

    public record TransferType(BooleanSupplier available) {
        public boolean isAvailable() {
            return available.getAsBoolean();
        }
    }

    public static final class StandardTransferTypes {
        public static TransferType NVDXInterop = new TransferType(() -> prismInitialised);
        public static TransferType IOSurface = new TransferType(() -> false);

        private StandardTransferTypes() {}
    }
}
