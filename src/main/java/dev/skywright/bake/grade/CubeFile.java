package dev.skywright.bake.grade;

import dev.skywright.core.Memory;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.PointerFiles;
import dev.skywright.core.io.TextEncoding;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Reads .cube look-up tables as Adobe and DaVinci Resolve write them: 1D, 3D, or a 1D shaper before a 3D table. */
public final class CubeFile {
    /** The lattice is one texture, of 34 MB at this size. */
    private static final int MAX_SIZE = 129;

    private static final int MAX_CURVE_SIZE = 65_536;
    private static final int MAX_BYTES = 100_000_000;
    private static final Pattern SIZE_LINE = Pattern.compile("(?im)^\\s*LUT_[13]D_SIZE\\s+\\d");

    private final Path path;
    private final Table curves = new Table();
    private final Table lattice = new Table();
    private int line;

    private static final class Table {
        final float[] min = {0, 0, 0};
        final float[] max = {1, 1, 1};
        int size;
        FloatBuffer entries = FloatBuffer.allocate(0);

        float positionOf(float value, int channel) {
            return (value - min[channel]) / (max[channel] - min[channel]);
        }
    }

    private CubeFile(Path path) {
        this.path = path;
    }

    /** Whether a file is named like a table. */
    public static boolean isNamedSo(Path file) {
        return FileNames.extension(file).equals("cube");
    }

    /** Whether a file declares a table's size near its start. */
    public static boolean holdsTable(InputFile file) {
        return SIZE_LINE.matcher(TextEncoding.decode(file.head(1 << 16))).find();
    }

    public static ColorLut read(InputFile file) {
        if (file.length() > MAX_BYTES) {
            throw new SkywrightException(
                    file.path(), "is larger than the " + Memory.format(MAX_BYTES) + " limit for a look-up table.");
        }
        PointerFiles.refuse(file);
        if (!holdsTable(file)) {
            throw new SkywrightException(
                    file.path(), "is not a .cube look-up table, which has a line such as LUT_3D_SIZE 33.");
        }
        CubeFile reader = new CubeFile(file.path());
        TextEncoding.decode(file.head(MAX_BYTES)).lines().forEach(reader::take);
        return reader.finish();
    }

    private void take(String text) {
        line++;
        int comment = text.indexOf('#');
        StringTokenizer words = new StringTokenizer(comment < 0 ? text : text.substring(0, comment), " \t\u00a0");
        if (!words.hasMoreTokens()) {
            return;
        }
        String first = words.nextToken();
        if (Character.isLetter(first.charAt(0)) && !first.matches("(?i)nan|inf.*")) {
            takeKeyword(first.toUpperCase(Locale.ROOT), words);
            return;
        }
        FloatBuffer entries = curves.entries.hasRemaining() ? curves.entries : lattice.entries;
        if (!entries.hasRemaining()) {
            throw error("has more rows than its size allows");
        }
        entries.put(number(first)).put(numbers(words, 2)).put(1);
    }

    /** Other keywords, such as TITLE and those of single programs, do not change the table. */
    private void takeKeyword(String keyword, StringTokenizer words) {
        Table table = keyword.startsWith("LUT_1D") ? curves : lattice;
        switch (keyword) {
            case "LUT_1D_SIZE" -> resize(curves, words, MAX_CURVE_SIZE, 1);
            case "LUT_3D_SIZE" -> resize(lattice, words, MAX_SIZE, 3);
            case "LUT_1D_INPUT_RANGE", "LUT_3D_INPUT_RANGE" -> {
                float[] range = numbers(words, 2);
                Arrays.fill(table.min, range[0]);
                Arrays.fill(table.max, range[1]);
            }
            case "DOMAIN_MIN" -> System.arraycopy(numbers(words, 3), 0, lattice.min, 0, 3);
            case "DOMAIN_MAX" -> System.arraycopy(numbers(words, 3), 0, lattice.max, 0, 3);
            default -> {}
        }
    }

    private void resize(Table table, StringTokenizer words, int limit, int dimensions) {
        float size = numbers(words, 1)[0];
        if (size < 2 || size > limit || size != (int) size) {
            throw error("must give a size from 2 to " + limit);
        }
        if (table.size > 0) {
            throw error("gives the size a second time");
        }
        table.size = (int) size;
        table.entries = FloatBuffer.allocate(4 * (int) StrictMath.pow(size, dimensions));
    }

    private float[] numbers(StringTokenizer words, int count) {
        if (words.countTokens() != count) {
            throw error("has too " + (words.countTokens() < count ? "few" : "many") + " numbers");
        }
        float[] numbers = new float[count];
        for (int index = 0; index < count; index++) {
            numbers[index] = number(words.nextToken());
        }
        return numbers;
    }

    /** Some programs write a decimal comma, or a comma after each number. */
    private float number(String word) {
        try {
            float number = Float.parseFloat(
                    (word.endsWith(",") ? word.substring(0, word.length() - 1) : word).replace(',', '.'));
            if (Float.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException ignored) {
            // The error below names the word.
        }
        throw error("has \"" + word + "\" where a number belongs");
    }

    private SkywrightException error(String problem) {
        return new SkywrightException(path, "line " + line + " " + problem + ". Save the look-up table again.");
    }

    private ColorLut finish() {
        int missing = (curves.entries.remaining() + lattice.entries.remaining()) / 4;
        if (missing > 0) {
            throw new SkywrightException(
                    path, "lacks %s of its table's rows. Save the look-up table again.".formatted(missing));
        }
        for (int channel = 0; channel < 3; channel++) {
            if (curves.max[channel] <= curves.min[channel] || lattice.max[channel] <= lattice.min[channel]) {
                throw new SkywrightException(path, "has an input range whose maximum is not above its minimum.");
            }
        }
        float[] shaper = new float[4 * ColorLut.SHAPER_SIZE];
        for (int at = 0; at < shaper.length; at++) {
            shaper[at] = at % 4 == 3 ? 1 : shaped((at >> 2) / (ColorLut.SHAPER_SIZE - 1f), at % 4);
        }
        return lattice.size > 0
                ? new ColorLut(shaper, lattice.size, lattice.entries.array())
                : new ColorLut(shaper, 2, identity());
    }

    /** DOMAIN_MIN and DOMAIN_MAX are stored with the lattice, and belong to the curves in a file without one. */
    private float shaped(float value, int channel) {
        if (curves.size == 0) {
            return lattice.positionOf(value, channel);
        }
        float position = curves.positionOf(lattice.size == 0 ? lattice.positionOf(value, channel) : value, channel);
        float curved = ColorLut.interpolated(curves.entries.array(), Math.max(0, Math.min(1, position)), channel);
        return lattice.size == 0 ? curved : lattice.positionOf(curved, channel);
    }

    private static float[] identity() {
        float[] corners = new float[4 * 8];
        for (int at = 0; at < corners.length; at++) {
            corners[at] = ((at / 4) >> (at % 4)) & 1;
        }
        return corners;
    }
}
