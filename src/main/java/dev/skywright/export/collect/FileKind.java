package dev.skywright.export.collect;

import dev.skywright.bake.grade.CubeFile;
import dev.skywright.bake.usershader.ShaderFile;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.FileHead;
import dev.skywright.source.ImageFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** What a collected file may be. A scene or a model can name any file of its user's, so the content decides. */
public enum FileKind {
    PICTURE,
    SHADER,
    LUT,
    /** An OBJ model's MTL file. */
    MATERIALS,
    /** A glTF model's binary data. */
    BUFFER;

    private static final Pattern ENTRY_POINT = Pattern.compile("\\bmainCubemap\\s*\\(");
    private static final Pattern NEW_MATERIAL = Pattern.compile("(?im)^\\W*newmtl\\b");
    private static final int MATERIALS_HEAD_BYTES = 1 << 16;
    private static final Set<String> BUFFER_EXTENSIONS = Set.of("bin", "glbin", "glbuf");

    public boolean matches(Path file) {
        InputFile input = InputFile.of(file);
        FileHead head = FileHead.of(input);
        try {
            return switch (this) {
                case PICTURE -> isPicture(input, head);
                case SHADER -> ENTRY_POINT.matcher(ShaderFile.read(file).text()).find();
                case LUT -> CubeFile.holdsTable(input);
                case MATERIALS ->
                    NEW_MATERIAL
                            .matcher(new String(input.head(MATERIALS_HEAD_BYTES), StandardCharsets.ISO_8859_1))
                            .find();
                // A buffer has no signature, so it must have one of the extensions that glTF gives it.
                case BUFFER ->
                    !head.looksLikeText() && BUFFER_EXTENSIONS.contains(FileNames.extension(AtomicFiles.real(file)));
            };
        } catch (SkywrightException undecodable) {
            return false;
        }
    }

    private static boolean isPicture(InputFile input, FileHead head) {
        // TGA has no signature, so only decoding tells it from other binary data.
        return FileFormat.recognise(head)
                .filter(format -> !format.extensions().contains("tga")
                        || !ImageFiles.read(input, DecodeOptions.DEFAULT)
                                .images()
                                .isEmpty())
                .isPresent();
    }
}
