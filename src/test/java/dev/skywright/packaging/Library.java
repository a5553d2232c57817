package dev.skywright.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A line of packaging/libraries.txt. */
record Library(List<String> places, String name, List<String> licences, String holder) {
    static final Path TABLE = Path.of("packaging/libraries.txt");
    private static final int COLUMNS = 4;

    static List<Library> all() throws IOException {
        return Files.readAllLines(TABLE).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Library::parse)
                .toList();
    }

    private static Library parse(String line) {
        String[] cells = line.split(" \\| ", -1);
        if (cells.length != COLUMNS) {
            throw new IllegalArgumentException(TABLE + " has a line without four columns: " + line);
        }
        return new Library(List.of(cells[0].split(" ")), cells[1], List.of(cells[2].split(" ")), cells[3]);
    }
}
