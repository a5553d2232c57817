package dev.skywright.render.pass;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.render.executor.DataTextureUpload;
import dev.skywright.render.executor.PassExecutor;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.GlCache;
import dev.skywright.render.gl.GlResource;
import dev.skywright.render.gl.ImageUpload;
import dev.skywright.render.gl.MeshBuffer;
import dev.skywright.render.gl.PrefilteredCubeTexture;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.ShadowMap;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.gl.SrgbMipmapper;
import dev.skywright.render.gl.Texture;
import dev.skywright.render.mesh.Mesh;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** The GL objects that passes share, and the count of what they draw. */
public final class Gpu implements GlResource, PassExecutor.Resources {
    // Programs are slow to build, so they outlast the frames that use them.
    private static final int PROGRAMS_KEPT = 48;

    private final GlCache<Program.Source, Program> programs = new GlCache<>(Program::new);
    private final GlCache<Mesh, MeshBuffer> meshes = new GlCache<>(MeshBuffer::new);
    private final GlCache<Cubemap, SkyTexture> skies = new GlCache<>(cube -> new SkyTexture(cube, mipmapper()));
    private final GlCache<List<Cubemap>, PrefilteredCubeTexture> prefilteredCubes =
            new GlCache<>(PrefilteredCubeTexture::of);
    private final GlCache<Image, Texture> textures = new GlCache<>(image -> ImageUpload.repeating(image, mipmapper()));
    private final GlCache<ShadowMap.Spec, ShadowMap> shadowMaps = new GlCache<>(ShadowMap::new);
    private final GlCache<Framebuffer.Spec, Framebuffer> framebuffers = new GlCache<>(Framebuffer::new);

    private final GlCache<Scratch, Framebuffer> scratches = new GlCache<>(scratch -> new Framebuffer(scratch.spec));
    private final GlCache<DataTexture, Texture> tables = new GlCache<>(DataTextureUpload::upload);
    private final List<GlCache<?, ?>> swept =
            List.of(meshes, skies, prefilteredCubes, textures, shadowMaps, framebuffers, scratches, tables);
    private final int emptyVao = GL33C.glGenVertexArrays();
    private final int skyQuery = GL33C.glGenQueries();
    private @Nullable SrgbMipmapper mipmapper;
    private int drawCalls;
    private int shadowPasses;
    private int shadowDrawCalls;

    /** What has been drawn since {@link #resetCounts}. */
    public record Counts(long skySamples, int drawCalls, int shadowPasses, int shadowDrawCalls) {}

    private record Scratch(Framebuffer.Spec spec, int slot) {}

    private SrgbMipmapper mipmapper() {
        if (mipmapper == null) {
            mipmapper = SrgbMipmapper.forThisDriver();
        }
        return mipmapper;
    }

    @Override
    public Framebuffer scratch(Framebuffer.Spec spec, int slot) {
        return scratches.get(new Scratch(spec, slot));
    }

    @Override
    public Texture table(DataTexture table) {
        return tables.get(table);
    }

    public Framebuffer framebuffer(Framebuffer.Spec spec) {
        return framebuffers.get(spec);
    }

    public SkyTexture sky(Cubemap cube) {
        return skies.getOrReuse(cube, SkyTexture::changeTo);
    }

    public PrefilteredCubeTexture prefiltered(List<Cubemap> levels) {
        return prefilteredCubes.get(levels);
    }

    @Override
    public Program program(Program.Source source) {
        return programs.get(source);
    }

    public Texture texture(Image image) {
        return textures.get(image);
    }

    public ShadowMap shadowMap(ShadowMap.Spec spec) {
        return shadowMaps.get(spec);
    }

    /** Keeps an item's mesh and texture on the GPU through frames in which it is out of view. */
    public void retain(DrawItem item) {
        meshes.get(item.part().mesh());
        item.texture().ifPresent(textures::get);
    }

    public void draw(Mesh mesh) {
        drawCalls++;
        meshes.get(mesh).draw();
    }

    /** Draws triangles whose vertex shader makes them from gl_VertexID. */
    public void drawGenerated(int vertices) {
        drawCalls++;
        drawUncounted(vertices);
    }

    /** Draws the triangle of shaders/fullscreen.vert, which is no part of the scene and is not counted. */
    @Override
    public void drawFullScreenTriangle() {
        drawUncounted(3);
    }

    private void drawUncounted(int vertices) {
        GL33C.glBindVertexArray(emptyVao);
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, vertices);
        GL33C.glBindVertexArray(0);
    }

    public void countAsSky(Runnable draws) {
        GL33C.glBeginQuery(GL33C.GL_SAMPLES_PASSED, skyQuery);
        try {
            draws.run();
        } finally {
            GL33C.glEndQuery(GL33C.GL_SAMPLES_PASSED);
        }
    }

    public void fillShadowMap(ShadowMap.Spec spec, int face, Runnable draws) {
        int before = drawCalls;
        shadowMap(spec).fill(face, draws);
        shadowPasses++;
        shadowDrawCalls += drawCalls - before;
    }

    public void forgetShadows() {
        shadowMaps.forEach(ShadowMap::forget);
    }

    public void resetCounts() {
        drawCalls = 0;
        shadowPasses = 0;
        shadowDrawCalls = 0;
    }

    /** Waits for the sky to be drawn. */
    public Counts counts() {
        return new Counts(
                GL33C.glGetQueryObjectui64(skyQuery, GL33C.GL_QUERY_RESULT), drawCalls, shadowPasses, shadowDrawCalls);
    }

    /** Deletes what the last frame did not use. */
    public void sweep() {
        swept.forEach(GlCache::sweep);
        programs.sweepAbove(PROGRAMS_KEPT);
    }

    @Override
    public void close() {
        swept.forEach(GlCache::close);
        programs.close();
        GL33C.glDeleteVertexArrays(emptyVao);
        GL33C.glDeleteQueries(skyQuery);
    }
}
