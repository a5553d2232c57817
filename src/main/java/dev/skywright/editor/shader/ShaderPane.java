package dev.skywright.editor.shader;

import dev.skywright.bake.usershader.Uniform;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.form.FileField;
import dev.skywright.editor.form.Form;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The part of a shader layer's pane that follows its file: the consent, the errors and the uniforms. */
public final class ShaderPane extends VBox {
    private final Workspace workspace;
    private final ShaderWatch watch;
    private final ShaderEdits edits;
    private final Form fileForm;
    private final VBox messages = new VBox();
    private final VBox controls = new VBox();

    /** They can come and go with a value, and must not move its slider from under the pointer. */
    private final VBox warnings = new VBox();

    private final Button reset = new Button("Reset the controls");
    private List<UniformRows> rows = List.of();
    private String layerId = "";
    private @Nullable ShaderStatus shownStatus;

    /** What the controls were made for. They are made again only if it changes, since one may be in a drag. */
    private List<Object> controlsFor = List.of();

    public ShaderPane(Workspace workspace, ShaderWatch watch, ShaderEdits edits, FileChoosers choosers) {
        this.workspace = workspace;
        this.watch = watch;
        this.edits = edits;
        FileField file = new FileField("File", "source.file");
        file.setChooser((title, unused) -> {
            String asked = layerId;
            choosers.openFile("Choose a GLSL file with mainCubemap")
                    .ifPresent(chosen -> edits.replaceFile(asked, chosen));
        });
        fileForm = new Form(file, (label, change) -> {}, refusal -> {});
        reset.setId("reset-uniforms");
        reset.setOnAction(event -> edits.resetUniforms(layerId));
        getStyleClass().add("group");
        for (VBox box : List.of(messages, controls, warnings)) {
            box.getStyleClass().add("group");
            box.managedProperty().bind(Bindings.isNotEmpty(box.getChildren()));
        }
        getChildren().addAll(label("Shader", "section"), file, messages, controls, warnings);
        workspace.watch(this::update);
        watch.statusesProperty().subscribe(statuses -> update());
    }

    private void update() {
        Layer layer = SceneList.LAYERS
                .selected(workspace.scene(), workspace.selection())
                .orElse(null);
        if (layer == null || !(layer.source() instanceof CustomShader shader)) {
            return;
        }
        layerId = layer.id();
        fileForm.show(layer);
        ShaderStatus status = watch.statusOf(layer).orElse(ShaderStatus.unknown(shader.file()));
        if (!status.equals(shownStatus)) {
            shownStatus = status;
            showMessages(status);
        }
        List<Object> wanted = List.of(status.uniforms(), shader.srgb());
        if (!wanted.equals(controlsFor)) {
            controlsFor = wanted;
            makeControls(status.uniforms(), shader.srgb());
        }
        rows.forEach(uniform -> uniform.show(shader));
        reset.setDisable(shader.uniforms().isEmpty());
    }

    private void showMessages(ShaderStatus status) {
        List<Node> nodes = new ArrayList<>();
        if (status.openable()) {
            nodes.add(button("open-shader", watch.opening(status.file())));
        }
        status.waiting()
                .ifPresent(text -> nodes.add(card(
                        "warning",
                        List.of("This shader is not drawn until you allow it. " + ShaderWatch.RISK),
                        button("run-shader", new Offer(ShaderWatch.RUN, () -> watch.allow(List.of(text), false))),
                        button(
                                "run-shader-edits",
                                new Offer(ShaderWatch.RUN_EDITS, () -> watch.allow(List.of(text), true))))));
        if (!status.errors().isEmpty()) {
            nodes.add(card("error", sentences(status.errors())));
        }
        messages.getChildren().setAll(nodes);
        warnings.getChildren().clear();
        if (!status.warnings().isEmpty()) {
            warnings.getChildren().add(card("warning", sentences(status.warnings())));
        }
    }

    /** Each was written to follow a file's name. */
    private static List<String> sentences(List<String> details) {
        return details.stream()
                .map(detail -> detail.matches("(?s)(is|has|was|gives|loops|made|needs|cannot) .*")
                        ? "It " + detail
                        : detail.replaceFirst("^line", "Line"))
                .toList();
    }

    private void makeControls(List<Uniform> uniforms, boolean srgb) {
        rows = uniforms.stream()
                .map(uniform -> new UniformRows(uniform, srgb, value -> edits.set(layerId, uniform, value)))
                .toList();
        controls.getChildren().clear();
        if (!rows.isEmpty()) {
            controls.getChildren().add(label("Controls", "section"));
            rows.forEach(uniform -> controls.getChildren().addAll(uniform.fields()));
            controls.getChildren().add(reset);
        }
    }

    private static Node card(String level, List<String> texts, Button... buttons) {
        VBox card = new VBox();
        card.setId("shader-" + level);
        card.getStyleClass().addAll("notice", "notice-" + level);
        texts.forEach(text -> card.getChildren().add(label(text, "shader-message")));
        Stream.of(buttons).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
        card.getChildren().addAll(buttons);
        return card;
    }

    private static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    private static Button button(String id, Offer offer) {
        Button button = new Button(offer.label());
        button.setId(id);
        button.setOnAction(event -> offer.action().run());
        return button;
    }
}
