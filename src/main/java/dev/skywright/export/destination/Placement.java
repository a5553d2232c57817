package dev.skywright.export.destination;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Identity;
import dev.skywright.bundle.Listing;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.bundle.Names;
import dev.skywright.preset.Presets;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fits a bundle into a destination that earlier exports have written to. It keeps the file names and engine IDs that the
 * sky had there, and stays clear of the README and folders of the other skies.
 */
public final class Placement {
    private static final int LONGEST_SIDECAR = 1 << 22;
    /** Merging programs line by line could break them, so an edit of one stops the export. */
    private static final Pattern SCRIPT = Pattern.compile(".*\\.(md|shader|lua|py|html|js|gd|cs)");

    private final Destination destination;
    private final Ownership ownership;
    private final List<Listing> listings;
    private final String sky;
    private final String preset;

    public Placement(Destination destination, Ownership ownership, String sky, String preset) {
        this.destination = destination;
        this.ownership = ownership;
        this.sky = sky;
        this.preset = preset;
        listings = destination.listings();
    }

    private Stream<Listing> own() {
        return listings.stream().filter(listing -> listing.isOf(sky, preset));
    }

    /**
     * A name that all skies would use, such as README.md or ibl/, with a suffix if another export needs the plain one.
     *
     * @param pictures the new bundle's. An export that loses its pictures to them needs none of its names
     */
    public String freeName(String stem, String ending, String id, List<String> pictures) {
        List<String> names = Stream.of("", "_" + id, "_" + id + "_" + preset.replace('-', '_'))
                .map(suffix -> stem + suffix + ending)
                .toList();
        return names.stream()
                .filter(name -> own().anyMatch(listing -> uses(listing, name)))
                .findFirst()
                .or(() -> names.stream().filter(name -> isFree(name, pictures)).findFirst())
                .orElse(names.get(0));
    }

    private boolean isFree(String name, List<String> pictures) {
        List<Listing> users =
                listings.stream().filter(listing -> uses(listing, name)).toList();
        if (users.isEmpty()) {
            return name.endsWith("/") || !destination.isTaken(name);
        }
        return users.stream()
                .allMatch(listing -> !hasPictures(listing)
                        || listing.files().stream().anyMatch(entry -> pictures.contains(entry.path())));
    }

    private boolean hasPictures(Listing listing) {
        return (listing instanceof Manifest bundle ? bundle.skyPictures().stream() : listing.filesInside())
                .anyMatch(entry -> destination.find(entry.path()).isPresent());
    }

    private static boolean uses(Listing listing, String name) {
        return listing.files().stream().anyMatch(entry -> entry.path().startsWith(name));
    }

    /** A bundle at the top of the destination. See {@link #inFolder} for the fingerprint. */
    public Bundle atTop(Bundle planned, Supplier<String> fingerprint) {
        Bundle bundle = inFolder("", planned, fingerprint);
        String lighting = freeName(Names.LIGHTING, "/", bundle.id(), bundle.pictures());
        return bundle.withNames(new Names(
                bundle.id(),
                lighting.substring(0, lighting.length() - 1),
                freeName("README", ".md", bundle.id(), bundle.pictures())));
    }

    /**
     * The bundle with the id and the engine IDs that it had in a folder.
     *
     * @param folder empty, or that of one hour with its slash
     * @param fingerprint gives new engine IDs, as {@link Identity} says
     */
    public Bundle inFolder(String folder, Bundle planned, Supplier<String> fingerprint) {
        Optional<Manifest> earlier = ownManifest(folder);
        return planned.withNames(Names.of(earlier.flatMap(Placement::idIn).orElse(planned.id())))
                .withIdentity(new Identity(fingerprint, path -> read(folder + earlierPath(folder, path, planned))));
    }

    private Optional<Manifest> ownManifest(String folder) {
        return own().flatMap(listing -> manifestOf(listing, folder).stream()).findFirst();
    }

    private Optional<Manifest> manifestOf(Listing listing, String folder) {
        Stream<Listing> candidates = folder.isEmpty() || !uses(listing, folder)
                ? Stream.of(listing).filter(any -> folder.isEmpty())
                : destination.find(folder + ManifestFile.NAME).map(ManifestFile::read).orElse(List.of()).stream();
        return candidates
                .filter(Manifest.class::isInstance)
                .map(Manifest.class::cast)
                .findFirst();
    }

