package dev.skywright.importer;

import dev.skywright.core.Lazy;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.importer.SkyFinder.Candidate;
import dev.skywright.importer.alpha.BlankSky;
import dev.skywright.importer.names.FaceCopies;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.project.Declarations;
import dev.skywright.importer.project.Declarations.Entry;
import dev.skywright.importer.project.Declarations.Project;
import dev.skywright.importer.project.DeclaredSky;
import dev.skywright.importer.project.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The skies among some inputs. What a project declares comes first, and {@link SkyFinder} guesses at the rest. A
 * project's other pictures are its textures, unless their names or paths speak of a sky.
 */
final class SkySearch {
    private final SkyFinder finder;
    private final List<Path> inputs;
    private final Set<Path> named;
    private final Declarations declarations;
    private final Map<Path, Project> projects = new HashMap<>();
    private final Set<Path> declaredPictures = new HashSet<>();
    private final Map<Path, Boolean> bundleFolders = new HashMap<>();
    private final List<Entry> declared;
    private final Supplier<List<Path>> images = Lazy.of(this::findImages);

    /** A sky with the inputs and the value of --sky that open it alone. */
    private record Part(Candidate candidate, List<Path> inputs, String sky, Path file) {}

    SkySearch(SkyFinder finder, List<Path> given) {
        this.finder = finder;
        inputs = given.stream().map(input -> input.toAbsolutePath().normalize()).toList();
        named = Set.copyOf(inputs);
        declarations = Declarations.among(inputs, finder.options().convention());
        // With --from, the user says how a picture lies, so no declaration is looked up for it.
        boolean asked = !finder.options().from().isEmpty();
        boolean besideExports = declarations.pictures().stream()
                .anyMatch(file -> exportAround(file).isEmpty());
        declared = declarations.skies().stream()
                // A bundle in a subfolder is an earlier export, unless it is all there is or a project has taken it in.
                .filter(entry -> !besideExports
                        || exportAround(entry.sky().file())
                                .filter(entry.project().root()::startsWith)
                                .isEmpty())
                .filter(entry -> entry.given() || !asked)
                .filter(entry -> named.contains(entry.sky().file())
                        || !entry.sky().pictures().stream().allMatch(this::isLightingMap))
                .toList();
        declared.forEach(entry -> declaredPictures.addAll(entry.sky().pictures()));
        declarations.projects().forEach(project -> projects.put(project.root(), project));
    }

    private boolean isLightingMap(Path picture) {
        return !named.contains(picture) && Inputs.isLightingMap(picture);
    }

    /** The bundle that holds a file, if it is a subfolder of an input. */
    private Optional<Path> exportAround(Path file) {
        List<Path> folders =
                Stream.iterate(file, Objects::nonNull, Path::getParent).toList();
        return folders.stream().noneMatch(named::contains)
                ? Optional.empty()
                : folders.stream()
                        .takeWhile(folder -> !named.contains(folder))
                        .skip(1)
                        .filter(folder -> bundleFolders.computeIfAbsent(folder, BundleReader::isBundle))
                        .findFirst();
    }

    boolean declaresSkies() {
        return !declared.isEmpty();
    }

    /** Whether a folder lies in a project that declares skies. */
    boolean isInProject(Path folder) {
        return declared.stream()
                .anyMatch(entry -> folder.startsWith(entry.project().root()));
    }

    /** The pictures among the inputs. */
    List<Path> images() {
        return images.get();
    }

    private List<Path> findImages() {
        List<Path> found = isGuidedByProjects()
                ? declarations.pictures().stream()
                        .filter(file -> declaredPictures.contains(file)
                                || (!isLightingMap(file) && exportAround(file).isEmpty()))
                        .toList()
                : Inputs.images(inputs);
        return FaceCopies.dropFrom(found).stream()
                .filter(file -> named.contains(file) || !leavesItsProject(file))
                .toList();
    }

    private boolean isGuidedByProjects() {
        return declaresSkies()
                || declarations.problems().stream()
                        .anyMatch(problem -> declarations.pictures().isEmpty()
                                || projectOf(problem.file())
                                        .filter(project -> !project.loadsUndeclaredSkies())
                                        .isPresent());
    }

    private boolean leavesItsProject(Path file) {
        return Files.isSymbolicLink(file)
                && projectOf(file)
                        .filter(project -> !AtomicFiles.real(file).startsWith(AtomicFiles.real(project.root())))
                        .isPresent();
    }

