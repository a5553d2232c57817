package dev.skywright.render.pass;

import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.ObjectDepth;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL33C;

/** Draws pieces in the order given, leaving out those beyond the view. */
public record ObjectPass(List<DrawItem> pieces, Shading shading) implements Pass {
    @Override
    public void draw(Gpu gpu) {
        Matrix4dc view = shading.eye().viewProjection();
        pieces.forEach(gpu::retain);
        List<DrawItem> inView = pieces.stream()
                .filter(piece -> piece.reaches(view, shading.eye().position()))
                .toList();
        int from = 0;
        while (from < inView.size()) {
            List<String> features = features(inView.get(from));
            List<DrawItem> alike = inView.subList(from, inView.size()).stream()
                    .takeWhile(piece -> features(piece).equals(features))
                    .toList();
            Program program = gpu.program(shading.source(features));
            program.during(() -> shading.during(
                    gpu,
                    program,
                    () -> DrawState.SOLID.during(() -> alike.forEach(piece -> draw(gpu, program, piece)))));
            from += alike.size();
        }
    }

    // Compiled in or out: a software driver runs both sides of a branch, and a discard costs the early depth test.
    private List<String> features(DrawItem piece) {
        Material material = piece.object().material();
        List<String> features = new ArrayList<>();
        addIf(features, "TEXTURED", piece.texture().isPresent());
        addIf(features, "HOLES", piece.cutOut() && piece.hasAlpha());
        addIf(features, "LIT", material.isLit());
        addIf(features, "GLOSSY", material.isGlossy() && shading.gloss().isPresent());
        addIf(features, "REFRACTS", material.refraction() > 0);
        addIf(features, "REFLECTS", material.reflection() > 0);
        return features;
    }

    private static void addIf(List<String> features, String feature, boolean used) {
        if (used) {
            features.add(feature);
        }
    }

    private void draw(Gpu gpu, Program program, DrawItem piece) {
        setMaterial(program, piece);
        ObjectDepth depth = piece.object().depth();
        boolean blended = piece.isBlended();
        DrawState state = shading.output()
                .adapt(
                        DrawState.SOLID
                                .withDepthFunction(depth.function())
                                .withDepthWrite(depth.write() && !blended)
                                .withFarDepth(shading.farDepth())
                                .withOffset(depth.offset()),
                        blended);
        // The far side of a blended object goes first.
        for (int cull : blended ? new int[] {GL33C.GL_FRONT, GL33C.GL_BACK} : new int[] {GL33C.GL_NONE}) {
            state.withCull(cull).apply();
            piece.draw(gpu, program, shading.eye().position());
        }
    }

    private static void setMaterial(Program program, DrawItem piece) {
        Material material = piece.object().material();
        program.set("normalMatrix", piece.toWorld().normal(new Matrix3d()));
        program.set("color", material.color().toLinear().mul(piece.part().color(), new Vector3d()));
        program.set("opacity", piece.opacity());

        program.set("metalness", material.metalness());
        program.set("roughness", material.roughness());
        program.set("reflection", material.reflection());
        program.set("refraction", material.refraction());
        program.set("refractiveIndex", material.refractiveIndex());

        program.set("receivesShadow", piece.object().receiveShadow());
    }
}
