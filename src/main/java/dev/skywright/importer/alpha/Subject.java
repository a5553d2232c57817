package dev.skywright.importer.alpha;

import dev.skywright.scene.layer.ImageSource;
import java.nio.file.Path;
import java.util.List;

/** Names a source's files at the start of a warning. */
final class Subject {
    private Subject() {}

    static String of(ImageSource source) {
        List<Path> files = source.files();
        return files.get(0) + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
    }
}
