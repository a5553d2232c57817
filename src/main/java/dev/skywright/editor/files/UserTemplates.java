package dev.skywright.editor.files;

import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Folders;
import dev.skywright.core.io.PortableNames;
import dev.skywright.editor.preview.Thumbnails;
import dev.skywright.export.ProjectCollector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The templates that the user has saved: each is a collected project in the state folder, with a thumbnail.
 *
 * <p>A scene that was started from one reads that template's pictures. So removing or replacing a template leaves its
 * pictures where they are.
 */
public record UserTemplates(Path stateFolder, SkyBaker baker, AssetLoader assets) {
    private static final String THUMBNAIL = "thumbnail.png";

    /** One saved template. */
    record Saved(String name, Path folder) {
        Path sceneFile() {
            return folder.resolve(SceneFile.USUAL_NAME);
        }
    }

    private Path root() {
        return stateFolder.resolve("templates");
    }

    /** By name. A template is named after its folder, so that listing them reads no scene. */
    List<Saved> all() {
        return Folders.list(root()).stream()
                .map(folder -> new Saved(FileNames.name(folder), folder))
                .filter(saved -> Files.isRegularFile(saved.sceneFile()))
                .sorted(Comparator.comparing(Saved::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    Saved named(String name) {
        Path folder =
                PortableNames.find(root().resolve(PortableNames.of(name.strip()).replaceFirst("^\\.", "_")));
        return new Saved(FileNames.name(folder), folder);
    }

    void save(Scene scene, Saved saved, Progress progress) {
        Image thumbnail = Thumbnails.of(baker, scene, progress.between(0, 0.6));
        ProjectCollector.intoNewProject(
                scene.withName(saved.name).withExports(List.of()),
                saved.folder,
                assets::filesOf,
                progress.between(0.6, 1));
        AtomicFiles.write(saved.folder.resolve(THUMBNAIL), out -> PngEncoder.write(thumbnail, out, Progress.NONE));
    }

    /** One whose picture was lost is grey. */
    Image thumbnail(Saved saved) {
        try {
            return new SourceFiles()
                    .read(saved.folder.resolve(THUMBNAIL))
                    .image()
                    .convert(PixelFormat.SRGB8);
        } catch (SkywrightException lost) {
            return Image.filled(Thumbnails.WIDTH, Thumbnails.HEIGHT, PixelFormat.SRGB8, 0.2f, 0.2f, 0.2f, 1);
        }
    }

    void remove(Saved saved) {
        Stream.of(saved.sceneFile(), saved.folder.resolve(THUMBNAIL))
                .forEach(file -> AtomicFiles.deleteWithEmptyFolders(file, root()));
    }
}
