package dev.skywright.cli.flags;

import dev.skywright.bake.LostLight;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The flags that change an opened sky before it is exported, drawn or saved. */
public final class SkyFlags {
    private @Nullable Path lut;
    private @Nullable Magnification enlarge;
    private boolean restoreSun;

    public void declare(Flags flags) {
        flags.group("Grading and enlarging", "COMMAND small.jpg --lut film.cube --restore-sun ...")
                .path("--lut", "FILE", "Grade the sky with a .cube look-up table.", given -> lut = given)
                .choice(
                        "--enlarge",
                        "The filter for small pictures; sharp by default.",
                        Magnification::values,
                        given -> enlarge = given)
                .toggle(
                        "--restore-sun",
                        "Give an 8-bit sky back the light of its clipped sun and highlights.",
                        () -> restoreSun = true);
    }

    public Scene applyTo(Scene opened, SkyBaker baker, Consumer<String> warnings) {
        Scene scene = lut == null && enlarge == null
                ? opened
                : States.everywhere(opened, each -> each.withSky(changed(each.sky())));
        if (lut != null) {
            baker.requireTable(scene.sky().grading());
        }
        if (!restoreSun) {
            return scene;
        }
        LostLight lost = LostLight.of(baker, scene.sky(), Progress.NONE);
        if (!lost.showsSun()) {
            warnings.accept(
                    scene.name() + (lost.sun().isPresent() ? " shows no clear sun" : " has a sun that is not clipped")
                            + ", so none was added.");
        }
        return States.everywhere(scene, each -> lost.restoredIn(each, "restored-sun"));
    }

    private Sky changed(Sky sky) {
        Magnification filter = enlarge;
        Grading grading = lut == null
                ? sky.grading()
                : sky.grading().withLut(lut.toAbsolutePath().normalize()).withLutAmount(1);
        return sky.withGrading(grading)
                .withLayers(sky.layers().stream()
                        .map(layer -> filter != null && layer.source() instanceof ImageSource images
                                ? layer.withSource(images.withEnlarge(filter))
                                : layer)
                        .toList());
    }
}
