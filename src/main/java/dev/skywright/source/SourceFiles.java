package dev.skywright.source;

import dev.skywright.core.SizedCache;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.BadPixels;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileHead;
import dev.skywright.image.codec.SourceFile;
import dev.skywright.image.codec.exr.ExrHeader;
import dev.skywright.image.container.DdsReader;
import dev.skywright.image.container.Ktx1Reader;
import dev.skywright.image.container.Ktx2Reader;
import dev.skywright.image.container.VtfReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decodes the files that skies are made from, each once for as long as it stays unchanged. */
public final class SourceFiles {
    private static final List<Container> CONTAINERS = List.of(
            new Container("DDS", "DDS ", DdsReader::read),
            new Container("KTX", "\u00ABKTX 11", Ktx1Reader::read),
            new Container("KTX2", "\u00ABKTX 20", Ktx2Reader::read),
            new Container("VTF", "VTF\0", VtfReader::read));

    private final SizedCache<InputFile, SourceFile> decoded = new SizedCache<>(0.25, SourceFile::bytes);

    private interface Reader {
        SourceFile read(InputFile file) throws IOException;
    }

    private record Container(String name, String magic, Reader reader) {}

    /** Whether the file starts like an image or a container. */
    public static boolean recognises(Path file) {
        FileHead head = FileHead.of(InputFile.of(file));
        return containerFor(head).isPresent() || ImageFiles.recognises(head);
    }

    public SourceFile read(Path path) {
        InputFile file = InputFile.of(path);
        return decoded.get(file, () -> decode(file));
    }

    public static SourceFile decode(InputFile file) {
        return containerFor(FileHead.of(file))
                .map(container -> ImageFiles.guarded(file, container.name, () -> repaired(container.reader.read(file))))
                .orElseGet(() -> decodeImage(file));
    }

    private static SourceFile decodeImage(InputFile file) {
        ImageFiles.Decoded picture = ImageFiles.read(file);
        Image image = picture.image();
        boolean cube = picture.format().equals("OpenEXR")
                && image.height() == 6 * image.width()
                && ImageFiles.guarded(
                        file, picture.format(), () -> ExrHeader.read(file).isCube());
        return new SourceFile(cube ? ExrCube.faces(image) : List.of(image), picture.format(), picture.notes());
    }

    private static SourceFile repaired(SourceFile fresh) {
        BadPixels bad = new BadPixels();
        List<Image> images = fresh.images().stream().map(bad::repair).toList();
        List<String> notes = new ArrayList<>(fresh.notes());
        bad.report(notes::add);
        return new SourceFile(images, fresh.format(), notes);
    }

    private static Optional<Container> containerFor(FileHead head) {
        return CONTAINERS.stream()
                .filter(container -> head.has(0, container.magic))
                .findFirst();
    }
}
