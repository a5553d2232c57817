package dev.skywright.importer.pack;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.core.io.Zips;
import dev.skywright.image.Image;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.layout.Convention;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the skies in a game's pack from its other textures, whose names often look like those of faces. */
public final class GamePack {
    /** Zips under other names: id Tech 3 and 4, and Minecraft's Bedrock edition. */
    public static final Set<String> EXTENSIONS = Set.of("pk3", "pk4", "mcpack", "mcaddon", "mcworld");

    private static final Pattern SKY_PLACE = Pattern.compile(
            "sky|skies|cubemap|panorama|(^|[/\\\\])env(ironment|maps?)?[/\\\\]", Pattern.CASE_INSENSITIVE);
    /** Blocks and icons are smaller than this. */
    private static final int SMALLEST_FACE = 128;

    private static final int MOST_BAD_SEAMS = 2;

    private final Path root;
    private final SourceFiles sources;
    private final FaceBorders borders;

    public GamePack(List<Path> images, SourceFiles sources, FaceBorders borders) {
        this.sources = sources;
        this.borders = borders;
        Path shared = AtomicFiles.folderOf(images.get(0));
        for (Path image : images) {
            while (!image.startsWith(shared) && shared.getParent() != null) {
                shared = shared.getParent();
            }
        }
        root = shared;
    }

    /** The name of the folder or archive that holds a file. */
    public static String folderName(Path file) {
        return FileNames.name(AtomicFiles.folderOf(file))
                .replaceFirst("(?i)\\.(zip|" + String.join("|", EXTENSIONS) + ")$", "");
    }

    /** Whether the files lie in an archive with one of the {@link #EXTENSIONS}. */
    public boolean isArchive() {
        return Zips.around(root.resolve("entry"))
                .filter(zip -> EXTENSIONS.contains(FileNames.extension(zip)))
                .isPresent();
    }

    /** Whether the file's path within the pack speaks of a sky. */
    public boolean isInSkyPlace(Path file) {
        return file.startsWith(root)
                && SKY_PLACE.matcher(root.relativize(file).toString()).find();
    }

    /** A set counts by where it lies, or else by faces of a fair size that meet. */
    public boolean isSky(FaceNames.FaceSet set) {
        Path first = set.files().values().iterator().next();

        // Frames of an animation count on past six.
        if (!set.family().isMeaningful() && InputFile.exists(seventh(set))) {
            return false;
        }
        if (isInSkyPlace(first)) {
            return true;
        }
        try {
            Image picture = sources.read(first).image();
            return picture.width() >= SMALLEST_FACE
                    && picture.width() == picture.height()
                    && set.family().readings().stream().anyMatch(reading -> meets(set, reading));
        } catch (SkywrightException unreadable) {
            return false;
        }
    }

    /** The file that would follow the last of six that are numbered. */
    private static Path seventh(FaceNames.FaceSet set) {
        List<Path> files = List.copyOf(set.files().values());
        char[] name = FileNames.name(files.get(5)).toCharArray();
        int digit = Arrays.mismatch(name, FileNames.name(files.get(4)).toCharArray());
        if (digit >= 0 && digit < name.length && Character.isDigit(name[digit])) {
            name[digit]++;
        }
        return files.get(5).resolveSibling(new String(name));
    }

    private boolean meets(FaceNames.FaceSet set, Convention reading) {
        ImageSource source = ImageSource.DEFAULT;
        for (Map.Entry<Integer, Path> file : set.files().entrySet()) {
            source = source.withSlot(reading.slots().get(file.getKey()), FaceImage.of(file.getValue()));
        }
        return borders.seams(source).bad().size() <= MOST_BAD_SEAMS;
    }
}
