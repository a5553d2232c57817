package dev.skywright.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.cube.Cubemap;
import dev.skywright.editor.app.EditorModels;
import dev.skywright.render.Renderer;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Draws skies from the scene's schema and holds them to seven laws. All checks on all skies would take hours, so each
 * check takes every so many seeds. A failure leaves its scene in target/laws, with as few layers as still fail.
 *
 * <p>System properties: {@code laws.seed} is the first seed and {@code laws.scenes} their number. {@code laws.only} is a
 * regular expression, and the checks whose names hold a match run on every seed.
 */
class LawsTest {
    private static final Path FOLDER = Path.of("target", "laws").toAbsolutePath();

    /** Shrinking repeats the check for each layer, so only each check's first failures get it. */
    private static final int SHRUNK_FAILURES = 3;

    private record Check(String law, String part, int period, int offset, Consumer<Trial> body) {
        String name() {
            return law + "-" + part;
        }
    }

    private static final List<Check> CHECKS = List.of(
            new Check("size", "small", 1, 0, SizeLaw::smallSizes),
            new Check("size", "large", 8, 7, SizeLaw::largeSize),
            new Check("size", "natural", 40, 37, SizeLaw::naturalSize),
            new Check("size", "panorama", 72, 20, SizeLaw::panorama),
            new Check("route", "views", 4, 3, RouteLaw::views),
            new Check("route", "render", 16, 2, RouteLaw::render),
            new Check("route", "exports", 12, 6, RouteLaw::exports),
            new Check("light", "maps", 28, 4, LightLaw::maps),
            new Check("place", "brush", 8, 0, PlaceLaw::brush),
            new Check("place", "drag", 24, 9, PlaceLaw::drag),
            new Check("neutral", "value", 8, 5, NeutralLaw::neutralValue),
            new Check("neutral", "clock", 4, 2, NeutralLaw::clockOnAndOff),
            new Check("neutral", "nudge", 4, 1, NeutralLaw::nudge),
            new Check("neutral", "contrast", 12, 10, NeutralLaw::contrastNotch),
            new Check("harm", "repairs", 12, 8, NoHarmLaw::repairs),
            new Check("whole", "broken", 12, 0, WholeLaw::brokenLayer),
            new Check("whole", "cpu", 48, 7, WholeLaw::cpuBackend));

    private static final class Tally {
        int tried;
        int failed;
        long nanoseconds;
    }

    @TempDir
    Path scratch;

    private final Pictures pictures = Pictures.writtenTo(FOLDER.resolve("pictures"));
    private final Renderer renderer = new Renderer();
    private final Map<Check, Tally> tallies = new LinkedHashMap<>();
    private final Map<Sky, Cubemap> baked = new HashMap<>();
    private final List<String> failures = new ArrayList<>();

    @AfterEach
    void closeContext() {
        renderer.close();
    }

    @Test
    void theLawsHoldForRandomSkies() throws IOException {
        int first = Integer.getInteger("laws.seed", 1);
        int count = Integer.getInteger("laws.scenes", 24);
        CHECKS.forEach(check -> tallies.put(check, new Tally()));
        for (int seed = first; seed < first + count; seed++) {
            Sky sky = RandomSkies.draw(seed, pictures);
            baked.clear();
            EditorModels editor = new EditorModels(scratch.resolve("state"));
            for (Check check : CHECKS) {
                if (isDue(check, seed, sky)) {
                    run(check, seed, sky, editor);
                }
            }
        }
        System.out.println(summary(count));
        assertThat(failures)
                .withFailMessage(() -> failures.size() + " failures, such as:\n"
                        + String.join("\n", failures.subList(0, Math.min(10, failures.size()))))
                .isEmpty();
    }

    private static boolean isDue(Check check, int seed, Sky sky) {
        String only = System.getProperty("laws.only");
        if (only != null) {
            return Pattern.compile(only).matcher(check.name()).find();
        }
        // Lighting maps are made from a full-size bake, which for a landscape takes minutes on a software driver.
        return seed % check.period == check.offset && !(check.law.equals("light") && sky.hasLandscape());
    }

    private void run(Check check, int seed, Sky sky, EditorModels editor) throws IOException {
        Tally tally = Objects.requireNonNull(tallies.get(check));
        long start = System.nanoTime();
        Optional<String> failure = attempt(check, seed, sky, editor);
        tally.nanoseconds += System.nanoTime() - start;
        tally.tried++;
        if (failure.isEmpty()) {
            return;
        }
        Sky least = sky;
        boolean shrinks = tally.failed++ < Integer.getInteger("laws.shrunk", SHRUNK_FAILURES) && !sky.hasLandscape();
        for (Layer layer : shrinks ? sky.layers() : List.<Layer>of()) {
            Sky fewer = least.withLayers(least.layers().stream()
                    .filter(other -> !other.equals(layer))
                    .toList());
            Optional<String> still =
                    fewer.visibleLayers().isEmpty() ? Optional.empty() : attempt(check, seed, fewer, editor);
            if (still.isPresent()) {
                least = fewer;
                failure = still;
            }
        }
        Path file = FOLDER.resolve(seed + "-" + check.name() + ".json");
        SceneFile.write(Trial.sceneOf(least), file);
        failures.add("Seed %d breaks %s with %s: %s. See %s"
                .formatted(
                        seed,
                        check.name(),
                        least.visibleLayers().stream().map(Layer::kind).toList(),
                        failure.orElseThrow(),
                        file));
        System.out.println(failures.get(failures.size() - 1));
    }

    private Optional<String> attempt(Check check, int seed, Sky sky, EditorModels editor) throws IOException {
        Random random =
                new Random(new SplittableRandom(31L * seed + check.name().hashCode()).nextLong());
        try {
            check.body.accept(new Trial(
                    sky, editor, renderer, pictures, Files.createTempDirectory(scratch, "trial"), random, baked));
            return Optional.empty();
        } catch (AssertionError broken) {
            return Optional.of(String.valueOf(broken.getMessage()).strip().replaceAll("\\s+", " "));
        } catch (RuntimeException thrown) {
            return Optional.of(thrown + " at "
                    + Arrays.stream(thrown.getStackTrace()).limit(3).toList());
        }
    }

    private String summary(int scenes) {
        StringBuilder text = new StringBuilder("Failures by law in " + scenes + " scenes:");
        tallies.entrySet().stream()
                .collect(Collectors.groupingBy(entry -> entry.getKey().law, LinkedHashMap::new, Collectors.toList()))
                .forEach((law, parts) -> text.append("%n  %-8s %4d of %4d  (%s)"
                        .formatted(
                                law,
                                parts.stream()
                                        .mapToInt(part -> part.getValue().failed)
                                        .sum(),
                                parts.stream()
                                        .mapToInt(part -> part.getValue().tried)
                                        .sum(),
                                parts.stream()
                                        .map(part -> "%s %d of %d in %.1f s"
                                                .formatted(
                                                        part.getKey().part,
                                                        part.getValue().failed,
                                                        part.getValue().tried,
                                                        part.getValue().nanoseconds / 1e9))
                                        .collect(Collectors.joining(", ")))));
        return text.toString();
    }
}
