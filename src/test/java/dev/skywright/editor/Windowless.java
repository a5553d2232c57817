package dev.skywright.editor;

import dev.skywright.editor.model.GlThread;
import dev.skywright.editor.model.Notices;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.view.Actions;
import dev.skywright.render.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The editor's view-models with no window, and every job run at once. */
record Windowless(Actions actions, ScriptedChoosers choosers) {
    static Windowless in(Path stateFolder) {
        ScriptedChoosers choosers = new ScriptedChoosers();
        return new Windowless(
                Actions.of(Session.create(Runnable::run, Runnable::run, choosers, stateFolder), new GlThread() {
                    @Override
                    public <T> T call(Function<Renderer, T> work) {
                        try (Renderer renderer = new Renderer()) {
                            return work.apply(renderer);
                        }
                    }
                }),
                choosers);
    }

    Path saveAs(Path file) {
        choosers.answers.add(file);
        actions.files().saveAs();
        return file;
    }

    Notices.Notice lastNotice() {
        List<Notices.Notice> shown = actions.session().notices().shown();
        return shown.get(shown.size() - 1);
    }

    /** Presses a button of the open question. */
    void answer(String label) {
        List<Notices.Offer> answers =
                actions.session().question().get().orElseThrow().answers();
        actions.session().question().set(Optional.empty());
        answers.stream()
                .filter(offer -> offer.label().equals(label))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
    }
}
