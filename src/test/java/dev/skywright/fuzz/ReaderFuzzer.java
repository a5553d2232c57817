package dev.skywright.fuzz;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.Scene;
import dev.skywright.source.ImageFiles;
import java.nio.file.Path;

/** The target of scripts/fuzz: any bytes must give a picture, a scene or a clear error. */
public final class ReaderFuzzer {
    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        outcome(bytes);
    }

    /** What was read, or the error's message. Anything else is thrown. */
    static String outcome(byte[] bytes) {
        try {
            if (JsonTextParser.startsLikeObject(bytes)) {
                Scene scene = new RecordReader(Path::of, warning -> {}).read(JsonTextParser.parse(bytes), Scene.class);
                return JsonPrinter.print(new RecordWriter(Path::toString).write(scene));
            }
            return ImageFiles.read(InputFile.held(Path.of("fuzzed"), bytes), new DecodeOptions("", true, false, false))
                    .format();
        } catch (SkywrightException | JsonException refusal) {
            return refusal.getMessage();
        }
    }
}
