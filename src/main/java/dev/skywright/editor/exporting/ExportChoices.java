package dev.skywright.editor.exporting;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.form.Picklist;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Fills the export dialog's lists with what the chosen preset allows, so that nothing impossible can be picked. */
record ExportChoices(Node settings, ExportModel model) {
    private static final int OWN_SIZE = 0;

    /** By name, after the one for any engine. */
    private static final List<Preset> ENGINES = Stream.concat(
                    Presets.ALL.stream().limit(1),
                    Presets.ALL.stream()
                            .skip(1)
                            .sorted(Comparator.comparing(Preset::label, String.CASE_INSENSITIVE_ORDER)))
            .toList();

    void showTarget(ExportTarget target) {
        list("target")
                .show(
                        IntStream.rangeClosed(0, model.stored().size()).boxed().toList(),
                        model.index.get(),
                        this::describe,
                        model::show);
        list("preset")
                .show(
                        ENGINES,
                        Presets.find(target.preset()).orElse(Presets.ALL.get(0)),
                        ExportChoices::describe,
                        model::setPreset);
        list("ibl-size")
                .show(
                        List.of(32, 64, 128, 256, 512, 1024),
                        target.iblSize(),
                        size -> size + " px",
                        size -> model.edit(now -> now.withIblSize(size)));
        list("ibl-size").setVisible(target.ibl());
    }

    /** Until the sky is read there is nothing to choose from, and the last sky's choices must not show. */
    void showNoBundle() {
        Stream.of("layout", "format", "pixel", "size")
                .forEach(id -> list(id).show(List.of("…"), "…", text -> text, text -> {}));
        Stream.of("#quality", "#effort", "#mips", "#zstd")
                .forEach(id -> settings.lookup(id).setVisible(false));
    }

    void showBundle(Bundle bundle) {
        Preset preset = bundle.preset();
        list("layout")
                .show(
                        preset.forms().stream().map(Preset.Form::layout).toList(),
                        bundle.layout(),
                        Layout::label,
                        model::setLayout);
        list("format").show(bundle.form().formats(), bundle.format(), FileFormat::label, model::setFormat);
        list("pixel").show(bundle.form().pixels(bundle.format()), bundle.pixel(), Pixel::label, model::setPixel);
        int chosen = Objects.requireNonNullElse(model.target.get().size(), OWN_SIZE);
        list("size")
                .show(
                        Stream.of(OWN_SIZE, 128, 256, 512, 1024, 2048, 4096, 8192, chosen)
                                .filter(size -> size == OWN_SIZE || size == chosen || loads(bundle, size))
                                .distinct()
                                .sorted()
                                .toList(),
                        chosen,
                        size -> size == OWN_SIZE ? "The sky’s own" : size + " px",
                        size -> model.setSize(size == OWN_SIZE ? null : size));
        settings.lookup("#quality").setVisible(bundle.format() == FileFormat.JPG);
        settings.lookup("#effort").setVisible(bundle.pixel().blockSide() > 1);
        settings.lookup("#mips")
                .setVisible(bundle.format().isContainer() && !bundle.format().isPrefiltered());
        settings.lookup("#zstd").setVisible(bundle.format() == FileFormat.KTX2 && bundle.pixel() != Pixel.ETC1S);
    }

    private static boolean loads(Bundle bundle, int size) {
        return bundle.preset().loadsSize(bundle.form(), bundle.pixel(), size)
                && bundle.format().fitSize(size) == size;
    }

    private String describe(int index) {
        if (index == model.stored().size()) {
            return "New target";
        }
        ExportTarget stored = model.stored().get(index);
        return (index + 1) + ". " + stored.preset()
                + (stored.output() == null ? "" : " to " + FileNames.name(stored.output()));
    }

    private static String describe(Preset preset) {
        String name = preset.key().equals("generic") ? "Generic (any engine)" : preset.label();
        return preset.proof() == Preset.Proof.UNVERIFIED ? name + " (unverified)" : name;
    }

    private Picklist list(String id) {
        return (Picklist) settings.lookup("#" + id);
    }
}
