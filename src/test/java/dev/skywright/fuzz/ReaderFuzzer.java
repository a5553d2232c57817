package dev.skywright.fuzz;

import dev.skywright.bake.grade.CubeFile;
import dev.skywright.bake.usershader.ShaderFile;
import dev.skywright.bake.usershader.ShaderProgram;
import dev.skywright.bake.usershader.Uniform;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.json.JsonException;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.Hours;
import dev.skywright.source.ImageFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The target of scripts/fuzz: any bytes must give a picture, a scene, a shader, a look-up table, hours or a clear error. */
public final class ReaderFuzzer {
    /** An input that starts so is that flag's value. One that starts with a comment is a shader. */
    static final String HOURS = "--hours ";

    private static final Path FILE = Path.of("fuzzed");

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        outcome(bytes);
    }

    /** What was read, or the error's message. Anything else is thrown. */
    static String outcome(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        try {
            if (text.startsWith(HOURS)) {
                return hours(text.substring(HOURS.length()));
            }
            if (text.startsWith("//")) {
                return shader(new ShaderFile(FILE, text));
            }
            if (text.startsWith("TITLE")) {
                float[] colour = {0.2f, 0.5f, 1};
                CubeFile.read(InputFile.held(FILE, bytes)).apply(colour, 0);
                return Arrays.toString(colour);
            }
            if (JsonTextParser.startsLikeObject(bytes)) {
                Scene scene = new RecordReader(Path::of, warning -> {}).read(JsonTextParser.parse(bytes), Scene.class);
                return JsonPrinter.print(new RecordWriter(Path::toString).write(scene.resolved()));
            }
            return ImageFiles.read(InputFile.held(FILE, bytes), new DecodeOptions("", true, false))
                    .format();
        } catch (SkywrightException | JsonException refusal) {
            return refusal.getMessage();
        }
    }

    /** The text also serves as a driver's log. */
    private static String shader(ShaderFile file) {
        for (Uniform uniform : file.uniforms()) {
            if (uniform.initial().stream().anyMatch(value -> !(uniform.min() <= value && value <= uniform.max()))) {
                throw new AssertionError("its slider cannot show the default of " + uniform);
            }
        }
        ShaderProgram program = ShaderProgram.of(file);
        return program.source() + program.rejected(file.text()).details();
    }

    /** Each hour must also be read back from the clock that shows it. */
    private static String hours(String text) {
        List<Double> hours;
        try {
            hours = Hours.parse(text).values();
        } catch (NumberFormatException unforeseen) {
            throw unforeseen;
        } catch (IllegalArgumentException refusal) {
            return FILE + ": " + refusal.getMessage();
        }
        for (double hour : hours) {
            if (ClockTime.parse(ClockTime.format(hour)) != hour) {
                throw new AssertionError(hour + " is shown as " + ClockTime.format(hour));
            }
        }
        return hours.toString();
    }
}
