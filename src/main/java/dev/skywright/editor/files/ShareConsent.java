package dev.skywright.editor.files;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.NetworkShares;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks before a network share that a scene names is contacted. Until then its files show as missing. */
public final class ShareConsent {
    private static final String TOPIC = "shares";

    private final Workspace workspace;
    private final PreferenceStore preferences;
    private final Notices notices;
    private List<Path> allowedInputs = List.of();

    public ShareConsent(Workspace workspace, PreferenceStore preferences, Notices notices) {
        this.workspace = workspace;
        this.preferences = preferences;
        this.notices = notices;
    }

    /** For --allow-shares, which speaks only for the scene on the command line. */
    public void allowIn(List<Path> inputs) {
        allowedInputs =
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
    }

    /** The shares that need no question, for a scene that is opened from {@code input}. */
    Predicate<String> agreedFor(@Nullable Path input) {
        List<String> trusted = preferences.get().trustedShares();
        Predicate<String> always = share -> trusted.stream().anyMatch(share::equalsIgnoreCase);
        if (input == null) {
            return always;
        }
        return allowedInputs.stream().anyMatch(input::startsWith)
                ? share -> true
                : always.or(NetworkShares.holding(input));
    }

    /** For a recovered scene, whose autosave lies elsewhere than its file. Only other shares are still asked about. */
    void followAgreed() {
        Document document = workspace.document();
        List<String> agreed = NetworkShares.unfollowed(document.scene()).stream()
                .filter(agreedFor(document.file().orElse(null)))
                .toList();
        if (!agreed.isEmpty()) {
            follow(document, agreed);
        }
    }

    /** {@code asked} says that the user wants an answer even if there is no share. */
    public void offer(boolean asked) {
        Document document = workspace.document();
        List<String> shares = NetworkShares.unfollowed(document.scene());
        if (!shares.isEmpty()) {
            notices.post(
                    TOPIC,
                    Notices.Level.WARNING,
                    "Follow " + String.join(" and ", shares)
                            + " only if you know it, since that signs you in to its server. This scene names files there.",
                    new Offer("Follow", () -> follow(document, shares)),
                    new Offer("Always", () -> {
                        trust(shares);
                        follow(document, shares);
                    }));
        } else if (asked) {
            notices.post(TOPIC, Notices.Level.SUCCESS, "This scene names no share that could be followed.");
        }
    }

    private void trust(List<String> shares) {
        preferences.change(now -> now.withTrustedShares(Stream.concat(now.trustedShares().stream(), shares.stream())
                .distinct()
                .toList()));
    }

    // A server may take long to answer, so its files are looked up in a job.
    private void follow(Document document, List<String> shares) {
        notices.withdraw(TOPIC);
        Scene scene = document.scene();
        List<String> offered = NetworkShares.unfollowed(scene);
        document.jobs()
                .start(
                        "Following " + shares.get(0),
                        progress -> NetworkShares.realPaths(
                                scene, share -> shares.stream().anyMatch(share::equalsIgnoreCase)),
                        real -> {
                            document.reinterpret(any -> NetworkShares.replace(any, real));
                            if (!shares.containsAll(offered)) {
                                offer(false);
                            }
                        });
    }
}
