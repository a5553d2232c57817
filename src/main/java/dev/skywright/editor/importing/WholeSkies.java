package dev.skywright.editor.importing;

import dev.skywright.bake.Look;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.form.Unit;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.importer.FoundSky;
import dev.skywright.importer.project.Declarations;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.stage.LightSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts an imported sky into a document, as a layer or in place of all its layers. */
record WholeSkies(ImportTarget target, Notices notices, AutoExposure exposures, Look metered) {
    /** Further buttons for the notice. They are made once the edit, and the layer that it went to, are known. */
    interface Offers {
        List<Offer> after(Document.Edit edit, String layerId);
    }

    /** A sample's layers and exposure are not the user's, and would spoil the sky. The user's own work is kept. */
    void show(FoundSky sky, Offers offers) {
        show(sky, target.document().file().isEmpty() && !target.document().isModified(), offers);
    }

    private void show(FoundSky sky, boolean alone, Offers offers) {
        Document document = target.document();
        String layerId = target.layerId();
        Scene merged = merged(document.scene(), sky, layerId);
        Scene lone = alone(document.scene(), sky, layerId);
        Selection layer = SceneList.LAYERS.select(layerId);
        // Where the reading is in doubt, the layer's pane shows the others at once.
        Selection selected = sky.isInDoubt() ? layer : document.selection();
        // The look is the whole sky's, so it is left alone where it is the user's or other layers share it.
        boolean single = merged.sky().visibleLayers().size()
                == lone.sky().visibleLayers().size();
        boolean exposed = alone || (single && exposures.isAutomatic(document));
        Scene imported = alone ? lone : merged;
        exposures.remember(document, metered);
        document.edit("Import " + sky.name(), scene -> exposed ? metered.applyTo(imported) : imported, selected)
                .ifPresent(edit -> {
                    List<Offer> all = new ArrayList<>();
                    if (sky.warnings().stream().anyMatch(warning -> warning.contains("--heal"))) {
                        all.add(new Offer("Heal", () -> heal(document, layerId)));
                    }
                    all.addAll(offers.after(edit, layerId));
                    if (sky.readings().size() > 1 && !selected.equals(layer)) {
                        all.add(new Offer("Read as…", () -> document.select(layer)));
                    }
                    if (!merged.sky().equals(lone.sky())) {
                        all.add(new Offer(alone ? "Keep the old layers" : "Use it alone", () -> {
                            edit.takeBack();
                            show(sky, !alone, offers);
                        }));
                    }
                    boolean hdr = !metered.equals(Look.AS_STORED);
                    if (hdr) {
                        all.add(otherLook(exposed));
                    }
                    notices.post(
                            Importing.TOPIC,
                            sky.warnings().isEmpty() ? Notices.Level.SUCCESS : Notices.Level.WARNING,
                            describe(sky, hdr && exposed),
                            all.toArray(Offer[]::new));
                    CuredWarnings.follow(document, layerId, notices, sky, left -> describe(left, hdr && exposed));
                });
    }

    private String describe(FoundSky sky, boolean exposed) {
        // A warning comes first, since a notice shows only its first sentence.
        String text = sky.warnings().isEmpty()
                ? "Imported " + sky.name() + ". " + withoutOwnName(String.join(" ", sky.reasons()), sky)
                : sky.warnings().stream()
                        .map(warning -> forTheEditor(warning, sky))
                        .collect(Collectors.joining("\n"));
        text += sky.isInDoubt() ? "\nChoose under Read as, on the right." : "";
        String look = "\nExposure is set to %s, with the %s tone curve."
                .formatted(
                        Unit.STOPS.format(metered.exposure()), metered.curve().label());
        return exposed ? text + look : text;
    }

    private Offer otherLook(boolean exposed) {
        Look look = exposed ? Look.AS_STORED : metered;
        return new Offer(exposed ? "Show it as stored" : "Expose for this sky", () -> target.document()
                .edit("Exposure", look::applyTo));
    }

    /** The notice has named the sky, so sentences about its only file need not. */
    private static String withoutOwnName(String text, FoundSky sky) {
        if (sky.source().files().size() != 1) {
            return text;
        }
        String name = Pattern.quote(FileNames.name(sky.source().files().get(0)));
        return Pattern.compile("(?m)(?:^|(?<=\\. ))" + name + "(?:: (.)| )")
                .matcher(text)
                .replaceAll(found -> found.group(1) == null
                        ? "It "
                        : Matcher.quoteReplacement(found.group(1).toUpperCase(Locale.ROOT)));
    }

    private static void heal(Document document, String layerId) {
        document.edit(
                "Heal seams",
                scene -> ImageLayers.change(scene, layerId, images -> images.withHeal(ImageSource.USUAL_HEAL)));
    }

    /** Without the flags of the command line, and with files by their names alone. */
    private static String forTheEditor(String warning, FoundSky sky) {
        String text = warning.replaceAll(" \\(--[^)]*\\)| `skywright[^.]*\\.", "")
                .replaceAll("--\\w+, or ([\\w ]+) in the editor,", "$1");
        for (Path file : sky.source().files()) {
            text = text.replace(file.toString(), FileNames.name(file));
        }
        return text;
    }

    private Scene merged(Scene scene, FoundSky sky, String layerId) {
        Scene changed = ImageLayers.changeOrAdd(scene, layerId, images -> images);
        int index = SceneList.LAYERS.indexOf(changed, layerId);
        List<Layer> layers = new ArrayList<>(changed.sky().layers());
        Layer old = layers.remove(index);
        if (Declarations.isDeclared(old)) {
            // A declared sky's tint, turn and further layers are its project's and not the user's, so they go with it.
            while (index > 0 && areSiblings(layers.get(index - 1), old)) {
                layers.remove(--index);
            }
            while (index < layers.size() && areSiblings(layers.get(index), old)) {
                layers.remove(index);
            }
            old = Layer.IMAGES.withId(layerId);
        }
        layers.addAll(index, sky.layers(old));
        Scene replaced = changed.withSky(changed.sky().withLayers(layers));
        Scene named = index == 0 ? named(replaced, sky) : replaced;
        return sky.yaw() == 0 ? named : named.withSky(named.sky().withYaw(sky.yaw()));
    }

    /** The layers of one declared sky have one name, but for their numbers. */
    private static boolean areSiblings(Layer one, Layer other) {
        return one.name().replaceAll("\\d", "").equals(other.name().replaceAll("\\d", ""));
    }

    private Scene alone(Scene scene, FoundSky sky, String layerId) {
        Scene replaced = named(scene, sky).withSky(sky.alone(Layer.IMAGES.withId(layerId)));
        // A light that followed the old sky's sun has that sun's colour too, unless it takes its colour from the sky.
        return replaced.withLights(scene.lights().stream()
                .map(light -> light.source() instanceof LightSource.Sun sun && sun.followsSky() && !sun.splitsSun()
                        ? Scene.starter().lights().get(0).withId(light.id())
                        : light)
                .toList());
    }

    private Scene named(Scene scene, FoundSky sky) {
        return target.document().file().isEmpty() ? scene.withName(sky.name()) : scene;
    }
}