    private Optional<Project> projectOf(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .flatMap(folder -> Stream.ofNullable(projects.get(folder)))
                .findFirst();
    }

    /** The skies that the user may mean. If there is only one, it opens unasked. */
    List<Candidate> likely() {
        if (!isGuidedByProjects()) {
            return orProblem(() -> finder.find(images(), named));
        }
        List<Entry> leading = leading();
        List<Part> others = undeclared(declaresSkies());
        if (leading.size() != 1 || others.stream().anyMatch(other -> named.contains(other.file()))) {
            return declaresSkies() ? all() : orProblem(() -> candidates(others));
        }
        Entry lead = firstThatShows(leading.get(0));
        List<String> reasons = declared.stream()
                .filter(entry -> !entry.equals(lead))
                .map(entry -> "It has a variant, which --sky \"" + entry.sky().name() + "\" takes instead.")
                .toList();
        Candidate sky = part(lead, reasons).candidate().warning(damageWarning());
        if (others.isEmpty()) {
            return List.of(sky);
        }
        String rivals = SkyChoices.someOf(new SkyChoices(finder, inputs.get(0)).describe(candidates(others)));
        return List.of(sky.warning(List.of(
                "Beside the declared sky " + sky.name() + ", the input holds " + rivals + ". --sky NAME opens one.")));
    }

    /** A sky that is black gives way to its first variant that is not, unless the user named one of its files. */
    private Entry firstThatShows(Entry lead) {
        List<Entry> variants = declared.stream()
                .filter(entry -> entry.sky().alternative()
                        && entry.sky().file().equals(lead.sky().file()))
                .toList();
        if (variants.isEmpty()
                || named.stream().anyMatch(file -> Declarations.mayDeclare(file) || declaredPictures.contains(file))) {
            return lead;
        }
        return Stream.concat(Stream.of(lead), variants.stream())
                .filter(entry -> !BlankSky.showsNothing(
                        entry.sky().stack().layers(finder.sources(), any -> {}), finder.sources()))
                .findFirst()
                .orElse(lead);
    }

    /** Of the skies that show a picture that the user named, the first leads. */
    private List<Entry> leading() {
        List<Entry> ranked = declared.stream()
                .sorted(Comparator.comparing(entry -> entry.sky().alternative()))
                .toList();
        Set<Path> shown = new HashSet<>();
        List<Entry> leading = ranked.stream()
                .filter(entry -> entry.given()
                        ? !entry.sky().alternative()
                        : shown.addAll(entry.sky().pictures().stream()
                                .filter(named::contains)
                                .toList()))
                .toList();
        return leading.isEmpty()
                ? ranked.stream().filter(entry -> !entry.sky().alternative()).toList()
                : leading;
    }

    /** Every sky, in the order of the numbers that --sky takes. */
    List<Candidate> all() {
        return declaresSkies() ? candidates(parts()) : likely();
    }

    /** Every sky of a project for a batch, but for those that were exported to {@code output}. */
    List<SkyList.Entry> entries(Path output) {
        ImportOptions options = finder.options();
        Predicate<Path> wanted =
                file -> !file.startsWith(output) || inputs.get(0).startsWith(output);
        Stream<SkyList.Entry> skies = parts().stream()
                .filter(part -> wanted.test(part.file()))
                .map(part -> new SkyList.Entry(
                        part.candidate().name(),
                        part.inputs(),
                        new ImportOptions(options.from(), options.arrange(), part.sky(), options.settings()),
                        true));
        // Opening a damaged declaration reports it as a failed sky.
        Stream<SkyList.Entry> damaged = declarations.problems().stream()
                .filter(Problem::damage)
                .map(Problem::file)
                .filter(wanted)
                .distinct()
                .map(file -> new SkyList.Entry(FileNames.stem(file), List.of(file), options, true));
        return Stream.concat(skies, damaged).toList();
    }

    private List<Part> parts() {
        return Stream.concat(declared.stream().map(entry -> part(entry, List.of())), undeclared(false).stream())
                .toList();
    }

    private static List<Candidate> candidates(List<Part> parts) {
        return parts.stream().map(Part::candidate).toList();
    }

