package dev.skywright.editor.widget;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file dialogs. Each returns nothing if the user backs out. */
public interface FileChoosers {
    Optional<Path> openFile(String title);

    List<Path> openFiles(String title);

    Optional<Path> saveFile(String title, String suggestedName);

    Optional<Path> folder(String title);
}
