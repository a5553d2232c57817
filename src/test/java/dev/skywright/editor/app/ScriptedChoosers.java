package dev.skywright.editor.app;

import dev.skywright.editor.widget.FileChoosers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Stands in for the system's file dialogs, which no Java test can drive. With no answer queued, the user backs out. */
final class ScriptedChoosers implements FileChoosers {
    final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    /** Where the last dialog for saving was to start. */
    volatile Optional<Path> lastStart = Optional.empty();

    @Override
    public Optional<Path> openFile(String title) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public List<Path> openFiles(String title) {
        return openFile(title).stream().toList();
    }

    @Override
    public Optional<Path> saveFile(String title, String suggestedName, Optional<Path> folder) {
        lastStart = folder;
        return openFile(title);
    }

    @Override
    public Optional<Path> folder(String title) {
        return openFile(title);
    }
}
