package dev.skywright.editor.command;

import dev.skywright.core.Resources;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Finds commands, templates, layers and settings by the words of their names and places, and by other words for those. */
final class CommandIndex {
    /** Help texts are long, and a shorter word would be found in most of them. */
    private static final int LEAST_HELP_WORD = 4;

    private static final int NOT_FOUND = 99;

    /** Something to run, the menus or the pane that hold it, and more words for it. */
    record Found(MenuItem item, String place, String help) {}

    private final List<Found> all;
    private final List<List<String>> synonyms = Resources.text("editor/search-words.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(" ", -1)))
            .toList();

    CommandIndex(List<Menu> menus, Commands commands, List<Searchable> others) {
        List<Found> listed = menus.stream()
                .flatMap(menu -> within(menu, menu.getText().replace("_", "")))
                .toList();
        List<String> ids = listed.stream().map(found -> found.item().getId()).toList();
        all = Stream.of(
                        listed.stream(),
                        commands.all().stream()
                                .filter(command -> !ids.contains("menu-" + command.id()))
                                .map(command -> new Found(command.unboundMenuItem(), "", "")),
                        others.stream()
                                .map(other -> new Found(
                                        new Command("found", other.name(), "magnify", other.action()).unboundMenuItem(),
                                        other.place(),
                                        other.help())))
                .flatMap(found -> found)
                .toList();
    }

    /** Those that hold every word: first what can run now, and of that, first what is named most like the query. */
    List<Found> find(String query) {
        String wanted = fold(query).strip();
        return all.stream()
                .map(found -> Map.entry(found, rank(found, wanted)))
                .filter(ranked -> ranked.getValue() < NOT_FOUND)
                .sorted(Comparator.comparing((Map.Entry<Found, Integer> ranked) ->
                                ranked.getKey().item().isDisable())
                        .thenComparing(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .toList();
    }

    private int rank(Found found, String wanted) {
        String name = fold(found.item().getText());
        return name.equals(wanted)
                ? -1
                : Stream.of(wanted.split("\\s+", -1))
                        .mapToInt(word -> rankOfWord(found, name, word))
                        .max()
                        .orElseThrow();
    }

    private int rankOfWord(Found found, String name, String word) {
        String inName = " " + name + " ";
        String inPlace = " " + fold(found.place()) + " ";
        List<String> alike = synonyms.stream()
                .filter(group -> group.contains(word))
                .flatMap(List::stream)
                .toList();
        int rank = List.of(
                        inName.contains(" " + word + " "),
                        name.startsWith(word),
                        inName.contains(" " + word),
                        alike.stream().anyMatch(other -> inName.contains(" " + other + " ")),
                        name.contains(word),
                        inPlace.contains(" " + word),
                        alike.stream().anyMatch(other -> inPlace.contains(" " + other + " ")),
                        word.length() >= LEAST_HELP_WORD && (" " + fold(found.help())).contains(" " + word))
                .indexOf(true);
        return rank < 0 ? NOT_FOUND : rank;
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace("colour", "color").replaceAll("[…:,]", "");
    }

    private static Stream<Found> within(Menu menu, String place) {
        return menu.getItems().stream()
                .filter(item -> !(item instanceof SeparatorMenuItem))
                .flatMap(item -> item instanceof Menu inner
                        ? within(inner, place + " › " + inner.getText())
                        : Stream.of(new Found(item, place, "")));
    }
}
