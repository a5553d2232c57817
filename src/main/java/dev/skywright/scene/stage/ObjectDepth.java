package dev.skywright.scene.stage;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;

/** How an object uses the depth buffer. Opaque objects are drawn in the scene's order. */
@RecordBuilder
public record ObjectDepth(
        @Doc("How a fragment's depth must compare with the one stored.") DepthFunction function,
        @Doc("Whether the object stores its depth. A blended one never does.") boolean write,
        @Doc("glPolygonOffset's factor and units. Below 0 pulls a decal to the front.") @Range(min = -1000, max = 1000)
                double offset)
        implements ObjectDepthBuilder.With {
    public static final ObjectDepth DEFAULT = new ObjectDepth(DepthFunction.LESS, true, 0);
}
