package dev.skywright.importer;

import dev.skywright.bundle.Listing;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.Keyed;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Cell;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads one of our own bundles by its manifest, which undoes whatever its preset did. */
final class BundleReader {
    private BundleReader() {}

    /** The skies in a bundle's folder or zip, or beside its manifest, in the order of their names. */
    static List<FoundSky> read(Path input) {
        boolean holder = Files.isDirectory(input) || Zips.isZip(input);
        Path file = holder ? input.resolve(ManifestFile.NAME) : input;
        if (!file.endsWith(ManifestFile.NAME) || !InputFile.exists(file)) {
            return List.of();
        }
        if (Files.exists(file.resolveSibling(ManifestFile.PENDING))) {
            throw new SkywrightException(
                    input, "mixes old and new files, as an export into it has not finished. Export into it again.");
        }
        List<Listing> listings = ManifestFile.read(InputFile.of(file));
        Map<String, FoundSky> skies = new TreeMap<>();
        for (Listing listing : listings) {
            // A sky whose pictures were replaced or deleted is gone, unless it is the only one: then that is the error.
            if (listing instanceof Manifest manifest && (listings.size() == 1 || isWhole(manifest, file))) {
                skies.putIfAbsent(manifest.name(), skyOf(manifest, file));
            }
        }
        return List.copyOf(skies.values());
    }

    /** Whether a folder, on the disk or in a zip, has one of our manifests. A damaged one counts. */
    static boolean isBundle(Path folder) {
        try {
            return !read(folder.resolve(ManifestFile.NAME)).isEmpty();
        } catch (SkywrightException damaged) {
            return true;
        }
    }

    private static boolean isWhole(Manifest manifest, Path file) {
        List<Manifest.Entry> pictures = manifest.skyPictures();
        boolean sixFiles = pictures.stream().anyMatch(entry -> entry.face() != null);
        return pictures.size() == (sixFiles ? Face.ALL.size() : 1)
                && pictures.stream().allMatch(entry -> InputFile.exists(file.resolveSibling(entry.path())));
    }

    private static FoundSky skyOf(Manifest manifest, Path file) {
        ImageSource source = ImageSource.DEFAULT;
        for (Manifest.Entry entry : manifest.skyPictures()) {
            source = unpacked(add(source, manifest, entry, file.resolveSibling(entry.path())), entry.encoding());
        }
        String reason = "It is a bundle of the " + manifest.preset() + " preset, read by its manifest.";
        return new FoundSky(
                manifest.name(),
                manifest.layout().key(),
                source,
                0.0 - manifest.yaw(),
                true,
                List.of(reason),
                List.of());
    }

    /** All pictures of a bundle are encoded alike. */
    private static ImageSource unpacked(ImageSource source, Manifest.@Nullable Encoding encoding) {
        return encoding == null
                ? source
                : source.decodedBy(picture -> picture.decoding()
                        .withAlpha(encoding.alpha())
                        .withRange(encoding.range())
                        .withGamma(encoding.gamma()));
    }

    private static ImageSource add(ImageSource source, Manifest manifest, Manifest.Entry entry, Path file) {
        if (entry.face() != null && entry.transform() != null) {
            return source.withSlot(entry.transform().of(entry.face()), FaceImage.of(file));
        }
        if (entry.cells() == null) {
            return ImageSource.of(Panorama.of(
                    file,
                    Keyed.find(PanoramaKind.values(), manifest.layout().key()).orElse(PanoramaKind.EQUIRECT)));
        }
        ImageSource result = source;
        for (Manifest.Cell cell : entry.cells()) {
            FaceImage image = manifest.layout()
                    .grid()
                    .map(grid -> FaceImage.of(file)
                            .withCell(new Cell(
                                    Math.floorMod(cell.column(), grid.columns()),
                                    Math.floorMod(cell.row(), grid.rows()),
                                    grid.columns(),
                                    grid.rows())))
                    .orElse(FaceImage.of(file).withStored(Face.ALL.get(Math.floorMod(cell.column(), 6))));
            result = result.withSlot(cell.transform().of(cell.face()), image);
        }
        return result;
    }
}
