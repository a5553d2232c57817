package dev.skywright.render.gl;

import dev.skywright.render.mesh.Mesh;
import org.lwjgl.opengl.GL33C;

/** A mesh on the GPU, with the position at attribute 0, the normal at 1 and the texture coordinate at 2. */
public final class MeshBuffer implements GlResource {
    private final int array = GL33C.glGenVertexArrays();
    private final int vertices = GL33C.glGenBuffers();
    private final int indices = GL33C.glGenBuffers();
    private final int count;

    public MeshBuffer(Mesh mesh) {
        count = mesh.indices().length;
        GL33C.glBindVertexArray(array);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, vertices);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, mesh.vertices(), GL33C.GL_STATIC_DRAW);
        GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices);
        GL33C.glBufferData(GL33C.GL_ELEMENT_ARRAY_BUFFER, mesh.indices(), GL33C.GL_STATIC_DRAW);
        for (int attribute = 0; attribute < 3; attribute++) {
            GL33C.glEnableVertexAttribArray(attribute);
            GL33C.glVertexAttribPointer(
                    attribute,
                    attribute == 2 ? 2 : 3,
                    GL33C.GL_FLOAT,
                    false,
                    Float.BYTES * Mesh.FLOATS_PER_VERTEX,
                    3L * Float.BYTES * attribute);
        }
        GL33C.glBindVertexArray(0);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, 0);
    }

    public void draw() {
        GL33C.glBindVertexArray(array);
        GL33C.glDrawElements(GL33C.GL_TRIANGLES, count, GL33C.GL_UNSIGNED_INT, 0);
        GL33C.glBindVertexArray(0);
    }

    @Override
    public void close() {
        GL33C.glDeleteVertexArrays(array);
        GL33C.glDeleteBuffers(new int[] {vertices, indices});
    }
}
