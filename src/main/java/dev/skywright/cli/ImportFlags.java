package dev.skywright.cli;

import dev.skywright.importer.ImportOptions;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The flags that go with any INPUT. */
final class ImportFlags {
    @Option(names = "--from", paramLabel = "NAME", description = "The input's layout or preset, in place of detection.")
    private String from = "";

    @Option(names = "--arrange", description = "Solve the faces' places, turns and flips from their pixels.")
    private boolean arrange;

    @Option(names = "--sky", paramLabel = "NAME", description = "Which of several skies to take, by name or number.")
    private String sky = "";

    ImportOptions toOptions(BaseCommand command) {
        String key = from.toLowerCase(Locale.ROOT);
        if (!key.isEmpty() && !ImportOptions.fromChoices().contains(key)) {
            throw command.wrongUsage(
                    "--from must be one of " + String.join(", ", ImportOptions.fromChoices()) + "; not " + from);
        }
        return new ImportOptions(key, arrange, sky);
    }
}
