package dev.skywright.importer.project;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.importer.pack.GamePack;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.importer.pack.SourceSky;
import dev.skywright.layout.Convention;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Valve's Source engine: six materials to a sky, which {@link SourceSky} reads. */
final class SourceReader implements EngineReader {
    private final ProjectFiles files;
    private List<Path> pictures = List.of();
    private Convention convention = SourceSky.CONVENTION;

    SourceReader(ProjectFiles files) {
        this.files = files;
    }

    /** A material names up to three textures, and the user chooses among them by giving one. */
    void given(List<Path> givenPictures, Optional<Convention> facesAs) {
        pictures = givenPictures;
        convention = facesAs.orElse(SourceSky.CONVENTION);
    }

    @Override
    public boolean reads(Path file) {
        return SourceSky.isMaterial(file);
    }

    @Override
    public List<DeclaredSky> read(List<Path> materials, Consumer<Problem> problems) {
        List<Path> given = Stream.concat(materials.stream(), pictures.stream()).toList();
        List<SourceSky> all = SourceSky.among(given, files);
        List<SourceSky> usable = all.stream().filter(SourceSky::isUsable).toList();
        if (usable.isEmpty()) {
            all.forEach(sky -> problems.accept(new Problem(
                    sky.firstMaterial(),
                    sky.failures().get(0) + " Give the sky's materials together with their textures.",
                    true)));
        }
        if (all.isEmpty() && !materials.isEmpty()) {
            problems.accept(new Problem(
                    materials.get(0),
                    materials.get(0)
                            + ": is not part of a sky. A Source sky has materials whose names end in rt, lf, up, dn, ft and bk.",
                    false));
        }
        return usable.stream()
                .map(sky -> declared(sky).withAlternative(usable.size() == 2 && isLdrTwin(sky, usable)))
                .toList();
    }

    private static boolean isLdrTwin(SourceSky sky, List<SourceSky> pair) {
        return pair.stream().anyMatch(other -> other.isHdrTwinOf(sky));
    }

    private DeclaredSky declared(SourceSky sky) {
        Path first = sky.firstMaterial();
        Set<Path> owned = new HashSet<>(sky.textures());
        pictures.stream().filter(sky::owns).forEach(owned::add);
        Convention placing = convention;
        return new DeclaredSky(
                sky.name().isEmpty() ? GamePack.folderName(first) : sky.name(),
                first,
                owned,
                "It is a Source sky, read through the " + sky.parameters() + " of its materials.",
                (sources, warnings) -> List.of(sky.tint(sources, warnings)
                        .applyTo(DeclaredLayers.of(first, sky.place(placing, sources, warnings)))));
    }

    @Override
    public Optional<Path> projectOf(Path file) {
        return Optional.of(AtomicFiles.folderOf(file));
    }

    /** {@link SourceSky#among} looks beside the textures itself. */
    @Override
    public List<Path> foldersDeclaring(Path picture) {
        return List.of();
    }

    @Override
    public boolean loadsUndeclaredSkies() {
        return true;
    }
}
