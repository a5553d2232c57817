package dev.skywright.importer;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.importer.alpha.BlankSky;
import dev.skywright.importer.pack.SourceSky;
import dev.skywright.importer.project.DeclaredSky;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Cell;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.picture.Region;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decodes a declared sky's pictures and makes its layers. */
record DeclaredReader(SkyFinder finder) {
    FoundSky read(DeclaredSky sky, Progress progress) {
        SourceFiles sources = finder.sources();
        List<String> warnings = new ArrayList<>();
        List<Layer> layers = sky.stack().layers(sources, warnings::add).stream()
                .map(layer -> layer.withSource(
                        finder.options().settings().heal()
                                ? ((ImageSource) layer.source()).withHeal(ImageSource.USUAL_HEAL)
                                : layer.source()))
                .toList();
        List<Picture> shown = Sky.DEFAULT.withLayers(layers).visiblePictures();
        List<Path> files = shown.stream().map(Picture::file).distinct().toList();
        Parallel.map(files, progress, file -> sources.read(file, Decoding.DEFAULT, progress.silent()));
        if (!finder.options().from().isEmpty() && !SourceSky.isMaterial(sky.file())) {
            return asAsked(sky, files, progress);
        }
        ImageSource source = (ImageSource) layers.get(FoundSky.mainOf(layers)).source();
        if (layers.size() > 1 && BlankSky.showsNothing(layers, sources)) {
            warnings.add(sky.name() + " is black all over. `skywright inspect` lists its variants, which --sky takes.");
        }
        Panorama panorama = source.panorama();
        if (panorama != null
                && panorama.kind() == PanoramaKind.EQUIRECT
                && panorama.region().equals(Region.DEFAULT)) {
            warnings.addAll(edgeWarnings(panorama.file()));
        }
        return new FoundSky(sky.name(), layoutOf(source), source, 0, true, sky.reasons(), warnings, List.of(), layers);
    }

    /** --from overrules the declaration, which then only picks the pictures. */
    private FoundSky asAsked(DeclaredSky sky, List<Path> files, Progress progress) {
        List<SkyFinder.Candidate> found = finder.find(files, Set.copyOf(files));
        if (found.size() != 1) {
            throw new SkywrightException(sky.file(), "already declares the layout of its pictures. Leave out --from.");
        }
        return found.get(0).read().apply(progress);
    }

    /** A declaration settles the layout, but the panorama may still have a seam or a pinched pole. */
    private List<String> edgeWarnings(Path file) {
        ImportOptions equirect = new ImportOptions(
                PanoramaKind.EQUIRECT.key(), false, "", finder.options().settings());
        return new WholeSkyReader(file, finder.sources(), finder.borders(), equirect)
                .read().warnings().stream()
                        .filter(warning -> warning.contains("--heal"))
                        .toList();
    }

    private static String layoutOf(ImageSource source) {
        Panorama panorama = source.panorama();
        if (panorama != null) {
            return panorama.kind().key();
        }
        FaceImage face = source.faces().values().iterator().next();
        Cell cell = face.cell();
        if (cell == null) {
            return face.stored() == null ? Layout.FACES.key() : "container";
        }
        return Stream.of(Layout.values())
                .filter(layout -> layout.grid()
                        .filter(grid -> grid.columns() == cell.columns() && grid.rows() == cell.rows())
                        .isPresent())
                .findFirst()
                .orElseThrow()
                .key();
    }
}
