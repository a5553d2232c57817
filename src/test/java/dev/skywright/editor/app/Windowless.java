package dev.skywright.editor.app;

import dev.skywright.editor.capture.GlThread;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.render.Renderer;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** The editor's view-models with no window. */
record Windowless(Wiring models, ScriptedChoosers choosers) {
    /** Every job runs at once. */
    static Windowless in(Path stateFolder) {
        return in(stateFolder, Runnable::run, Runnable::run);
    }

    static Windowless in(Path stateFolder, Executor workers, Executor ui) {
        ScriptedChoosers choosers = new ScriptedChoosers();
        Wiring models = new Wiring(
                workers,
                ui,
                (delay, action) -> action.run(),
                choosers,
                freshContexts(),
                new SourceFiles(),
                stateFolder);
        // As in the window, the placeholders are not baked when a scene is about to replace them.
        models.workspace.stateProperty().addListener((property, before, after) -> models.preview.start());
        return new Windowless(models, choosers);
    }

    /** Runs each call on the caller's thread, in a context of its own. */
    static GlThread freshContexts() {
        return new GlThread() {
            @Override
            public <T> T call(Function<Renderer, T> work) {
                try (Renderer renderer = new Renderer()) {
                    return work.apply(renderer);
                }
            }
        };
    }

    Document document() {
        return models.workspace.document();
    }

    void save() {
        models.saving.save(document());
    }

    Path saveAs(Path file) {
        choosers.answers.add(file);
        models.saving.saveAs(document());
        return file;
    }

    Notices.Notice lastNotice() {
        List<Notices.Notice> shown = models.notices.shown();
        return shown.get(shown.size() - 1);
    }

    Optional<Question> question() {
        return models.questions.shownProperty().get();
    }

    /** Presses a button of the open question. */
    void answer(String label) {
        models.questions.answer(named(question().orElseThrow().answers(), label));
    }

    /** Presses a button of any notice. */
    void accept(String label) {
        named(
                        models.notices.shown().stream()
                                .flatMap(notice -> notice.offers().stream())
                                .toList(),
                        label)
                .action()
                .run();
    }

    private static Offer named(List<Offer> offers, String label) {
        return offers.stream()
                .filter(offer -> offer.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