    private static Optional<String> idIn(Manifest manifest) {
        return Presets.find(manifest.preset())
                .flatMap(preset ->
                        manifest.skyPictures().stream().findFirst().flatMap(picture -> preset.idIn(picture.path())));
    }

    private Optional<String> read(String path) {
        return destination.find(path).map(file -> new String(file.head(LONGEST_SIDECAR), StandardCharsets.UTF_8));
    }

    /** Where a picture changes its format, the import settings of the earlier one, such as sky.png.meta, pass to it. */
    private String earlierPath(String folder, String path, Bundle bundle) {
        String inNewFormat = "." + bundle.format().key() + ".";
        return ownManifest(folder)
                .filter(earlier -> path.contains(inNewFormat) && !destination.isTaken(folder + path))
                .map(earlier ->
                        path.replace(inNewFormat, "." + earlier.fileFormat().key() + "."))
                .filter(old -> ownership.wouldBeGone(folder + Ownership.withoutExtension(old)))
                .orElse(path);
    }

    /** Of text files that are the same in every export of a sky, those in which edits are kept. */
    public static Map<String, Sidecar> constantSidecars(Map<String, String> texts) {
        Map<String, Sidecar> sidecars = new HashMap<>();
        texts.forEach((path, text) -> {
            if (!SCRIPT.matcher(path).matches()) {
                sidecars.put(path, new Sidecar(text, path, text, Map.of()));
            }
        });
        return sidecars;
    }

    /** The paths of the bundle's text files in which edits are merged. */
    public static Set<String> mergeable(String folder, Bundle bundle) {
        return bundle.withIdentity(Identity.NONE).sidecars().files().keySet().stream()
                .filter(path -> !SCRIPT.matcher(path).matches())
                .map(path -> folder + path)
                .collect(Collectors.toSet());
    }

    /** Those files, each with what its earlier export generated. */
    public Map<String, Sidecar> sidecars(String folder, Bundle bundle) {
        Map<Listing, Map<String, String>> regenerated = new HashMap<>();
        Map<String, String> renamed = renamedPictures(folder, bundle);
        Map<String, Sidecar> sidecars = new HashMap<>();
        bundle.sidecars().files().forEach((path, text) -> {
            if (!SCRIPT.matcher(path).matches()) {
                String earlierPath = earlierPath(folder, path, bundle);
                String earlierText = listings.stream()
                        .filter(listing -> listing.files().stream()
                                .anyMatch(entry -> entry.path().equals(folder + earlierPath)))
                        .findFirst()
                        .map(owner -> regenerated
                                .computeIfAbsent(owner, unseen -> regenerate(owner, folder))
                                .get(earlierPath))
                        .orElse(text);
                sidecars.put(folder + path, new Sidecar(text, folder + earlierPath, earlierText, renamed));
            }
        });
        return sidecars;
    }

    private Map<String, String> renamedPictures(String folder, Bundle bundle) {
        return ownManifest(folder).filter(earlier -> earlier.fileFormat() != bundle.format()).stream()
                .flatMap(earlier -> earlier.files().stream())
                .filter(entry -> entry.width() != null)
                .map(entry -> entry.path().replaceFirst(".*/", ""))
                .distinct()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Ownership.withoutExtension(name) + "."
                                + bundle.format().key()));
    }

    /** Sidecars are a function of the bundle, which its manifest describes, so their earlier text need not be stored. */
    private Map<String, String> regenerate(Listing owner, String folder) {
        return manifestOf(owner, folder)
                .flatMap(manifest -> Presets.find(manifest.preset())
                        .flatMap(itsPreset -> Bundle.describedBy(
                                manifest, itsPreset, idIn(manifest).orElse(Names.idOf(manifest.name(), "")))))
                .map(bundle -> bundle.withIdentity(new Identity(() -> "", path -> read(folder + path)))
                        .sidecars()
                        .files())
                .orElse(Map.of());
    }
}
