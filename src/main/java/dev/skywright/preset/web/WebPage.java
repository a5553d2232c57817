package dev.skywright.preset.web;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.RuntimeSource;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.json.RecordWriter;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One page that holds the six faces and a viewer for them. */
public final class WebPage {
    // Six faces of 2048 px make a page that mail takes, and that a phone has the memory for.
    private static final int USUAL_LARGEST_FACE = 2048;
    private static final int LARGEST_FACE = 4096;

    /** A page holds a whole day, so its faces are smaller. */
    private static final int LIVE_SIZE = 512;

    public static final Preset PRESET = Preset.of(
                    Convention.faces("web", "Web page", Convention.CANONICAL, Convention.CANONICAL),
                    Preset.Proof.RUN,
                    "{stem}",
                    Preset.Form.of(Layout.FACES, WebPage::sidecars, FileFormat.JPG, FileFormat.PNG)
                            .upTo(LARGEST_FACE))
            .usuallyUpTo(USUAL_LARGEST_FACE)
            .opaque()
            .playing(new LiveForm(LiveForm.Player.PAGE, "", LIVE_SIZE, WebPage::live));

    private WebPage() {}

    private static Sidecars sidecars(Bundle bundle) {
        String type = bundle.format() == FileFormat.JPG ? "image/jpeg" : "image/png";
        String faces = bundle.pictures().stream()
                .map(path -> "<img alt=\"\" src=\"data:" + type + ";base64," + Sidecars.base64Of(path) + "\">")
                .collect(Collectors.joining("\n"));
        // The name goes in last, so that nothing in it is taken for a slot.
        String page =
                RuntimeSource.of("web-page.html").replace("{faces}", faces).replace("{name}", escaped(bundle.name()));
        return Sidecars.steps(
                        """
                Open `{id}.html` in a browser, or send that one file to someone. It holds the pictures itself and uses no
                network.

                Drag or use the arrow keys to look around. Scroll, pinch or press + and - to zoom.
                """)
                .with(bundle.id() + ".html", page);
    }

    private static Sidecars live(Bundle bundle, LiveData data) {
        String pictures = data.pictures().stream()
                .sorted()
                .map(path -> "<script type=\"text/plain\" id=\"" + path + "\">" + Sidecars.base64Of(path) + "</script>")
                .collect(Collectors.joining("\n"));
        // Neither the name nor a state's may end the script, or be taken for a slot.
        Map<String, String> slots = Map.of(
                "pictures",
                pictures,
                "data",
                RecordWriter.print(data).replace("<", "\\u003c"),
                "name",
                escaped(bundle.name()));
        String page = Pattern.compile("\\{(pictures|data|name)}")
                .matcher(data.fitted(RuntimeSource.of("live/web-page.html")))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
        return Sidecars.steps(RuntimeSource.of("live/web-page.md")).with(bundle.id() + ".html", page);
    }

    private static String escaped(String text) {
        return text.replaceAll("\\p{Cc}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
