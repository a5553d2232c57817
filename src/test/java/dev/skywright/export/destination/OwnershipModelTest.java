package dev.skywright.export.destination;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.Progress;
import dev.skywright.export.ExportOptions;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.importer.ReadingSettings;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.disk.Projects;
import dev.skywright.testing.disk.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Random exports into one place, with a user's edits and files in between, against a model of who owns each file. The model
 * never reads a manifest: it learns a file's owner by seeing who wrote it.
 */
class OwnershipModelTest {
    /** scripts/soak asks for more. */
    private static final int SEEDS = Integer.getInteger("ownership.seeds", 3);

    private static final int STEPS = 30;
    private static final String MANIFEST = "manifest.json";
    private static final List<String> SKIES = List.of("day", "night", "夕焼け");
    private static final List<String> KINDS = List.of(
            "generic png",
            "generic jpg",
            "threejs png",
            "quake tga",
            "quake3 tga",
            "quake3 jpg",
            "unity png",
            "unity exr",
            "godot png",
            "godot hdr",
            "source vtf");
    private static final List<String> USERS_NAMES =
            List.of("pak0.pak", "maps/e1m1.bsp", "README.md", "px.png", "gfx/env/mine.tga", "day_front.exr");
    /** Any sky may use these names, and takes them with a suffix where they are in use. */
    private static final String SHARED_NAME = "README.*|ibl.*";

    private static final String SETTINGS = ".*\\.(mat|meta|import|tres|gdshader|vmt)";

    private final Map<String, Owner> owners = new HashMap<>();
    private final Map<String, Set<String>> editsIn = new HashMap<>();
    private final Map<List<String>, Set<String>> pictures = new HashMap<>();
    private final Set<String> seen = new TreeSet<>();
    private SimulatedDisk disk;
    private Random random;
    private Path place;
    private int counter;

    /** The user's files have no sky. */
    private record Owner(String sky, String preset) {
        static final Owner USER = new Owner("", "");
    }

    private record Job(Scene scene, ExportTarget target, Overwrite overwrite) {
        Owner owner() {
            return new Owner(scene.name(), target.preset());
        }

        /** The warnings, or empty if it was refused. */
        Optional<List<String>> runInto(Path output) {
            try {
                return Optional.of(Projects.exporter(new SourceFiles())
                        .export(
                                scene,
                                target.withOutput(output),
                                ExportOptions.DEFAULT.withOverwrite(overwrite),
                                Progress.NONE)
                        .warnings());
            } catch (OverwriteRefused refused) {
                return Optional.empty();
            }
        }
    }

    @Test
    void nothingOfTheUsersOrOfAnotherSkyIsLost() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (SimulatedDisk opened =
                    SimulatedDisk.of(List.of("linux", "windows", "macos").get(seed % 3))) {
                disk = opened;
                random = new Random(seed);
                place = disk.getPath(seed % 4 == 3 ? "game/sky.pk3" : "game/id1")
                        .toAbsolutePath();
                Stream.of(owners, editsIn, pictures).forEach(Map::clear);
                for (int step = 0; step < STEPS; step++) {
                    step();
                }
            } catch (AssertionError failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        assertThat(seen)
                .contains(
                        "deleted stale",
                        "merged",
                        "refused",
                        "replaced another sky",
                        "rolled back",
                        "shared",
                        "ran at once");
    }

