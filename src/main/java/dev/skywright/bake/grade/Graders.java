package dev.skywright.bake.grade;

import dev.skywright.core.Cache;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.DisplayTransform;
import dev.skywright.scene.value.Grading;
import java.nio.file.Path;
import java.util.Optional;

/** Makes {@link Grader}s, and reads each version of a look-up table once. Thread-safe. */
public final class Graders {
    private final Cache<InputFile, ColorLut> tables = new Cache<>(ColorLut::bytes);

    /** An unreadable table is an error, but a {@code preview} goes on without it. */
    public Grader of(Grading grading, DisplayTransform look, boolean preview) {
        Path file = grading.lut();
        if (file == null
                || !grading.hasLut()
                || (preview && problemWith(grading).isPresent())) {
            Grading plain = grading.withLut(null).withBlur(0);
            return plain.changesColor() ? new Grader(plain, null, DisplayTransform.NONE) : Grader.NONE;
        }
        return new Grader(
                grading.withBlur(0), table(file), new DisplayTransform(look.exposure(), look.toneCurve(), false));
    }

    /** Why a grading's table cannot be read. */
    public Optional<String> problemWith(Grading grading) {
        try {
            Optional.ofNullable(grading.lut()).filter(file -> grading.hasLut()).ifPresent(this::table);
            return Optional.empty();
        } catch (SkywrightException unreadable) {
            return Optional.of(unreadable.text());
        }
    }

    private ColorLut table(Path path) {
        InputFile file = InputFile.of(path);
        return tables.get(file, () -> CubeFile.read(file));
    }
}
