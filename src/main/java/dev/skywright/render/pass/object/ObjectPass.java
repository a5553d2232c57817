package dev.skywright.render.pass.object;

import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.pass.DrawItem;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.ObjectDepth;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL33C;

/** Draws items in the order given, with frustum culling. */
public record ObjectPass(List<DrawItem> items, Shading shading) implements Pass {
    @Override
    public void draw(Gpu gpu) {
        Matrix4dc view = shading.eye().viewProjection();
        items.forEach(gpu::retain);
        List<DrawItem> inView = items.stream()
                .filter(item -> item.intersectsFrustum(view, shading.eye().position()))
                .toList();
        int from = 0;
        while (from < inView.size()) {
            List<String> features = features(inView.get(from));
            List<DrawItem> batch = inView.subList(from, inView.size()).stream()
                    .takeWhile(item -> features(item).equals(features))
                    .toList();
            Program program = gpu.program(shading.source(features));
            program.whileBound(() -> shading.whileBound(
                    gpu,
                    program,
                    () -> DrawState.SOLID.whileApplied(() -> batch.forEach(item -> draw(gpu, program, item)))));
            from += batch.size();
        }
    }

    // Compiled in or out: a software driver runs both sides of a branch, and a discard costs the early depth test.
    private List<String> features(DrawItem item) {
        Material material = item.object().material();
        List<String> features = new ArrayList<>();
        addIf(features, "TEXTURED", item.texture().isPresent());
        addIf(features, "ALPHA_TEST", item.alphaTested() && item.hasAlpha());
        addIf(features, "LIT", material.isLit());
        addIf(features, "GLOSSY", material.isGlossy() && shading.specularIbl().isPresent());
        addIf(features, "REFRACTS", material.refraction() > 0);
        addIf(features, "REFLECTS", material.reflection() > 0);
        return features;
    }

    private static void addIf(List<String> features, String feature, boolean used) {
        if (used) {
            features.add(feature);
        }
    }

    private void draw(Gpu gpu, Program program, DrawItem item) {
        setMaterial(program, item);
        ObjectDepth depth = item.object().depth();
        boolean blended = item.isBlended();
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
            item.draw(gpu, program, shading.eye().position());
        }
    }

    private static void setMaterial(Program program, DrawItem item) {
        Material material = item.object().material();
        program.set("normalMatrix", item.toWorld().normal(new Matrix3d()));
        program.set("color", material.color().toLinear().mul(item.part().color(), new Vector3d()));
        program.set("opacity", item.opacity());

        program.set("metalness", material.metalness());
        program.set("roughness", material.roughness());
        program.set("reflection", material.reflection());
        program.set("refraction", material.refraction());
        program.set("refractiveIndex", material.refractiveIndex());

        program.set("receivesShadow", item.object().receiveShadow());
    }
}