    private void step() throws IOException {
        switch (random.nextInt(12)) {
            case 0 -> usersFile(pick(USERS_NAMES));
            case 1, 2 -> edit(SETTINGS);
            case 3 -> {
                if (random.nextBoolean()) {
                    edit(".*");
                } else {
                    deleteOne();
                }
            }
            case 4, 5 -> killed(job(), job());
            case 6 -> atOnce(job(), job());
            default -> export(job());
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Every job has a colour of its own, and often repeats the sky and preset of an earlier one. */
    private Job job() throws IOException {
        List<Owner> earlier = owners.values().stream()
                .filter(owner -> !owner.equals(Owner.USER))
                .distinct()
                .sorted(Comparator.comparing(Owner::toString))
                .toList();
        Owner again = earlier.isEmpty() || random.nextBoolean() ? null : pick(earlier);
        String[] kind = pick(KINDS.stream()
                        .filter(each -> again == null || each.startsWith(again.preset + " "))
                        .toList())
                .split(" ");
        Path picture = disk.write("art/" + counter++ + ".png", Projects.panorama(0xFF000000 | random.nextInt()));
        ExportTarget target = ExportTarget.DEFAULT
                .withPreset(kind[0])
                .withFormat(FileFormat.valueOf(kind[1].toUpperCase(Locale.ROOT)))
                .withSize(pick(List.of(4, 8, 64)))
                .withBrdfLut(random.nextInt(30) == 0);
        Overwrite overwrite =
                random.nextInt(8) == 0 ? Overwrite.ANYTHING : pick(List.of(Overwrite.OWN_FILES, Overwrite.OTHER_SKIES));
        return new Job(Projects.sceneOf(picture).withName(again == null ? pick(SKIES) : again.sky), target, overwrite);
    }

    private void usersFile(String path) {
        Contents.put(place, path, "the user's " + counter++);
        if (!owners.containsKey(path)) {
            owners.put(path, Owner.USER);
        }
        editsIn.put(path, new HashSet<>(Set.of("the user's")));
    }

    private void edit(String paths) {
        List<String> candidates = owners.keySet().stream()
                .filter(path -> path.matches(paths))
                .sorted()
                .toList();
        if (!candidates.isEmpty()) {
            String path = pick(candidates);
            String line = "mine" + counter++ + " = 1";
            Contents.edit(place, path, text -> text + line + "\n");
            editsIn.computeIfAbsent(path, any -> new HashSet<>()).add(line);
        }
    }

    private void deleteOne() throws IOException {
        if (!owners.isEmpty()) {
            String path = pick(owners.keySet().stream().sorted().toList());
            Contents.delete(place, path);
            owners.remove(path);
            editsIn.remove(path);
        }
    }

    private Path copyOf(Map<String, String> files) {
        Path copy = disk.getPath("copy" + counter++).toAbsolutePath().resolve(place.getFileName());
        Contents.putAll(copy, files);
        return copy;
    }

    private Map<String, String> afterRunning(Map<String, String> files, Job... jobs) {
        Path copy = copyOf(files);
        Stream.of(jobs).forEach(job -> job.runInto(copy));
        return Contents.of(copy);
    }

    /** After the next export it is as if the killed one had run whole or not at all, and nothing of it is left. */
    private void killed(Job victim, Job next) throws IOException {
        Map<String, String> before = Contents.of(place);
        Path whole = copyOf(before);
        long changes = disk.killAfter(Long.MAX_VALUE, () -> victim.runInto(whole));
        Path copy = copyOf(before);
        disk.killAfter(random.nextLong(changes + 1), () -> victim.runInto(copy));
        boolean mixed = Contents.of(copy).containsKey(ManifestFile.PENDING);
        if (mixed && random.nextBoolean()) {
            disk.killAfter(random.nextLong(changes), () -> next.runInto(copy));
        }
        next.runInto(copy);
        next.runInto(whole);
        export(next);
        assertThat(Contents.of(copy)).isIn(Contents.of(place), Contents.of(whole));
        assertThat(SimulatedDisk.filesIn(copy.getParent())).noneMatch(path -> path.contains(".skywright"));
        if (mixed) {
            seen.add("rolled back");
        }
    }

    /** Two exports at once give what they give one after the other. */
    private void atOnce(Job first, Job second) {
        Map<String, String> before = Contents.of(place);
        Path copy = copyOf(before);
        CompletableFuture<?> other =
                CompletableFuture.runAsync(() -> second.runInto(copy), work -> new Thread(work).start());
        first.runInto(copy);
        other.join();
        export(first);
        export(second);
        assertThat(Contents.of(copy)).isIn(Contents.of(place), afterRunning(before, second, first));
        seen.add("ran at once");
    }

    private boolean isUsers(String path) {
        return editsIn.containsKey(path) && (owners.get(path).equals(Owner.USER) || !path.matches(SETTINGS));
    }

    private boolean isAnotherSkys(String path, Job job) {
        return owners.containsKey(path)
                && !isUsers(path)
                && !owners.get(path).sky.equals(job.scene.name());
    }

    private void export(Job job) {
        Map<String, String> alone = afterRunning(Map.of(), new Job(job.scene, job.target, Overwrite.OWN_FILES));
        alone.remove(MANIFEST);
        Map<String, String> before = Contents.of(place);
        Optional<List<String>> warnings = job.runInto(place);
        Map<String, String> after = Contents.of(place);
        Predicate<String> blocks = path -> (job.overwrite != Overwrite.ANYTHING && isUsers(path))
                || (job.overwrite == Overwrite.OWN_FILES && isAnotherSkys(path, job));
        boolean foreign = job.overwrite != Overwrite.ANYTHING && !before.isEmpty() && !before.containsKey(MANIFEST);
        boolean mustRefuse = foreign
                || alone.keySet().stream()
                        .filter(path -> !path.matches(SHARED_NAME))
                        .anyMatch(blocks);
        if (warnings.isEmpty()) {
            assertThat(after).as("a refused export changes nothing").isEqualTo(before);
            assertThat(mustRefuse
                            || before.keySet().stream()
                                    .filter(path -> path.matches(SHARED_NAME))
                                    .anyMatch(blocks))
                    .as("%s was refused in %s", job.owner(), owners)
                    .isTrue();
            seen.add("refused");
            return;
        }
        assertThat(mustRefuse)
                .as("%s must be refused in %s", job.owner(), owners)
                .isFalse();
        before.keySet().stream()
                .filter(path -> !path.equals(MANIFEST) && !before.get(path).equals(after.get(path)))
                .forEach(path -> assertMayChange(path, job, after, warnings.get()));
        learn(job, alone.keySet(), before, after);
        assertRenewed(job, alone, after);
        assertEachWholeSkyImports(after);
    }

    private void assertMayChange(String path, Job job, Map<String, String> after, List<String> warnings) {
        Set<String> edits = editsIn.getOrDefault(path, Set.of());
        if (!after.containsKey(path)) {
            assertThat(owners.get(path)).as("the owner of the deleted %s", path).isEqualTo(job.owner());
            assertThat(isUsers(path)).as("the deleted %s was the user's", path).isFalse();
            seen.add("deleted stale");
        } else if (isUsers(path)) {
            assertThat(job.overwrite).as("%s was the user's", path).isEqualTo(Overwrite.ANYTHING);
            editsIn.remove(path);
            return;
        } else if (isAnotherSkys(path, job)) {
            assertThat(job.overwrite).isNotEqualTo(Overwrite.OWN_FILES);
            assertThat(String.join("\n", warnings)).contains('"' + owners.get(path).sky + '"');
            seen.add("replaced another sky");
        }
        // Import settings follow their picture into another format.
        String heir = after.containsKey(path)
                ? path
                : path.replaceFirst(
                        "\\.\\w+(\\.\\w+)$", "." + job.target.format().key() + "$1");
        if (!edits.isEmpty()) {
            assertThat(after.get(heir)).as("the edits in %s", path).contains(edits);
            editsIn.put(heir, editsIn.remove(path));
            seen.add("merged");
        }
    }

    private void learn(Job job, Set<String> written, Map<String, String> before, Map<String, String> after) {
        owners.keySet().retainAll(after.keySet());
        after.forEach((path, content) -> {
            if (!path.equals(MANIFEST)
                    && (!content.equals(before.get(path)) || (written.contains(path) && !path.matches(SHARED_NAME)))) {
                owners.put(path, job.owner());
            }
        });
        pictures.put(
                List.of(job.scene.name(), job.target.preset()),
                written.stream()
                        .filter(path -> path.endsWith("." + job.target.format().key()) && !path.matches(SHARED_NAME))
                        .collect(Collectors.toSet()));
    }

    private void assertRenewed(Job job, Map<String, String> alone, Map<String, String> after) {
        Set<String> own = pictures.get(List.of(job.scene.name(), job.target.preset()));
        own.forEach(path -> assertThat(after.get(path)).as(path).isEqualTo(alone.get(path)));
        assertThat(after.keySet())
                .as("stale pictures")
                .filteredOn(path -> job.owner().equals(owners.get(path))
                        && path.matches(".*\\.(png|jpg|tga|hdr|exr|vtf)")
                        && !path.matches(SHARED_NAME))
                .allMatch(path -> own.contains(path) || isUsers(path));
        after.forEach((path, text) -> {
            if (alone.containsKey(path) && path.endsWith(".tres") && !text.startsWith("the user's")) {
                assertThat(text).as("the Environment names its picture").contains(own);
            }
        });
    }

    private void assertEachWholeSkyImports(Map<String, String> files) {
        Map<String, List<Set<String>>> whole = new HashMap<>();
        Set<String> damaged = new HashSet<>();
        pictures.forEach((bundle, paths) -> {
            Owner owner = new Owner(bundle.get(0), bundle.get(1));
            if (paths.stream().allMatch(path -> files.containsKey(path) && owner.equals(owners.get(path)))) {
                whole.computeIfAbsent(owner.sky, sky -> new ArrayList<>()).add(paths);
            }
            if (paths.stream().anyMatch(this::isUsers)) {
                damaged.add(owner.sky);
            }
        });
        whole.keySet().removeAll(damaged);
        whole.forEach((sky, candidates) -> {
            Scene imported = new Importer(new SourceFiles(), new ImportOptions("", false, sky, ReadingSettings.DETECT))
                    .open(List.of(place), Progress.NONE)
                    .scene();
            assertThat(imported.sky().files().stream()
                            .map(file -> place.relativize(file).toString().replace('\\', '/'))
                            .collect(Collectors.toSet()))
                    .isIn(candidates);
        });
        if (whole.size() > 1) {
            seen.add("shared");
        }
    }
}
