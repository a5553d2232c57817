package dev.skywright.importer.reading;

import dev.skywright.core.SkywrightException;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.cube.seam.Seams;
import dev.skywright.importer.evidence.Padding;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.evidence.PictureProbe;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Cell;
import dev.skywright.scene.picture.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The readings of a picture that is cut into faces. Where its shape allows several orders, the seams rank them. */
public final class GridReadings {
    /** Follows a layout's name in --from, for faces in no known order. */
    public static final String SOLVED = ":solved";

    static final String PADDED = "padded";

    private static final double ASPECT_TOLERANCE = 0.02;
    /** What a less usual order must gain, in seam cost, before it is believed. */
    private static final double BENEFIT_OF_THE_DOUBT = 1;

    /** A cross has six unused cells, and its top and bottom may be as plain. With more, the picture is simply blank. */
    private static final int MOST_FILLER_CELLS = 8;

    private static final int MOST_BAD_SEAMS = 4;
    private static final double COST_OF_A_FILLER_FACE = 12;
    private static final double SURE_ARRANGEMENT = 0.9;
    /** A cell's border is a cut if the picture changes this many times more across it than beside it. */
    private static final double CUT = 2.5;

    private final Subject subject;
    private final List<GridOrders.Order> orders;
    private final List<Integer> filler;

    /** {@code orders} have one shape, and the likeliest is first. */
    private GridReadings(Subject subject, List<GridOrders.Order> orders) {
        this.subject = subject;
        this.orders = orders;
        filler = fillerCells(orders.get(0).grid());
    }

    static List<Reading> of(Subject subject) {
        List<Reading> readings = new ArrayList<>(ofItsShape(subject));
        GridOrders.ALL.stream()
                .filter(order -> order.key().equals(subject.from()))
                .forEach(order -> {
                    readings.removeIf(reading -> reading.from().equals(order.key()));
                    readings.add(reading(subject, order, Score.HIDDEN));
                });
        if (subject.from().endsWith(SOLVED)
                && readings.stream().noneMatch(reading -> reading.from().equals(subject.from()))) {
            throw new SkywrightException(
                    subject.file(),
                    "needs no solving, or has no clear solution. Name its layout with --from, and add --arrange.");
        }
        if (readings.stream().noneMatch(reading -> reading.score() >= Score.USUAL)
                || subject.from().equals(PADDED)) {
            padded(subject).ifPresent(readings::add);
        }
        EquiAngularReading.of(subject).ifPresent(readings::add);
        return readings;
    }

    /** The picture in an engine's own grid. */
    public static Reading inConvention(Subject subject, String key, Grid grid) {
        Layout layout = grid.columns() == 3 ? Layout.GRID_3X2 : Layout.GRID_2X3;
        String label = "a " + layout.label().toLowerCase(Locale.ROOT) + " in the order of " + key;
        return Readings.asked(
                new Reading(key, label, layout.key(), subject.as(grid), 0, Score.ASKED, List.of(), List.of()));
    }

    static boolean hasAGridsShape(Subject subject) {
        return !ordersFor(subject).isEmpty();
    }

    private static List<GridOrders.Order> ordersFor(Subject subject) {
        return GridOrders.ALL.stream()
                .filter(order -> subject.hasAspect(
                        (double) order.grid().columns() / order.grid().rows(), ASPECT_TOLERANCE))
                .toList();
    }

    private static List<Reading> ofItsShape(Subject subject) {
        List<GridOrders.Order> orders = ordersFor(subject);
        return orders.isEmpty() ? List.of() : new GridReadings(subject, orders).ranked();
    }

    private static Reading reading(Subject subject, GridOrders.Order order, double score) {
        String label = "a " + order.layout().label().toLowerCase(Locale.ROOT) + " " + order.variant();
        return new Reading(
                order.key(),
                label,
                order.layout().key(),
                subject.as(order.grid()),
                0,
                score,
                List.of(subject.atItsSize() + label + "."),
                List.of());
    }

    /** The best first. */
    private List<Reading> ranked() {
        GridOrders.Order usual = orders.get(0);
        boolean cross = usual.layout() == Layout.HCROSS || usual.layout() == Layout.VCROSS;
        // Among orders that all fail, the least bad is only chance.
        List<GridOrders.Order> fitting = orders.stream()
                .filter(order -> cross || seams(order).bad().size() <= MOST_BAD_SEAMS)
                .sorted(Comparator.comparingDouble(
                        order -> cost(order) + (order.equals(usual) ? 0 : BENEFIT_OF_THE_DOUBT)))
                .toList();
        if (fitting.isEmpty()) {
            return List.of(unknownOrder(usual));
        }
        GridOrders.Order best = fitting.get(0);
        // A cross of nearly one colour proves nothing, and still it is likelier than any other guess.
        double unproven = filler.isEmpty() ? Score.GUESS - Score.NUDGE : Score.RECOGNISED - Score.NUDGE / 4;
        double score = isCutUp() ? Score.USUAL + Score.NUDGE : unproven;
        Reading first = reading(subject, best, score);
        List<Reading> readings = new ArrayList<>(List.of(
                orders.size() == 1
                        ? first
                        : first.supportedBy(
                                0, "Of " + orders.size() + " readings of that shape, it has the best seams.")));
        // Faces with plain borders join in any order, so seams that all fit say as little as seams that all fail.
        boolean anyOrderFits = orders.stream().allMatch(order -> cost(order) < cost(best) + BENEFIT_OF_THE_DOUBT);
        for (GridOrders.Order other : fitting.subList(1, fitting.size())) {
            boolean close = !cross
                    && (anyOrderFits
                            || (cost(other) < 2 * cost(best)
                                    && !seams(best).bad().isEmpty()));
            if (seams(other).bad().size() <= MOST_BAD_SEAMS && cost(other) < cost(best) + COST_OF_A_FILLER_FACE) {
                readings.add(reading(subject, other, close ? score - Score.NUDGE : Score.OFFERED)
                        .supportedBy(0, "That gives " + seams(other).summary() + "."));
            }
        }
        return readings;
    }

