package dev.skywright.editor.viewport.overlay;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.render.Lens;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.TimeOfDay;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** The overlays of a time of day. */
public record DayGuides(Pen pen, SkyRotation turn) {
    private static final int STEPS_AN_HOUR = 4;
    private static final List<String> COMPASS_POINTS = List.of("N", "E", "S", "W");

    /** Degrees below the horizon at which the compass points stand. */
    private static final double LABEL_DROP = 2.5;

    private static final double LABEL_PIXELS = 16;

    public void compassPoints(TimeOfDay time) {
        for (int point = 0; point < COMPASS_POINTS.size(); point++) {
            pen.label(toWorld(new Bearing(time.north() + 90 * point, -LABEL_DROP)), COMPASS_POINTS.get(point), 16);
        }
    }

    /** The way of the sun or the moon, with its hours. */
    public void path(DayPath path) {
        List<Vector3d> points = IntStream.rangeClosed(0, STEPS_AN_HOUR * ClockTime.HOURS_A_DAY)
                .mapToObj(step -> toWorld(path.at((double) step / STEPS_AN_HOUR)))
                .toList();
        pen.path(points, Pen.SELECTED.deriveColor(0, 1, 1, 0.7), 1);
        for (int hour = 0; hour < ClockTime.HOURS_A_DAY; hour++) {
            String text = ClockTime.format(hour);
            pen.locate(points.get(STEPS_AN_HOUR * hour)).ifPresent(at -> {
                pen.disc(at.x, at.y, 2.5, Pen.SELECTED);
                pen.label(at.x + 2 * LABEL_PIXELS, at.y - LABEL_PIXELS / 2, text, 11);
            });
        }
    }

    private Vector3d toWorld(Bearing inSky) {
        return Lens.flipHandedness(turn.fromSource(inSky.direction()));
    }
}
