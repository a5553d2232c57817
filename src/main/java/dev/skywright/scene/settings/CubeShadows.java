package dev.skywright.scene.settings;

import dev.skywright.core.Keyed;

/** How a point light's cube shadow map is filled. Both give the same picture. */
public enum CubeShadows implements Keyed {
    /** One pass for each face, with only the objects that reach into it. */
    SIX_PASSES,
    /** One pass in which a geometry shader sends each triangle to the faces. */
    GEOMETRY_SHADER
}
