package dev.skywright.editor.view;

import dev.skywright.core.Product;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.model.Preferences;
import dev.skywright.scene.io.SceneFile;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** The menu bar's content. */
public final class Menus {
    private static final String ADD_LAYER =
            "add-atmosphere add-clouds add-moon add-stars add-galaxy add-nebula add-colour add-gradient add-ground add-haze place add-image-layer";
    private static final String ADD_THING =
            "add-box add-sphere add-plane add-torus add-model | add-sun add-point add-campfire";
    /** The outliner's Add button. */
    public static final String ADD = ADD_LAYER + " | " + ADD_THING;

    private Menus() {}

    public static List<Menu> of(Commands commands, Actions actions) {
        Menu recent = new Menu("Open recent", Command.icon("history"));
        actions.session()
                .preferences()
                .map(Preferences::recent)
                .subscribe(scenes -> fill(recent, scenes, Path::toString, actions));
        Menu samples = new Menu("Open a sample", Command.icon("image-multiple-outline"));
        fill(samples, samples(), scene -> FileNames.name(scene.resolve("..").normalize()), actions);
        Menu file = commands.menu(
                "_File", "new open | save save-as | import import-folder export export-all | recover | quit");
        file.getItems().add(5, submenu(commands, "Collect project", "package-variant-closed", "collect collect-zip"));
        file.getItems().addAll(2, List.of(recent, samples));
        Menu sky = commands.menu(
                "S_ky",
                "level find-sun | choose-face turn-left turn-right flip-horizontal flip-vertical | arrange heal | reload relink");
        sky.getItems().add(8, swapMenu(commands));
        sky.getItems().add(0, submenu(commands, "Add a layer", "layers-outline", ADD_LAYER));
        return List.of(
                file,
                commands.menu("_Edit", "undo redo | paste duplicate delete | hide solo earlier later"),
                sky,
                commands.menu(
                        "_Scene", ADD_THING + " | move rotate scale | play rewind | capture bake-backdrop copy-recipe"),
                commands.menu(
                        "_View",
                        "look orbit | " + forEachFace("snap-")
                                + " home frame | face-names edges horizon compass seam-marks statistics balls | light-theme next-panel"),
                commands.menu("_Help", "shortcuts"));
    }

    static Menu swapMenu(Commands commands) {
        Menu menu = submenu(commands, "Swap face with", "swap-horizontal", forEachFace("swap-"));
        menu.setId("swap-menu");
        return menu;
    }

    private static Menu submenu(Commands commands, String title, String icon, String ids) {
        Menu menu = commands.menu(title, ids);
        menu.setGraphic(Command.icon(icon));
        return menu;
    }

    private static String forEachFace(String prefix) {
        return CommandTable.SNAP_ORDER.stream().map(face -> prefix + face.key()).collect(Collectors.joining(" "));
    }

    private static List<Path> samples() {
        File[] folders =
                Objects.requireNonNullElse(Product.samples().toFile().listFiles(File::isDirectory), new File[0]);
        return Arrays.stream(folders)
                .sorted()
                .map(folder -> folder.toPath().resolve(SceneFile.USUAL_NAME))
                .toList();
    }

    private static void fill(Menu menu, List<Path> scenes, Function<Path, String> name, Actions actions) {
        menu.setDisable(scenes.isEmpty());
        menu.getItems().clear();
        for (Path scene : scenes) {
            MenuItem item = new MenuItem(name.apply(scene));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> actions.files().open(scene));
            menu.getItems().add(item);
        }
    }
}
