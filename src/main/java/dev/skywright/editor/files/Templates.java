package dev.skywright.editor.files;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.Searchable;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.preview.TemplateCubes;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.editor.widget.TextPrompt;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** The commands that start a scene from a template, and that save one as a template. */
public record Templates(
        Workspace workspace,
        Opening opening,
        UserTemplates own,
        JobScope windowJobs,
        Notices notices,
        Questions questions,
        ModalLayer modal) {
    public void addTo(Commands commands) {
        commands.add("new", "New…", "file-outline", () -> new Gallery(this)).keys("Shortcut+N");
        commands.add("save-template", "Save as template…", "image-album", this::askName)
                .enabledWhen(workspace.when(state -> !state.scene().sky().isEmpty()));
    }

    /** Every template, for the search. */
    public Stream<Searchable> searchable() {
        return Stream.concat(
                Stream.of(SkyTemplate.values())
                        .map(template -> new Searchable(
                                template.label(),
                                "Template › " + template.group().label(),
                                "",
                                () -> opening.start(template.scene(TemplateCubes.SEED)))),
                own.all().stream()
                        .map(saved -> new Searchable(
                                saved.name(), "Template › Mine", "", () -> opening.openCopy(saved.sceneFile()))));
    }

    private void askName() {
        Scene scene = workspace.scene();
        TextPrompt.show(
                modal,
                "Save as template",
                "It will be under Mine in File > New, with a copy of its files.",
                scene.name(),
                name -> {
                    UserTemplates.Saved saved = own.named(name);
                    if (Files.exists(saved.sceneFile())) {
                        questions.ask(
                                windowJobs,
                                new Question(
                                        "Replace the template “" + saved.name() + "”?",
                                        "You have one of that name already.",
                                        List.of(new Offer("Replace", () -> save(scene, saved)))));
                    } else {
                        save(scene, saved);
                    }
                });
    }

    private void save(Scene scene, UserTemplates.Saved saved) {
        windowJobs.start(
                "Saving the template",
                progress -> {
                    own.save(scene, saved, progress);
                    return saved;
                },
                done -> notices.post(
                        "template", Notices.Level.SUCCESS, "“" + saved.name() + "” is now under Mine in File > New."));
    }
}
