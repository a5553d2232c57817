package dev.skywright.editor.widget;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file dialogs. Each returns nothing if the user backs out. */
public interface FileChoosers {
    Optional<Path> openFile(String title);

    List<Path> openFiles(String title);

    /** It starts in {@code folder} if there is one, and otherwise where the last dialog ended. */
    Optional<Path> saveFile(String title, String suggestedName, Optional<Path> folder);

    Optional<Path> folder(String title);
}
