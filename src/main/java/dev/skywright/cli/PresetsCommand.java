package dev.skywright.cli;

import dev.skywright.bundle.Preset;
import dev.skywright.core.Keyed;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import java.util.stream.Collectors;

final class PresetsCommand extends BaseCommand {
    @Override
    void run() {
        for (Preset preset : Presets.ALL) {
            String forms = preset.forms().size() == Layout.values().length
                    ? "any layout and format"
                    : preset.forms().stream()
                            .map(form -> form.layout().key() + " ("
                                    + Keyed.list(form.formats().toArray(FileFormat[]::new)) + ")")
                            .collect(Collectors.joining(", "));
            out().printf("%-19s %s; %s%n", preset.key(), forms, preset.proof().words());
        }
    }
}
