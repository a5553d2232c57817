package dev.skywright.bake.pass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Orders a sky's passes so that no ray is marched where it cannot be seen. Ray-marched layers come first, from the front to
 * the back, each into a buffer of its own after a depth pre-pass. Then all layers are composited from the back to the front.
 */
public final class PassOrder {
    /** Composites the ray-marched layer whose turn it is. */
    public static final LayerShader MARCHED = LayerShader.ofPass("marched");

    /** Marks the depth pre-pass of the pass that follows it. */
    public static final String CULLS = "CULLS";
    /** Marks the pre-pass of a layer that hides those behind it wherever it is opaque. */
    public static final String OCCLUDES = "OCCLUDES";

    private final Deque<Marched> frontToBack = new ArrayDeque<>();
    private final List<ShaderPass> compositing = new ArrayList<>();

    private record Marched(ShaderPass pass, boolean occludes) {}

    /** Adds a layer's rays in front of the others. Its {@link #MARCHED} pass is added like any other. */
    public void addRays(ShaderPass pass, boolean occludes) {
        frontToBack.push(new Marched(pass, occludes));
    }

    public void add(ShaderPass pass) {
        compositing.add(pass);
    }

    public List<ShaderPass> passes() {
        List<ShaderPass> passes = new ArrayList<>();
        LayerShader cull = LayerShader.ofPass("cull").defining(CULLS);
        for (Marched marched : frontToBack) {
            DataTexture skyline = marched.pass.shader().tables().get(LayerShader.SKYLINE);
            LayerShader bounded =
                    skyline == null ? cull : cull.defining("BOUNDED").with(LayerShader.SKYLINE, skyline);
            passes.add(marched.pass.withShader(marched.occludes ? bounded.defining(OCCLUDES) : bounded));
            passes.add(marched.pass);
            if (marched.occludes) {
                cull = LayerShader.ofPass("cull").defining(CULLS, "OCCLUDED");
            }
        }
        passes.addAll(compositing);
        return passes;
    }
}
