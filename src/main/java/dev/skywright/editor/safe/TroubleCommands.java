package dev.skywright.editor.safe;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.viewport.present.RenderLoop;
import dev.skywright.editor.widget.ModalLayer;
import dev.skywright.selftest.Report;
import dev.skywright.selftest.SelfTest;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The Help menu's self-test and safe mode. */
public record TroubleCommands(SafeMode mode, RenderLoop loop, JobScope windowJobs, ModalLayer modal) {
    private static final int REPORT_COLUMNS = 94;
    private static final int REPORT_ROWS = 20;

    public void addTo(Commands commands) {
        BooleanProperty idle = new SimpleBooleanProperty(true);
        commands.add("self-test", "Check this computer…", "stethoscope", () -> check(idle))
                .enabledWhen(idle);
        commands.add("safe-mode", "Safe mode", "shield-outline", () -> mode.choose(!mode.isOn()))
                .checkedWhen(mode.onProperty());
    }

    private void check(BooleanProperty idle) {
        String presenter = loop.presenterProperty().get().describe();
        idle.set(false);
        windowJobs.start(
                "Checking this computer",
                progress -> SelfTest.run(presenter, line -> {}, progress),
                report -> {
                    idle.set(true);
                    show(report);
                },
                failure -> {
                    idle.set(true);
                    windowJobs.report(failure);
                });
    }

    private void show(Report report) {
        Label title = new Label(report.summary());
        title.getStyleClass().add("title-4");
        TextArea text = new TextArea(report.text());
        text.setId("self-test-report");
        text.setAccessibleText("The report");
        text.setEditable(false);
        text.setPrefColumnCount(REPORT_COLUMNS);
        text.setPrefRowCount(REPORT_ROWS);
        Button copy = new Button("Copy the report");
        copy.setId("copy-report");
        copy.setOnAction(event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, report.text()));
            copy.setText("Copied");
        });
        Button done = new Button("Close");
        done.setDefaultButton(true);
        HBox buttons = new HBox(copy, done);
        buttons.getStyleClass().add("dialog-buttons");
        Label use = new Label("Paste this into a bug report. It holds no user name and none of your folders.");
        VBox dialog = new VBox(title, use, text, buttons);
        dialog.getStyleClass().add("dialog");
        Runnable close = modal.show(dialog, done::fire);
        done.setOnAction(event -> close.run());
    }
}
