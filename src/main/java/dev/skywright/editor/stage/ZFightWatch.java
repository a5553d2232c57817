package dev.skywright.editor.stage;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.jobs.CoalescingJob;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.render.DepthPrecision;
import dev.skywright.render.Frame;
import dev.skywright.render.ZFight;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warns when two surfaces in view fight. A warning comes once for each pair, so that it can be dismissed. */
public final class ZFightWatch {
    private static final String TOPIC = "z-fighting";

    private final Workspace workspace;
    private final Notices notices;
    private final CoalescingJob<Frame, Optional<ZFight>> search;
    private List<String> warnedOf = List.of();

    public ZFightWatch(Workspace workspace, Notices notices) {
        this.workspace = workspace;
        this.notices = notices;
        workspace.documentProperty().addListener((property, closed, opened) -> warnedOf = List.of());
        search = new CoalescingJob<>(
                workspace::jobs,
                "Checking depth",
                (frame, progress) ->
                        ZFight.find(frame.scene(), frame.assets(), frame.width(), frame.height(), progress),
                this::show);
    }

    public void check(Frame frame) {
        if (!frame.scene().equals(workspace.scene().resolved())) {
            // The picture lags behind, and may be of a scene that has been closed. Its successor will be checked.
            return;
        }
        search.request(new Frame(
                frame.scene(), List.of(), Optional.empty(), frame.assets(), frame.width(), frame.height(), 0));
    }

    private void show(Optional<ZFight> found) {
        List<String> pair =
                found.map(fight -> List.of(fight.front(), fight.back())).orElse(List.of());
        if (pair.isEmpty()) {
            notices.withdraw(TOPIC);
        } else if (!warnedOf.containsAll(pair) || notices.has(TOPIC)) {
            notices.post(TOPIC, Notices.Level.WARNING, found.orElseThrow().message(), cures(found.orElseThrow()));
        }
        warnedOf = pair;
    }

    private Offer[] cures(ZFight fight) {
        Document document = workspace.document();
        List<Offer> offers = new ArrayList<>();
        fight.suggestedNear()
                .ifPresent(near -> offers.add(new Offer(
                        "Near " + DepthPrecision.length(near),
                        () -> document.edit(
                                "Near", scene -> scene.withCamera(scene.camera().withNear(near))))));
        fight.suggestedBits()
                .ifPresent(bits -> offers.add(new Offer(
                        bits.label(),
                        () -> document.edit(
                                "Depth buffer",
                                scene -> scene.withRendering(scene.rendering().withDepthBits(bits))))));
        return offers.toArray(Offer[]::new);
    }
}
