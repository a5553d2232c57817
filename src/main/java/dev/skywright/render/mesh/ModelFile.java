package dev.skywright.render.mesh;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.scene.stage.SceneObject;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;

/** Reads OBJ, glTF and GLB through Assimp, in their rest pose, centred and scaled to one unit across. */
final class ModelFile {
    private static final int POST_PROCESSING = Assimp.aiProcess_Triangulate
            | Assimp.aiProcess_SortByPType
            | Assimp.aiProcess_GenNormals
            | Assimp.aiProcess_JoinIdenticalVertices
            | Assimp.aiProcess_PreTransformVertices
            | Assimp.aiProcess_FlipUVs
            | Assimp.aiProcess_ValidateDataStructure;
    private static final String REMEDY = " Export it again as OBJ, glTF or GLB.";

    record Loaded(Model model, List<Path> files, List<String> warnings) {
        long bytes() {
            return model.parts().stream()
                    .mapToLong(part -> 4L * part.mesh().vertices().length
                            + (part.texture() == null ? 0 : part.texture().bytes()))
                    .sum();
        }
    }

    private ModelFile() {}

    // Assimp keeps its last error in one global string.
    static synchronized Loaded read(Path file, ModelInputs inputs) {
        if (!SceneObject.isModelFile(file)) {
            throw new SkywrightException(file, "is not a model that Skywright reads." + REMEDY);
        }
        AIScene scene;
        List<Path> read;
        try (ModelReads reads = new ModelReads(file, inputs)) {
            reads.load(file);
            scene = Assimp.aiImportFileEx(FileNames.name(file), POST_PROCESSING, reads.system());
            read = reads.files();
            if (scene == null && reads.failure().isPresent()) {
                throw new SkywrightException(
                        file,
                        "needs " + reads.failure().get().text(),
                        reads.failure().get());
            }
        }
        if (scene == null) {
            String cause = String.valueOf(Assimp.aiGetErrorString())
                    .lines()
                    .findFirst()
                    .orElse("");
            throw new SkywrightException(
                    file, "this model is damaged (" + cause.replaceFirst("\\.$", "") + ")." + REMEDY);
        }
        try {
            List<AIMesh> meshes = IntStream.range(0, scene.mNumMeshes())
                    .mapToObj(index -> AIMesh.create(
                            Objects.requireNonNull(scene.mMeshes()).get(index)))
                    .filter(mesh -> (mesh.mPrimitiveTypes() & Assimp.aiPrimitiveType_TRIANGLE) != 0)
                    .toList();
            Box bounds = meshes.stream()
                    .map(mesh -> copy(mesh, new Vector3d(), 1).bounds())
                    .reduce(Box.EMPTY, Box::union);
            double longest = bounds.size().get(bounds.size().maxComponent());
            if (!(longest > 0 && bounds.size().isFinite())) {
                throw new SkywrightException(file, "this model holds no usable triangles." + REMEDY);
            }
            List<String> warnings = new ArrayList<>();
            ModelMaterials materials = new ModelMaterials(file, scene, inputs, warnings::add);
            List<Model.Part> parts = meshes.stream()
                    .map(mesh -> materials.part(copy(mesh, bounds.centre(), 1 / longest), mesh.mMaterialIndex()))
                    .toList();
            return new Loaded(
                    Model.of(parts),
                    Stream.concat(read.stream(), materials.files().stream())
                            .distinct()
                            .toList(),
                    warnings);
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    private static Mesh copy(AIMesh mesh, Vector3d centre, double scale) {
        FloatBuffer vertices = FloatBuffer.allocate(Mesh.FLOATS_PER_VERTEX * mesh.mNumVertices());
        AIVector3D.Buffer normals = mesh.mNormals();
        AIVector3D.Buffer coordinates = mesh.mTextureCoords(0);
        for (int vertex = 0; vertex < mesh.mNumVertices(); vertex++) {
            Vector3d position =
                    toVector(mesh.mVertices().get(vertex)).sub(centre).mul(scale);
            Vector3d normal = normals == null ? new Vector3d(0, 1, 0) : toVector(normals.get(vertex));
            Vector3d uv = coordinates == null ? new Vector3d() : toVector(coordinates.get(vertex));
            Primitives.putVertex(vertices, position, normal, uv.x, uv.y);
        }
        IntBuffer indices = IntBuffer.allocate(3 * mesh.mNumFaces());
        for (AIFace face : mesh.mFaces()) {
            if (face.mNumIndices() == 3) {
                indices.put(face.mIndices());
            }
        }
        return new Mesh(vertices.array(), indices.array());
    }

    private static Vector3d toVector(AIVector3D vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }
}
