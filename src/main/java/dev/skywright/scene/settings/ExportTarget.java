package dev.skywright.scene.settings;

import dev.skywright.core.Aliases;
import dev.skywright.core.Quantities;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.image.block.Effort;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import dev.skywright.json.ReadBy;
import dev.skywright.layout.Layout;
import dev.skywright.scene.time.Hours;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where and how a sky is exported. What is absent is left to the preset and the sky. */
@RecordBuilder
public record ExportTarget(
        @Doc("A folder, or a name ending in .zip.") @Nullable Path output,
        @Doc("The engine, as `skywright presets` names it.") String preset,
        @Doc("How the faces are laid out in files.") @Nullable Layout layout,
        @Nullable FileFormat format,
        @Doc("How the file stores its pixels.") @Nullable Pixel pixel,
        @Doc("Pixels along a face; the source's own if absent.")
                @Range(min = 1, max = Cubemap.MAX_SIZE)
                @ReadBy(type = Quantities.class, method = "side")
                @Nullable
                Integer size,
        @Doc("JPEG's quality.") @Range(min = 1, max = 100) int quality,
        @Doc("How long BC, ASTC and Basis Universal search for the best blocks.") Effort effort,
        @Doc("Add a full mip chain to a DDS, KTX or KTX2 cube.") boolean mips,
        @Doc("Pack a KTX2 file with zstd.") boolean zstd,
        @Doc("Add lighting maps: a GGX specular chain, irradiance and spherical harmonics.") boolean ibl,
        @Doc("Pixels along a face of the sharpest specular level: a power of two.")
                @Range(min = 32, max = 1024)
                @ReadBy(type = Quantities.class, method = "side")
                int iblSize,
        @Doc("Add the split sum's BRDF table.") boolean brdfLut,
        @Doc("Leave the sun out of the lighting maps, and describe it as a directional light.") boolean splitSun,
        @Doc("Render the objects too, from the camera's position. This needs OpenGL.") boolean capture,
        @Doc("Write one bundle for each of these hours of the sky's day, such as 6,12,18.5 or 0:24:0.5.") @Nullable
                Hours hours,
        @Doc("Write one bundle for each of the scene's states.") boolean states,
        @Doc("Write one bundle that plays the day, the states and the wind in the engine.") boolean live,
        @Doc("Write one bundle for each of these takes on the sky.") @Nullable Variations variations,
        Extras extras)
        implements ExportTargetBuilder.With {
    public static final ExportTarget DEFAULT = new ExportTarget(
            null,
            "generic",
            null,
            null,
            null,
            null,
            92,
            Effort.NORMAL,
            false,
            false,
            false,
            PrefilteredEnvironment.DEFAULT_SIZE,
            false,
            false,
            false,
            null,
            false,
            false,
            null,
            Extras.NONE);

    public ExportTarget {
        preset = Aliases.presetKey(preset);
    }

    /** Whether it is several bundles in subfolders. */
    public boolean isSeries() {
        return hours != null || states || variations != null;
    }
}
