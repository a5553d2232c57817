package dev.skywright.editor.files;

import dev.skywright.core.Product;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.widget.FileChoosers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks the user for a file to write. */
public record SaveTargets(FileChoosers choosers, Questions questions, Path stateFolder) {
    /** The scene's folder, or else that of its first picture, unless that picture is the program's or only pasted. */
    private Optional<Path> homeOf(Document document) {
        return document.file()
                .or(() -> document.scene().sky().files().stream()
                        .filter(file -> !file.startsWith(stateFolder)
                                && !file.startsWith(Product.samples())
                                && InputFile.exists(file))
                        .map(file -> Zips.around(file).orElse(file))
                        .findFirst())
                .map(AtomicFiles::folderOf);
    }

    /** The chosen name gets the extension if it lacks that. */
    public void choose(Document document, String title, String suggestion, String extension, Consumer<Path> use) {
        Path chosen = choosers.saveFile(title, suggestion, homeOf(document))
                .map(Path::toAbsolutePath)
                .orElse(null);
        // Jobs go on while a system dialog is open, and one may have opened another scene.
        if (chosen == null || document.jobs().isClosed()) {
            return;
        }
        Path file = FileNames.extension(chosen).equals(extension)
                ? chosen
                : chosen.resolveSibling(FileNames.name(chosen) + "." + extension);
        if (file.equals(chosen) || !Files.exists(file)) {
            use.accept(file);
        } else {
            // The chooser asked only about the name without its ending.
            questions.ask(
                    document.jobs(),
                    new Question(
                            "Replace " + FileNames.name(file) + "?",
                            "A file of that name exists already.",
                            List.of(new Offer("Replace", () -> use.accept(file)))));
        }
    }
}
