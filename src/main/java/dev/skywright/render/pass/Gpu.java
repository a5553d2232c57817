package dev.skywright.render.pass;

import dev.skywright.cube.Cubemap;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.GlCache;
import dev.skywright.render.gl.GlResource;
import dev.skywright.render.gl.MeshBuffer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.mesh.Mesh;
import java.util.List;

/** The GL objects that passes share. */
public final class Gpu implements GlResource {
    private final GlCache<Program.Source, Program> programs = new GlCache<>(Program::new);
    private final GlCache<Mesh, MeshBuffer> meshes = new GlCache<>(MeshBuffer::new);
    private final GlCache<Cubemap, SkyTexture> skies = new GlCache<>(SkyTexture::new);
    private final GlCache<Framebuffer.Spec, Framebuffer> framebuffers = new GlCache<>(Framebuffer::new);
    // Programs are few and slow to build, so they are kept.
    private final List<GlCache<?, ?>> swept = List.of(meshes, skies, framebuffers);

    public Framebuffer framebuffer(Framebuffer.Spec spec) {
        return framebuffers.get(spec);
    }

    Program program(Program.Source source) {
        return programs.get(source);
    }

    public SkyTexture sky(Cubemap cube) {
        return skies.get(cube);
    }

    void draw(Mesh mesh) {
        meshes.get(mesh).draw(1);
    }

    /** Deletes what the last frame did not use. */
    public void sweep() {
        swept.forEach(GlCache::sweep);
    }

    @Override
    public void close() {
        swept.forEach(GlCache::close);
        programs.close();
    }
}
