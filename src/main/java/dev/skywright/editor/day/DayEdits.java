package dev.skywright.editor.day;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.scene.States;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.Place;
import dev.skywright.scene.time.TimeOfDay;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Edits of the open sky's time of day. */
public record DayEdits(Workspace workspace, Notices notices) {
    public static final String TOGGLE = "time-of-day";

    private static final String SET_TIME = "Set the time";

    public void addTo(Commands commands) {
        commands.add(TOGGLE, "Time of day", "clock-outline", this::toggle)
                .keys("Shortcut+T")
                .checkedWhen(workspace.when(state -> state.scene().sky().timeOfDay() != null));
    }

    Optional<TimeOfDay> time() {
        return Optional.ofNullable(workspace.scene().sky().timeOfDay());
    }

    /** The clock starts at the hour that leaves the sun where it is. */
    public void toggle() {
        Sky sky = workspace.scene().sky();
        if (sky.timeOfDay() != null) {
            workspace
                    .document()
                    .edit(
                            "Stop the clock",
                            scene -> States.everywhere(scene, each -> each.withSky(Clock.stopped(each.sky()))));
        } else if (DayCycle.movesAnything(sky)) {
            workspace.document().edit("Start the clock", scene -> States.withClock(scene, Clock.matching(sky)));
        } else {
            notices.error("The clock was not started: " + Clock.NOTHING_TO_MOVE);
        }
    }

    public void setHour(double hour) {
        change(SET_TIME, time -> time.withHour(ClockTime.toTheMinute(hour)));
    }

    void typeHour(String text) {
        change(SET_TIME, time -> time.withHour(ClockTime.parse(text)));
    }

    public void setDate(String text) {
        change("Set the date", time -> time.withDate(text));
    }

    public void setPlace(Place place) {
        change("Set the place", time -> time.at(place));
    }

    private void change(String label, UnaryOperator<TimeOfDay> change) {
        try {
            time().map(change).ifPresent(changed -> workspace
                    .document()
                    .edit(label, scene -> scene.withSky(scene.sky().withTimeOfDay(changed))));
            notices.withdraw(TOGGLE);
        } catch (IllegalArgumentException wrong) {
            notices.post(TOGGLE, Notices.Level.ERROR, "“" + label + "” was not done: " + wrong.getMessage() + ".");
        }
    }

    /** Sets the clock to the minute at which the sun or the moon is nearest to a direction, as the sky is shown. */
    public static void dragTo(Document document, DayPath path, Vector3dc shown) {
        Sky sky = document.scene().sky();
        Vector3d wanted = sky.rotation().toSource().transform(shown, new Vector3d());
        double hour = path.bestHour(0, at -> -at.direction().dot(wanted));
        document.edit(
                SET_TIME, scene -> scene.withSky(sky.withTimeOfDay(path.day().withHour(hour))));
    }
}