    private Reading unknownOrder(GridOrders.Order usual) {
        String kind = usual.layout().label().toLowerCase(Locale.ROOT);
        if (!isCutUp()) {
            return reading(subject, usual, Score.OFFERED)
                    .supportedBy(0, "But it is not cut at the borders of the cells.");
        }
        Reading guess = reading(subject, usual, Score.PLAUSIBLE + 2 * Score.NUDGE);
        ImageSource source = subject.as(usual.grid());
        Arrangement solved = subject.borders().arrange(source, false);
        if (solved.seams().bad().isEmpty() && solved.confidence() > SURE_ARRANGEMENT) {
            return guess.withFrom(usual.layout().key() + SOLVED)
                    .withLabel("a " + kind + " solved from its edges")
                    .withSource(source.arranged(solved.moves()))
                    .warning(subject.file() + ": no known order of a " + kind
                            + " fits, so the faces were solved from their edges. Check which is the front.");
        }
        return guess.warning(subject.file() + ": the seams fit no known order of a " + kind + ", so it was read "
                + usual.variant() + " as a guess. Swap faces in the editor, or name the convention with --from.");
    }

    /** Whether anything shows that there are cells: unused ones, or a cut between two. An ordinary photo has neither. */
    private boolean isCutUp() {
        Grid shape = orders.get(0).grid();
        PictureProbe probe = new PictureProbe(subject.picture());
        if (filler.size() > MOST_FILLER_CELLS) {
            return false;
        }
        return !filler.isEmpty()
                || orders.stream().anyMatch(order -> seams(order).bad().isEmpty())
                || IntStream.range(1, shape.columns())
                        .anyMatch(line -> probe.stepAcross(
                                        true, (double) line * subject.picture().width() / shape.columns())
                                > CUT)
                || IntStream.range(1, shape.rows())
                        .anyMatch(line -> probe.stepAcross(
                                        false, (double) line * subject.picture().height() / shape.rows())
                                > CUT);
    }

    /** A grid in a larger picture, the rest of which is padding. */
    private static Optional<Reading> padded(Subject subject) {
        Region content = Padding.content(subject.picture());
        double strip = subject.aspect() > 1 ? 6 / subject.aspect() : 6 * subject.aspect();
        // A face that is as dark as the padding hides where that starts, so the start of a long strip is tried too.
        Region start = subject.aspect() > 1
                ? new Region(0, 0, Math.min(1, strip), 1)
                : new Region(0, 0, 1, Math.min(1, strip));
        boolean blankEnd = content.left() + content.width() < start.width() + ASPECT_TOLERANCE
                && content.top() + content.height() < start.height() + ASPECT_TOLERANCE;
        boolean asked = subject.from().equals(PADDED);
        Optional<Reading> found = Stream.of(start, content)
                .filter(region -> region.width() * region.height() < 1 - ASPECT_TOLERANCE)
                .flatMap(region -> ofItsShape(subject.part(region)).stream()
                        .limit(1)
                        .filter(reading -> asked
                                || reading.score()
                                        >= (blankEnd && region.equals(start) && strip < 1
                                                ? Score.PLAUSIBLE
                                                : Score.USUAL)))
                .filter(reading -> asked
                        || !subject.hasAspect(2, ASPECT_TOLERANCE)
                        || subject.borders()
                                .seams((ImageSource) reading.source())
                                .bad()
                                .isEmpty())
                .findFirst();
        if (found.isEmpty() && asked) {
            throw new SkywrightException(
                    subject.file(), "has no strip, cross or grid inside its padding. Leave out --from " + PADDED + ".");
        }
        return found.map(reading -> reading.withFrom(PADDED)
                .withLabel(reading.label() + ", with padding")
                .withScore(Score.USUAL + 2 * Score.NUDGE)
                .supportedBy(0, "The rest of the " + subject.picture().dimensions() + " picture is padding."));
    }

    private Seams seams(GridOrders.Order order) {
        return subject.borders().seams(subject.as(order.grid()));
    }

    private double cost(GridOrders.Order order) {
        long onFiller = order.grid().places().stream()
                .filter(place -> filler.contains(place.row() * order.grid().columns() + place.column()))
                .count();
        return seams(order).cost() + COST_OF_A_FILLER_FACE * (double) onFiller;
    }

    /** The cells of one even colour that a cross leaves unused. They join each other perfectly, which proves nothing. */
    private List<Integer> fillerCells(Grid shape) {
        int count = shape.columns() * shape.rows();
        List<Patches> cells = IntStream.range(0, count > 6 ? count : 0)
                .mapToObj(
                        cell -> new Cell(cell % shape.columns(), cell / shape.columns(), shape.columns(), shape.rows()))
                .map(cell ->
                        Patches.of(cell.cut(subject.picture()), (u, v) -> Math.max(Math.abs(u), Math.abs(v)) < 0.9))
                .toList();
        return IntStream.range(0, cells.size())
                .filter(cell ->
                        cells.stream().filter(cells.get(cell)::isSameFillAs).count() >= 5)
                .boxed()
                .toList();
    }
}
