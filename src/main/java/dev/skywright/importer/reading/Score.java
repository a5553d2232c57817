package dev.skywright.importer.reading;

/** How much each kind of evidence counts. Readings are ranked by these, and only their differences matter. */
public final class Score {
    /** The user named the reading. */
    static final double ASKED = 10;
    /** The file's own tags say so. */
    static final double TAGGED = 2;
    /** A cube's twelve seams all join, across cuts that chance would not make. */
    static final double SEAMLESS = 1.17;

    /** The pixels show something that chance would not make: twin halves, matching seams, matching lenses. */
    public static final double PROVEN = 1.05;
    /** The shape is this reading's own, and the pixels agree. */
    public static final double USUAL = 0.8;
    /** It fits, and others may too. */
    static final double PLAUSIBLE = 0.6;
    /** Below this nothing shows that the picture is a sky at all. */
    static final double RECOGNISED = 0.5;
    /** The likeliest use of a picture that is not recognised. */
    static final double GUESS = 0.4;
    /** Below this a reading is offered, but never taken unasked. */
    public static final double OFFERED = 0.2;
    /** Only there for --from. */
    static final double HIDDEN = 0;

    /** A rival that is less than this behind the best makes a close call. */
    static final double CLOSE = 0.19;
    /** Sets one reading before another that is about as good. */
    static final double NUDGE = 0.04;

    private Score() {}
}
