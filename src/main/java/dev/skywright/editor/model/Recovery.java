package dev.skywright.editor.model;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.model.Notices.Offer;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Offers the work that an editor left unsaved when it crashed. What is not answered is offered again. */
public record Recovery(Session session, FileActions files) {
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());
    private static final Duration PASTED_IMAGES_LAST = Duration.ofDays(30);

    private record Found(Path place, Unsaved work) {}

    /** {@code asked} says that the user wants an answer even if there is nothing. */
    public void offer(boolean asked) {
        session.jobs().start("Looking for unsaved work", progress -> newest(), found -> {
            found.ifPresent(this::ask);
            if (asked && found.isEmpty()) {
                session.notices().post("recovery", Notices.Level.SUCCESS, "There is no unsaved work to recover.");
            }
        });
    }

    private Optional<Found> newest() {
        List<Path> all = Unsaved.all(session.stateFolder());
        if (all.isEmpty()) {
            forgetOldPastedImages();
        }
        return all.stream().filter(Unsaved::isAbandoned).findFirst().map(place -> {
            try {
                return new Found(place, Unsaved.read(place));
            } catch (SkywrightException damaged) {
                // Set aside, so that it neither hides older work nor is reported at every start.
                File aside = new File(place + ".unreadable");
                throw new SkywrightException("Unsaved work could not be recovered"
                        + (place.toFile().renameTo(aside) ? ", and is kept as " + aside.getName() : "") + ". "
                        + damaged.text());
            }
        });
    }

    // A saved scene has its own copies.
    private void forgetOldPastedImages() {
        long oldest = Instant.now().minus(PASTED_IMAGES_LAST).toEpochMilli();
        for (File image : Objects.requireNonNullElse(
                session.pastedFolder().toFile().listFiles(file -> file.lastModified() < oldest), new File[0])) {
            AtomicFiles.deleteWithEmptyFolders(image.toPath(), session.stateFolder());
        }
    }

    private void ask(Found found) {
        String what = found.work
                .file()
                .map(FileNames::name)
                .orElse("“" + found.work.scene().name() + "”");
        session.ask(new Question(
                "Recover unsaved work?",
                "Skywright stopped on "
                        + WHEN.format(Instant.ofEpochMilli(found.place.toFile().lastModified()))
                        + " with unsaved changes to " + what + ". Cancel keeps them for later.",
                List.of(
                        new Offer("Recover", () -> files.afterSavingOrDiscarding(() -> recover(found))),
                        new Offer("Discard", () -> discard(found)))));
    }

    private void recover(Found found) {
        files.restore(found.work);
        // It is this editor's autosave before it stops being the other's.
        session.jobs()
                .start(
                        "Recovering",
                        progress -> {
                            found.work.write(files.autosavePlace());
                            return found.place;
                        },
                        place -> AtomicFiles.deleteWithEmptyFolders(place, session.stateFolder()));
    }

    private void discard(Found found) {
        AtomicFiles.deleteWithEmptyFolders(found.place, session.stateFolder());
        offer(false);
    }
}
