package dev.skywright.bake.layer.shared;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.source.SourceFiles;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What a layer may ask of the rest of the sky. Each part is computed only if it is asked for. */
public interface Surroundings {
    /** The layers behind one, flattened. Equal backdrops have equal cubes. */
    interface Backdrop {
        Cubemap cube(Progress progress);
    }

    /** The angle across a texel in the middle of a face, in radians. */
    double texelAngle();

    SourceFiles files();

    Daylight daylight();

    Sunlight sunlight();

    Lighting.KeyLight keyLight();

    /** The key light with the ambient light, which takes a small bake. */
    Lighting lighting();

    /** The fog that this layer is, or else the first one behind it. */
    @Nullable
    FogBank fog();

    /** The layers behind a layer that is opaque below its horizon. The half that it hides may be black. */
    Backdrop behind();

    /** The same, with the suns and moons that are not drawn but still shine. It may be smaller. */
    Backdrop lightFromBehind();

    /**
     * The clear sky just above the layer's horizon, at even azimuths from -180 degrees. They are the colours that the layer
     * would have to paint to look the same.
     */
    List<Vector3dc> horizonColors();

    /** From the layer's own space to that of the backdrop's cube. */
    SkyRotation rotation();
}
