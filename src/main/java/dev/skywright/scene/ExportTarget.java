package dev.skywright.scene;

import dev.skywright.cube.Cubemap;
import dev.skywright.format.FileFormat;
import dev.skywright.format.Layout;
import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where and how a sky is exported. */
@RecordBuilder
public record ExportTarget(
        @Doc("A folder, or a name ending in .zip.") @Nullable Path output,
        @Doc("How the faces are laid out in files.") Layout layout,
        FileFormat format,
        @Doc("Pixels along a face; the source's own if absent.") @Range(min = 1, max = Cubemap.MAX_SIZE) @Nullable
                Integer size,
        @Doc("Render the objects too, from the camera's position. This needs OpenGL.") boolean capture,
        Extras extras)
        implements ExportTargetBuilder.With {
    public static final ExportTarget DEFAULT =
            new ExportTarget(null, Layout.FACES, FileFormat.PNG, null, false, Extras.NONE);
}
