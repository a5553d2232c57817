package dev.skywright.editor.widget;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. None filters by extension, because files are recognised by their content. */
public final class SystemFileChoosers implements FileChoosers {
    /** Where the next dialog starts. */
    public final ObjectProperty<Path> folder =
            new SimpleObjectProperty<>(Path.of("").toAbsolutePath());

    private final Window owner;

    public SystemFileChoosers(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> openFile(String title) {
        return remember(chooser(title).showOpenDialog(owner));
    }

    @Override
    public List<Path> openFiles(String title) {
        List<File> files = Objects.requireNonNullElse(chooser(title).showOpenMultipleDialog(owner), List.of());
        return files.stream().flatMap(file -> remember(file).stream()).toList();
    }

    @Override
    public Optional<Path> saveFile(String title, String suggestedName, Optional<Path> start) {
        FileChooser chooser = chooser(title);
        start.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        chooser.setInitialFileName(suggestedName);
        // Wine's dialog adds a dot to the name, as if an empty extension followed.
        return remember(chooser.showSaveDialog(owner))
                .map(file -> file.resolveSibling(FileNames.name(file).replaceFirst("(?<=[^.])\\.$", "")));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return remember(chooser.showDialog(owner));
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return chooser;
    }

    private @Nullable File start() {
        return Files.isDirectory(folder.get()) ? folder.get().toFile() : null;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        path.map(AtomicFiles::folderOf).ifPresent(folder::set);
        return path;
    }
}
