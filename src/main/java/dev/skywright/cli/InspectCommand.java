package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import dev.skywright.core.Progress;
import dev.skywright.importer.Opened;
import dev.skywright.json.RecordWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

final class InspectCommand extends InputCommand {
    private boolean json;

    @Override
    void declareOwn(Flags flags) {
        flags.group("The report", "inspect faces/ --json").toggle("--json", "Print JSON.", () -> json = true);
    }

    @Override
    String work(Opened opened, Progress progress) {
        Inspection report = Inspection.of(opened, sources, baker, progress);
        warn(report.warnings());
        return json ? RecordWriter.print(report).stripTrailing() : String.join("\n", lines(report));
    }

    private static List<String> lines(Inspection report) {
        List<String> lines = new ArrayList<>();
        lines.add("Name:      " + report.name());
        lines.add("Layout:    " + report.layout());
        report.reasons().forEach(reason -> lines.add("Why:       " + reason));
        report.readings()
                .forEach(reading -> lines.add("Reading:   %-20s %s. %s"
                        .formatted(reading.from(), reading.label(), String.join(" ", reading.evidence()))));
        lines.add("Face size: " + report.faceSize() + " px");
        lines.add(String.format(
                Locale.ROOT,
                "Range:     %s, linear %.4g to %.4g%s",
                report.range(),
                report.min(),
                report.max(),
                report.alpha() ? ", with alpha" : ""));
        for (Inspection.FileFacts file : report.files()) {
            lines.add("File:      %s (%s, %sx%s)".formatted(file.path(), file.format(), file.width(), file.height()));
        }
        report.faces()
                .forEach((face, image) ->
                        lines.add("%-2s %s: %s".formatted(face.key(), face.label(), image.describe())));
        for (Inspection.SeamFacts seam : report.seams()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "Seam:      %s/%s %6.2f  %s",
                    seam.faces().get(0).key(),
                    seam.faces().get(1).key(),
                    seam.score(),
                    seam.bad() ? "BAD" : "ok"));
        }
        lines.add("Warnings:  " + report.warnings().size());
        return lines;
    }
}