    /** At most one warning, of the declared skies that could not be read. */
    private List<String> damageWarning() {
        List<Problem> damaged =
                declarations.problems().stream().filter(Problem::damage).toList();
        List<String> files = damaged.stream()
                .map(Problem::file)
                .distinct()
                .map(FileNames::name)
                .toList();
        return files.size() < 2
                ? damaged.stream().limit(1).map(Problem::text).toList()
                : List.of(
                        "The skies in " + SkyChoices.someOf(files) + " could not be read. Give one alone to see why.");
    }

    /** With no declared sky, a declaring file's problem is the error, or else a warning on the guess. */
    private List<Candidate> orProblem(Supplier<List<Candidate>> guess) {
        List<String> problems = declarations.problems().stream()
                .sorted(Comparator.comparing(problem -> !problem.damage()))
                .map(Problem::text)
                .toList();
        if (problems.isEmpty()) {
            return guess.get();
        }
        List<Candidate> found = images().isEmpty() ? List.of() : guess.get();
        if (found.isEmpty()) {
            throw new SkywrightException(problems.get(0));
        }
        return found.stream().map(sky -> sky.warning(damageWarning())).toList();
    }

    private Part part(Entry entry, List<String> reasons) {
        DeclaredSky sky = entry.sky();
        Path root = entry.project().root();
        String label = FileNames.name(root) + "/"
                + root.relativize(sky.file()).toString().replace('\\', '/') + " (" + sky.name() + ")";
        Candidate candidate = new Candidate(sky.name(), label, List.copyOf(sky.pictures()), progress -> {
            FoundSky found = new DeclaredReader(finder).read(sky, progress);
            return found.with(found.source(), reasons, List.of());
        });
        return new Part(candidate, List.of(entry.project().marked() ? sky.file() : root), label, sky.file());
    }

    /** The skies that no file declares. With {@code onlyRivals}, those as likely to be meant as a declared one. */
    private List<Part> undeclared(boolean onlyRivals) {
        List<Path> rest = images().stream()
                .filter(file -> !declaredPictures.contains(file))
                .toList();
        if (rest.isEmpty()) {
            return List.of();
        }
        boolean projectGiven = declared.stream().anyMatch(Entry::given) || !declaresSkies();
        Predicate<Path> texture = file -> projectGiven && !named.contains(file) && isTexture(file);
        boolean few = rest.size() <= SkyFinder.MOST_TO_DECODE;
        SkySurvey survey = new SkySurvey(finder, images());
        List<List<Path>> groups = new ArrayList<>();
        Set<Path> loose = new LinkedHashSet<>(rest);
        for (FaceNames.FaceSet set : FaceNames.find(rest)) {
            List<Path> faces = List.copyOf(set.files().values());
            // Whole skies may be numbered as faces are.
            if (!(few || survey.isSky(set)) || !new FacesOrSkies(finder).areFaces(set)) {
                continue;
            }
            faces.forEach(loose::remove);
            boolean rival = !texture.test(faces.get(0))
                    || projectOf(faces.get(0))
                            .filter(Project::loadsUndeclaredSkies)
                            .isPresent();
            if (rival || !onlyRivals) {
                groups.add(faces);
            }
        }
        loose.removeIf(file -> onlyRivals && texture.test(file));
        wholeSkies(loose, survey, file -> few && !(declaresSkies() && texture.test(file)))
                .forEach(file -> groups.add(List.of(file)));
        return groups.stream()
                .flatMap(group -> finder.find(group, Set.copyOf(group)).stream()
                        .limit(1)
                        .map(sky -> new Part(sky, group, "", group.get(0))))
                .toList();
    }

    /** A picture that is named or {@code trusted} needs only to be recognised, and the others must pass the survey. */
    private List<Path> wholeSkies(Set<Path> loose, SkySurvey survey, Predicate<Path> trusted) {
        List<Path> pictures = loose.stream()
                .filter(file -> named.contains(file) || !Previews.isSuspect(file))
                .toList();
        Set<Path> surveyed = Set.copyOf(survey.wholeSkies(pictures));
        return pictures.stream()
                .filter(file -> surveyed.contains(file)
                        || ((named.contains(file) || trusted.test(file)) && finder.isClearlyWhole(file)))
                .toList();
    }

    private boolean isTexture(Path file) {
        return projectOf(file)
                .filter(project ->
                        project.marked() || InputFile.exists(file.resolveSibling(FileNames.name(file) + ".meta")))
                .isPresent();
    }
}
