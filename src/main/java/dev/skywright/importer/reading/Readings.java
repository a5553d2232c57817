package dev.skywright.importer.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gathers and ranks the readings of one picture. Its tags count most, then its name, then its pixels and its shape. */
public final class Readings {
    /** The values of --from that are neither a layout, a projection nor a convention. */
    public static final List<String> OWN_KEYS = List.of(
            TagReadings.KEY,
            StereoReadings.OVER_UNDER,
            StereoReadings.SIDE_BY_SIDE,
            PaddedReading.KEY,
            RepeatedReading.KEY,
            PanoramaReadings.PLACED);

    private static final int MOST_RIVALS = 4;

    private Readings() {}

    /** The best first. That one's warnings name its close rivals. */
    public static List<Reading> of(Subject subject) {
        List<Reading> all = new ArrayList<>();
        Stream.of(
                        TagReadings.of(subject),
                        GridReadings.of(subject),
                        PanoramaReadings.of(subject),
                        StereoReadings.of(subject),
                        List.of(RepeatedReading.of(subject)))
                .forEach(all::addAll);
        all.addAll(RoundReadings.of(subject, all.stream().noneMatch(Reading::isRecognised)));
        return ranked(
                all.stream()
                        .map(reading -> NameHints.weigh(reading, subject.file()))
                        .toList(),
                subject.from(),
                subject.file().toString());
    }

    /** {@code from} is what the user asked for, if anything, and {@code input} starts the warning of a close call. */
    public static List<Reading> ranked(List<Reading> readings, String from, String input) {
        List<Reading> ranked = new ArrayList<>(readings.stream()
                .map(reading -> reading.from().equals(from) ? asked(reading) : reading)
                .filter(reading -> reading.score() > Score.HIDDEN)
                .sorted(Comparator.comparingDouble(Reading::score).reversed())
                .toList());
        Reading best = ranked.get(0);
        List<Reading> rivals = rivalsIn(ranked);
        if (isInDoubt(ranked)) {
            String doubt = best.isRecognised()
                    ? ": it was read as "
                    : ": its layout could not be detected, so as a guess it was read as ";
            String others = rivals.isEmpty()
                    ? " `skywright inspect` lists the other readings."
                    : " It could also be " + nameWithFlags(rivals) + ".";
            ranked.set(
                    0,
                    best.withWarnings(Stream.concat(
                                    Stream.of(input + doubt + nameWithFlags(List.of(best)) + "." + others),
                                    best.warnings().stream())
                            .toList()));
        }
        return List.copyOf(ranked);
    }

    public static boolean isInDoubt(List<Reading> ranked) {
        return !ranked.get(0).isRecognised() || !rivalsIn(ranked).isEmpty();
    }

    private static List<Reading> rivalsIn(List<Reading> ranked) {
        return ranked.stream()
                .skip(1)
                .filter(rival -> rival.score() > ranked.get(0).score() - Score.CLOSE)
                .limit(MOST_RIVALS)
                .toList();
    }

    public static Reading asked(Reading reading) {
        return reading.withScore(Score.ASKED)
                .withEvidence(List.of("--from " + reading.from() + " says that it is " + reading.label() + "."));
    }

    /** "a dome master (--from dome-master) or a mirror ball (--from mirror-ball)". */
    public static String nameWithFlags(List<Reading> readings) {
        List<String> names = readings.stream()
                .map(reading -> reading.label() + " (--from " + reading.from() + ")")
                .toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }
}
