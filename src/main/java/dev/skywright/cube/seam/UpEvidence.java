package dev.skywright.cube.seam;

import dev.skywright.cube.Face;
import java.util.Map;

/**
 * How surely one pole of a cube shows sky and the other ground. Brightness alone never makes it plain: a night sky is
 * darker than its ground, and space than the planet below.
 */
enum UpEvidence {
    NONE,
    /** Enough only to settle a dispute between the files' names and the way up of their pictures. */
    FAINT,
    LIKELY,
    PLAIN;

    /** The sum of {@link Borders#banding} over the four side faces, at most 4, above which a horizon is level. */
    static final double LEVEL_HORIZON_BANDING = 2.4;

    // The thresholds below are in 8-bit steps.
    private static final double STEP = 1.0 / 255;
    private static final double TEXTURED = 3.5 * STEP;
    private static final double DAYLIT = 100 * STEP;
    private static final double WHITE_CLOUD = 180 * STEP;
    private static final double BLUE = 25 * STEP;
    private static final double NEUTRAL = 10 * STEP;
    private static final double FEATURELESS = 10 * STEP;
    private static final double MORE_SKY_LIKE = 50 * STEP;
    private static final double BRIGHTER = 1.25;
    private static final double MUCH_ROUGHER = 3;
    private static final double MUCH_BRIGHTER = 1.6;

    /** The evidence that the cube is the right way up. */
    static UpEvidence upright(Map<Face, Borders> cube) {
        return of(cube, Face.PY, Face.NY);
    }

    static UpEvidence upsideDown(Map<Face, Borders> cube) {
        return of(cube, Face.NY, Face.PY);
    }

    static boolean hasLevelHorizon(Map<Face, Borders> cube) {
        return cube.entrySet().stream()
                        .filter(face -> face.getKey() != Face.PY && face.getKey() != Face.NY)
                        .mapToDouble(face -> face.getValue().banding())
                        .sum()
                > LEVEL_HORIZON_BANDING;
    }

    private static UpEvidence of(Map<Face, Borders> cube, Face skyPole, Face groundPole) {
        Borders sky = cube.get(skyPole);
        Borders ground = cube.get(groundPole);
        return sky == null || ground == null ? NONE : of(sky.appearance(), ground.appearance(), hasLevelHorizon(cube));
    }

    private static UpEvidence of(Appearance sky, Appearance ground, boolean levelHorizon) {
        boolean earthy = ground.blueness() < NEUTRAL && ground.brightness() < WHITE_CLOUD;
        if (isBlueDay(sky) && earthy && ground.roughness() > Math.max(TEXTURED, sky.roughness())) {
            return PLAIN;
        }
        if (isSmoothOverRough(sky, ground)) {
            // A room can have a plain floor and an ornate ceiling, but seldom a level horizon.
            return levelHorizon && earthy ? PLAIN : LIKELY;
        }
        if (isDayOverDark(sky, ground) && (isBlueDay(sky) || levelHorizon)) {
            return LIKELY;
        }
        boolean lighter = sky.brightness() > BRIGHTER * ground.brightness()
                && sky.skyLikeness() > ground.skyLikeness() + MORE_SKY_LIKE;
        return lighter ? FAINT : NONE;
    }

    private static boolean isBlueDay(Appearance sky) {
        return sky.brightness() > DAYLIT && sky.blueness() > BLUE;
    }

    private static boolean isSmoothOverRough(Appearance sky, Appearance ground) {
        // A dark face with nothing on it is more often a bottom that was left out than a night sky.
        boolean blank = sky.contrast() < FEATURELESS && sky.brightness() < DAYLIT;
        return !blank
                && ground.roughness() > Math.max(TEXTURED, MUCH_ROUGHER * sky.roughness())
                && sky.blueness() > ground.blueness() - NEUTRAL;
    }

    private static boolean isDayOverDark(Appearance sky, Appearance ground) {
        boolean paleGround = sky.roughness() > TEXTURED && sky.blueness() < NEUTRAL;
        return !paleGround && sky.brightness() > Math.max(DAYLIT, MUCH_BRIGHTER * ground.brightness());
    }

    boolean isAtLeast(UpEvidence other) {
        return compareTo(other) >= 0;
    }
}
