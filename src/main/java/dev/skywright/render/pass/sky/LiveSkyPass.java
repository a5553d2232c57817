package dev.skywright.render.pass.sky;

import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.bake.pass.ShaderPass;
import dev.skywright.bake.pass.Spot;
import dev.skywright.cube.Cubemap;
import dev.skywright.render.executor.PassExecutor;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.gl.Texture;
import dev.skywright.render.pass.Eye;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import dev.skywright.render.pass.Tile;
import dev.skywright.scene.settings.GroundProjection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL33C;

/** Runs a live sky's passes for one view. */
public record LiveSkyPass(LiveSky live, Eye eye, Tile tile, double time, GroundProjection ground) implements Pass {
    /** In the middle of the view, more than one pixel for each texel keeps the stars round. */
    private static final double PIXELS_PER_TEXEL = 1.2;

    /** The programs that drawing a live sky needs. */
    public static Stream<Program.Source> programs(LiveSky live) {
        return live.passes().stream().map(pass -> PassExecutor.source(shaderOf(live, pass)));
    }

    private static LayerShader shaderOf(LiveSky live, ShaderPass pass) {
        double texelAngle = 2.0 / live.faceSize();
        LayerShader shader =
                pass.shader().defining("LIVE").atTexelAngle(texelAngle).with("toLayer", pass.toLayer());
        Spot spot = shader.spot();
        return spot == null ? shader : spot.supersampledIn(shader, texelAngle);
    }

    @Override
    public void draw(Gpu gpu) {
        // Uploading a cube draws too, so that comes first.
        live.passes().stream().map(ShaderPass::texels).filter(Objects::nonNull).forEach(gpu::sky);
        List<LayerShader> shaders =
                live.passes().stream().map(pass -> shaderOf(live, pass)).toList();
        executor(gpu).run(shaders, GL33C.GL_RGBA32F, (program, index) -> {
            ShaderPass pass = live.passes().get(index);
            setView(program, pass);
            setTexels(gpu, program, pass);
        });
    }

    /** Draws with the finished picture as the uniform {@code live}. */
    void whileBound(Gpu gpu, Program program, Runnable draws) {
        Texture picture =
                executor(gpu).buffer(live.passes().size() - 1, GL33C.GL_RGBA32F).color();
        picture.bind(0);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_LINEAR);
        double rowsPerPixel = (double) reduced(tile.frameHeight()) / tile.frameHeight();
        program.set(
                "pixelToLive",
                new Vector3d(
                        1.0 / tile.width(),
                        rowsPerPixel / rows(),
                        (tile.bottom() * rowsPerPixel - firstRow()) / rows()));
        draws.run();
        picture.unbind(0);
    }

    private PassExecutor executor(Gpu gpu) {
        return new PassExecutor(gpu, reduced(tile.width()), rows());
    }

    /** The buffers hold the rows of the reduced picture that lie under the tile, and one to each side for filtering. */
    private int firstRow() {
        return Math.max(0, reducedRow(tile.bottom()) - 1);
    }

    private int rows() {
        return Math.min(reduced(tile.frameHeight()), reducedRow(tile.bottom() + tile.height()) + 2) - firstRow();
    }

    private int reducedRow(int row) {
        return (int) ((long) row * reduced(tile.frameHeight()) / tile.frameHeight());
    }

    /** The frame's own pixels, or fewer where the shaders hold no more detail. */
    private int reduced(int pixels) {
        double rows = PIXELS_PER_TEXEL * live.faceSize() / eye.projection().m11();
        return (int) Math.ceil(pixels * Math.min(1, rows / tile.frameHeight()));
    }

    private void setView(Program program, ShaderPass pass) {
        double halfWidth = 1 / eye.projection().m00();
        double halfHeight = 1 / eye.projection().m11();
        double rowHeight = 2 * halfHeight / reduced(tile.frameHeight());
        Matrix3d pixelToEye = new Matrix3d(
                new Vector3d(2 * halfWidth / reduced(tile.width()), 0, 0),
                new Vector3d(0, rowHeight, 0),
                new Vector3d(-halfWidth, firstRow() * rowHeight - halfHeight, -1));
        program.set("pixelToWorld", new Matrix3d(eye.rotation()).transpose().mul(pixelToEye));
        new GroundDome(ground, eye.position()).set(program);
        program.set("cameraOffset", ParallaxSky.offset(eye.position(), pass.parallax()));
        program.set(
                "worldToCube",
                ParallaxSky.spun(new Matrix3d(live.pendingRotation().toSource()).scale(1, 1, -1), pass.spin(), time));
    }

    private static void setTexels(Gpu gpu, Program program, ShaderPass pass) {
        Cubemap texels = pass.texels();
        if (texels != null) {
            SkyTexture cube = gpu.sky(texels);
            int unit = PassExecutor.FIRST_FREE_UNIT + pass.shader().tables().size();
            cube.texture().bind(unit);
            program.set("cube", unit);
            program.set("scale", cube.scale());
        }
    }
}
