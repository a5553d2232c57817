package dev.skywright.scene.settings;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Vec3;
import io.soabase.recordbuilder.core.RecordBuilder;

/** How the scene is drawn. None of it changes an exported sky, but for a capture. */
@RecordBuilder
public record Rendering(
        @Doc("When the sky is drawn and how it stays behind everything.") SkyMethod skyMethod,
        @Doc("The geometry that the sky is drawn on.") SkyShape skyShape,
        @Doc("What the picture shows.") View view,
        @Doc("Smooths the edges of objects.") Antialiasing antialiasing,
        @Doc("The format of the depth buffer.") DepthBits depthBits,
        @Doc("How the cube shadow maps of point lights are filled.") CubeShadows cubeShadows,
        @Doc("How strongly the sky lights surfaces.") @Range(min = 0, max = 100) double skyLight,
        @Doc("Show a row of metal and painted balls, from smooth to rough, lit by the lighting maps alone.")
                boolean previewBalls,
        @Doc("Show one level of the lighting maps in place of the sky.") SkyLevel skyLevel,
        @Doc("The 3D backdrop is a miniature at 1 to this.") @Range(min = 1, max = 100000) double backdropScale,
        @Doc("The place in the miniature that the world's origin stands for.")
                @Range(min = -Camera.REACH, max = Camera.REACH)
                Vec3 backdropOrigin,
        @Doc("Objects fade into the sky's fog colour, wholly at this many metres. At 0 there is no fog.")
                @Range(min = 0, max = Camera.REACH)
                double fogDistance,
        GroundProjection ground)
        implements RenderingBuilder.With {
    public static final Rendering DEFAULT = new Rendering(
            SkyMethod.FAR_PLANE,
            SkyShape.BOX,
            View.COLOR,
            Antialiasing.X4,
            DepthBits.FIXED_24,
            CubeShadows.SIX_PASSES,
            1,
            false,
            SkyLevel.SKY,
            16,
            Vec3.ZERO,
            0,
            GroundProjection.DEFAULT);

    /** Without the views and aids that are only for judging a sky. */
    public Rendering plain() {
        return withView(View.COLOR).withPreviewBalls(false).withSkyLevel(SkyLevel.SKY);
    }
}
