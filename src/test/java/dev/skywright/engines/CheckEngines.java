package dev.skywright.engines;

import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Behind scripts/check-engines. */
public final class CheckEngines {
    static final Path WORK = Path.of("target/engines").toAbsolutePath();
    /** What an unturned camera should see, then after each quarter turn to the right, then up and down. */
    static final List<String> VIEWS = List.of("pz", "px", "nz", "nx", "py", "ny");

    private static final Path CALIBRATION = Path.of("sample-projects/calibration");
    private static final int COMPARED_SIZE = 64;
    // A mirrored or turned calibration face is off by more than 40.
    private static final double TOLERANCE = 6;

    /** Something outside that shows a bundle: six square views with a field of 90 degrees. */
    interface Consumer {
        List<BufferedImage> views(Bundle bundle) throws IOException;
    }

    private record Check(String name, Consumer consumer, String flags) {
        boolean isOfLighting() {
            return flags.contains("--ibl");
        }
    }

    private CheckEngines() {}

    private static List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (String flags : List.of(
                "",
                " --format hdr",
                " --layout equirect",
                " --layout equirect --format hdr",
                " --layout equirect --format exr")) {
            checks.add(new Check("threejs", Browser::threeJs, "--preset threejs" + flags));
        }
        for (String flags : List.of("", " --layout equirect")) {

            checks.add(new Check("jmonkey", Programs::jMonkey, "--preset jmonkey" + flags));
        }
        checks.add(new Check("babylon", Browser::babylon, "--preset babylon"));
        // Babylon reads panoramas unfiltered and half a pixel aside, which at 256 px would hide the real question.
        checks.add(new Check("babylon", Browser::babylon, "--preset babylon --layout equirect --size 1024"));
        checks.add(new Check("libgdx", Programs::libGdx, "--preset libgdx"));
        checks.add(new Check("opengl", Programs::openGl, "--preset opengl"));
        checks.add(new Check("opengl", Programs::openGlLighting, "--preset opengl --ibl"));
        checks.add(new Check("threejs", Browser::threeJsLighting, "--preset threejs --ibl"));
        checks.add(new Check("luanti", Games::luanti, "--preset luanti"));
        checks.add(new Check("darkplaces", Games::darkPlaces, "--preset quake"));

        for (String layout : List.of("equirect", "3x2", "hstrip", "vstrip")) {
            checks.add(new Check("ffmpeg", bundle -> Programs.ffmpeg(bundle, layout), "--layout " + layout));
        }
        // three.js reads an uncompressed KTX2 cube as one flat picture, so those are left to libktx in the tests.
        for (String pixel : List.of("uastc", "uastc+zstd", "etc1s")) {
            checks.add(new Check("threejs-ktx2", Browser::threeJsKtx2, "--format ktx2 --mips --pixel " + pixel));
        }
        for (String pixel : List.of("rgba8", "bc1")) {
            checks.add(new Check("babylon-dds", Browser::babylonDds, "--format dds --mips --pixel " + pixel));
        }
        return checks;
    }

    public static void main(String[] names) {
        List<Check> chosen = checks().stream()
                .filter(check -> names.length == 0 || List.of(names).contains(check.name))
                .toList();
        long failed = chosen.stream().filter(check -> !passes(check)).count();
        System.out.println((chosen.size() - failed) + " passed, " + failed + " failed");
        System.exit(failed == 0 && !chosen.isEmpty() ? 0 : 1);
    }

    private static boolean passes(Check check) {
        String title = "%-13s %-50s ".formatted(check.name, check.flags);
        try {
            Path folder = WORK.resolve((check.name + check.flags).replaceAll("\\W+", "-"));
            Run.tool("rm", "-rf", folder);
            // A matte surface keeps two thirds of a linear ramp's slope.
            Path sky = check.isOfLighting()
                    ? Skies.faces(folder.resolve("ramp/calibration"), 64, to -> Skies.ramp(to, 0.5))
                    : CALIBRATION;
            Function<String, BufferedImage> exact = face -> check.isOfLighting()
                    ? Skies.face(face, 256, to -> Skies.ramp(to, 1 / 3.0))
                    : Skies.read(CALIBRATION.resolve(face + ".png"));
            Run.ok(Stream.concat(
                            Stream.of("export", sky, "-o", folder.resolve("calibration")),
                            Stream.of((check.flags + (check.flags.contains("--size") ? "" : " --size 256")).split(" ")))
                    .toArray());
            List<BufferedImage> views = check.consumer.views(new Bundle(folder));
            double worst = 0;
            for (int view = 0; view < 6; view++) {
                Skies.write(views.get(view), folder.resolve("seen-" + VIEWS.get(view) + ".png"));
                worst = Math.max(worst, meanError(views.get(view), exact.apply(VIEWS.get(view))));
            }
            System.out.printf(
                    "%s%s  worst view is off by %.1f/255%n", title, worst < TOLERANCE ? "pass" : "FAIL", worst);
            return worst < TOLERANCE;
        } catch (IOException | RuntimeException | AssertionError failure) {
            System.out.println(title + "FAIL  " + failure);
            return false;
        }
    }

    private static double meanError(BufferedImage seen, BufferedImage exact) {
        return IntStream.range(0, COMPARED_SIZE * COMPARED_SIZE)
                .map(cell -> Skies.difference(meanOf(seen, cell), meanOf(exact, cell)))
                .average()
                .orElseThrow();
    }

    private static int meanOf(BufferedImage picture, int cell) {
        int side = picture.getWidth() / COMPARED_SIZE;
        int[] pixels =
                picture.getRGB(cell % COMPARED_SIZE * side, cell / COMPARED_SIZE * side, side, side, null, 0, side);
        return IntStream.of(0, 8, 16)
                .map(shift ->
                        IntStream.of(pixels).map(argb -> argb >> shift & 0xFF).sum() / pixels.length << shift)
                .sum();
    }
}
