package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the files in which one engine declares skies. An instance serves one search. */
interface EngineReader {
    /** Whether the file's name is that of a declaring file. */
    boolean reads(Path file);

    /** The skies in some files that it {@link #reads}. A file that should give one and cannot is a problem. */
    List<DeclaredSky> read(List<Path> files, Consumer<Problem> problems);

    /** The root of the project that holds a file, if the engine's own files or folders mark one. */
    Optional<Path> projectOf(Path file);

    /** The folders whose files may declare a picture. This is asked of every picture, so it opens no file. */
    List<Path> foldersDeclaring(Path picture);

    /** Whether games also load skies by their files' names alone, so that undeclared faces are as likely meant. */
    boolean loadsUndeclaredSkies();

    /** Reads files one by one, so that a bad one does not hide the others. */
    static <T> List<T> each(List<Path> files, Consumer<Problem> problems, Function<Path, List<T>> read) {
        List<T> found = new ArrayList<>();
        for (Path file : files) {
            try {
                found.addAll(read.apply(file));
            } catch (SkywrightException failure) {
                problems.accept(Problem.of(file, failure));
            }
        }
        return found;
    }
}
