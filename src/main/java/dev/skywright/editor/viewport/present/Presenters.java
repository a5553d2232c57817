package dev.skywright.editor.viewport.present;

import java.util.Optional;
import java.util.function.Supplier;

/** Picks a presenter. Any trouble with DriftFX ends in the PixelBuffer presenter and a reason. */
public final class Presenters {
    /** {@code failed} says that DriftFX was wanted and could not be had. */
    public record Picked(Presenter presenter, String reason, boolean failed) {
        public String describe() {
            return presenter.name() + " (" + reason + ")";
        }
    }

    private Presenters() {}

    /** Why DriftFX is out of the question, if that can be told without starting JavaFX. */
    public static Optional<String> withoutDriftFx(PresenterChoice choice) {
        if (choice == PresenterChoice.PIXELBUFFER) {
            return Optional.of("as asked");
        }
        return DriftFxLibrary.isPresent()
                ? Optional.empty()
                : Optional.of("DriftFX is not on the class path; SKYWRIGHT_CLASSPATH adds its jar");
    }

    /** Called on the JavaFX thread. */
    public static Picked pick(PresenterChoice choice) {
        Optional<String> excuse = withoutDriftFx(choice);
        if (excuse.isPresent()) {
            return new Picked(new PixelBufferPresenter(), excuse.get(), choice == PresenterChoice.DRIFTFX);
        }
        return pick(choice, DriftFxLibrary::load);
    }

    static Picked pick(PresenterChoice choice, Supplier<DriftFxLibrary> loader) {
        return orFallBack(() -> {
            DriftFxLibrary library = loader.get();
            Optional<String> zeroCopy = library.zeroCopyTransfer();
            if (zeroCopy.isEmpty() && choice == PresenterChoice.AUTO) {
                return new Picked(
                        new PixelBufferPresenter(), "DriftFX has no zero-copy transfer on this system", false);
            }
            String transfer = zeroCopy.orElse("MainMemory");
            return new Picked(new DriftFxPresenter(library, transfer), "through " + transfer, false);
        });
    }

    private static Picked orFallBack(Supplier<Picked> attempt) {
        try {
            return attempt.get();
        } catch (RuntimeException | LinkageError failure) {
            return fallBack(failure);
        }
    }

    static Picked fallBack(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new Picked(
                new PixelBufferPresenter(),
                "DriftFX failed: " + (cause.getMessage() == null ? cause : cause.getMessage()),
                true);
    }
}
