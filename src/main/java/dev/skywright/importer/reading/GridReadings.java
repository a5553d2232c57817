package dev.skywright.importer.reading;

import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.cube.seam.Seams;
import dev.skywright.importer.evidence.BlankCells;
import dev.skywright.importer.evidence.PictureProbe;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The readings of a picture that is cut into faces. Where its shape allows several orders, the seams rank them. */
public final class GridReadings {
    /** Follows a layout's name in --from, for faces in no known order. */
    public static final String SOLVED = ":solved";

    private static final double COST_OF_A_FILLER_FACE = 12;
    private static final double SURE_ARRANGEMENT = 0.9;
    /** A cell's border is a cut if the picture changes this many times more across it than beside it. */
    private static final double CUT = 2.5;

    private final Subject subject;
    private final List<GridOrders.Order> orders;
    private final Set<Integer> filler;
    private final Map<GridOrders.Order, SeamEvidence> measured = new HashMap<>();

    /** The orders that the seams do not refute, the best first. */
    private final List<GridOrders.Order> fitting;

    /** {@code orders} have one shape, and the likeliest is first. */
    private GridReadings(Subject subject, List<GridOrders.Order> orders) {
        this.subject = subject;
        this.orders = orders;
        Grid shape = orders.get(0).grid();
        filler = isCross() ? BlankCells.of(subject.picture(), shape.columns(), shape.rows()) : Set.of();
        fitting = bestFirst(orders.stream()
                .filter(order -> isCross() || !joins(order).isRefuted())
                .toList());
    }

    static List<Reading> of(Subject subject) {
        List<Reading> readings = new ArrayList<>(ofItsShape(subject));
        List<Reading> ofShape = List.copyOf(readings);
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
                    "is in a known order already, or its faces have no clear arrangement. Name its layout with --from, and add --arrange.");
        }
        Optional<Reading> whole = ofShape.stream().findFirst().filter(reading -> reading.score() >= Score.USUAL);
        List<Reading> others = Stream.of(PaddedReading.of(subject, whole), EquiAngularReading.of(subject, whole))
                .flatMap(Optional::stream)
                .toList();
        // Those two are proven only where they beat the plain grid.
        if (others.stream().anyMatch(reading -> reading.score() >= Score.PROVEN)) {
            readings.replaceAll(reading -> reading.withScore(Math.min(reading.score(), Score.OFFERED)));
        }
        readings.addAll(others);
        return readings;
    }

    /** The picture in an engine's own grid. */
    public static Reading inConvention(Subject subject, String key, Grid grid) {
        Layout layout = grid.columns() == 3 ? Layout.GRID_3X2 : Layout.GRID_2X3;
        String label = "a " + layout.label().toLowerCase(Locale.ROOT) + " in the order of " + key;
        return Readings.asked(
                new Reading(key, label, layout.key(), subject.as(grid), 0, Score.ASKED, List.of(), List.of()));
    }

    /** Whether the seams alone show that the picture is a cube's faces. This is much quicker than ranking all readings. */
    public static boolean provesACube(Subject subject) {
        List<GridOrders.Order> orders = GridOrders.withAspect(subject.aspect());
        if (orders.isEmpty()) {
            return false;
        }
        GridReadings grid = new GridReadings(subject, orders);
        return grid.isSeamless() && grid.hasOpaqueFaces();
    }

    /** Whether at least five faces are opaque all over, which a sprite is not. */
    private boolean hasOpaqueFaces() {
        Grid grid = best().grid();
        double width = (double) subject.picture().width() / grid.columns();
        double height = (double) subject.picture().height() / grid.rows();
        PictureProbe probe = new PictureProbe(subject.picture());
        return grid.places().stream()
                        .filter(place ->
                                probe.mean(place.column() * width, place.row() * height, width, height, 4)[3] == 1)
                        .count()
                >= Face.ALL.size() - 1;
    }

    /** Cells that touch in the picture join in any picture, so the other edges must prove it. */
    private boolean isSeamless() {
        if (fitting.isEmpty() || joins().broken() > 0 || !hasCuts()) {
            return false;
        }
        Map<Face, Grid.Place> places = new EnumMap<>(Face.class);
        best().grid().places().forEach(place -> places.put(place.slot().face(), place));
        List<Edge> apart = Edge.ALL.stream()
                .filter(edge -> {
                    Grid.Place one = Objects.requireNonNull(places.get(edge.face()));
                    Grid.Place other = Objects.requireNonNull(places.get(edge.other()));
                    return Math.abs(one.column() - other.column()) + Math.abs(one.row() - other.row()) > 1;
                })
                .toList();
        return SeamEvidence.ofEdges(subject.borders().borders(subject.as(best().grid())), apart)
                .isProven();
    }

    static boolean hasAGridsShape(Subject subject) {
        return !GridOrders.withAspect(subject.aspect()).isEmpty();
    }

    /** Empty unless the region has the shape of a grid. */
    static Optional<GridReadings> inRegion(Subject subject, Region region) {
        List<GridOrders.Order> orders = GridOrders.withAspect(subject.aspect() * region.width() / region.height());
        return orders.isEmpty() ? Optional.empty() : Optional.of(new GridReadings(subject.part(region), orders));
    }

    private static List<Reading> ofItsShape(Subject subject) {
        List<GridOrders.Order> orders = new ArrayList<>(GridOrders.withAspect(subject.aspect()));
        NameHints.orderOf(subject.file()).filter(orders::remove).ifPresent(named -> orders.add(0, named));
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

    boolean isCross() {
        return orders.get(0).layout() == Layout.HCROSS || orders.get(0).layout() == Layout.VCROSS;
    }

    /** Whether the best order's unused cells are blank, and most of its faces are not. */
    boolean fillsACross() {
        return !filler.isEmpty()
                && filler.size() <= BlankCells.MAX_IN_A_CROSS
                && filler.size() - facesOnFiller(best()) == Face.ALL.size();
    }

    /** How far the cells of a row or column are from being square, in all. */
    double pixelsOffSquare() {
        Grid shape = orders.get(0).grid();
        return Math.abs(
                subject.picture().width() - (double) subject.picture().height() * shape.columns() / shape.rows());
    }

    /** The joins of the best order. */
    SeamEvidence joins() {
        return joins(best());
    }

    private GridOrders.Order best() {
        return fitting.isEmpty() ? orders.get(0) : fitting.get(0);
    }

    /** Sorts by cost, but starts with the likeliest order that the cheapest does not significantly beat. */
    private List<GridOrders.Order> bestFirst(List<GridOrders.Order> likeliestFirst) {
        List<GridOrders.Order> sorted = new ArrayList<>(likeliestFirst);
        sorted.sort(Comparator.comparingDouble(this::cost));
        for (GridOrders.Order order : likeliestFirst) {
            GridOrders.Order cheapest = sorted.get(0);
            if (facesOnFiller(order) <= facesOnFiller(cheapest)
                    && !joins(cheapest).beats(joins(order))) {
                sorted.remove(order);
                sorted.add(0, order);
                break;
            }
        }
        return sorted;
    }

    /** The best first. */
    List<Reading> ranked() {
        boolean named = NameHints.orderOf(subject.file()).equals(Optional.of(best()));
        if (fitting.isEmpty() && !named) {
            return List.of(unknownOrder(best()));
        }
        GridOrders.Order best = best();
        boolean proven = joins().isProven();
        // A cross of nearly one colour proves nothing, and still it is likelier than any other guess.
        double unproven = filler.isEmpty() ? Score.GUESS - Score.NUDGE : Score.RECOGNISED - Score.NUDGE / 4;
        double score = named || isCutUp() ? Score.USUAL + Score.NUDGE : unproven;
        if (isSeamless()) {
            score = Score.SEAMLESS;
        }
        List<Reading> readings = new ArrayList<>(List.of(explained(reading(subject, best, score), named, proven)));
        // Every order shows a picture of one colour alike, so there is nothing to choose.
        boolean settled = isCross() || named || new PictureProbe(subject.picture()).isFlat();
        for (GridOrders.Order other : fitting) {
            if (!other.equals(best) && !joins(other).isRefuted() && cost(other) < cost(best) + COST_OF_A_FILLER_FACE) {
                boolean close = !settled && isCloseCall(other);
                readings.add(reading(subject, other, close ? score - Score.NUDGE : Score.OFFERED)
                        .supportedBy(0, "That gives " + seams(other).summary() + "."));
            }
        }
        return readings;
    }

    private boolean isCloseCall(GridOrders.Order rival) {
        return joins().broken() > 0
                ? cost(rival) < 2 * cost(best())
                : !joins().isProven() && !joins().beats(joins(rival));
    }

    private Reading explained(Reading reading, boolean named, boolean proven) {
        if (named) {
            return reading.supportedBy(0, "Its path names that order.");
        }
        if (orders.size() == 1) {
            return reading;
        }
        return reading.supportedBy(
                0,
                proven
                        ? "Of " + orders.size() + " readings of that shape, it has the best seams."
                        : "Its seams are inconclusive, so that is the likeliest of " + orders.size()
                                + " readings of that shape.");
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
        return filler.size() <= BlankCells.MAX_IN_A_CROSS
                && (hasCuts() || orders.stream().anyMatch(order -> joins(order).broken() == 0));
    }

    private boolean hasCuts() {
        Grid shape = orders.get(0).grid();
        PictureProbe probe = new PictureProbe(subject.picture());
        return (!filler.isEmpty() && filler.size() <= BlankCells.MAX_IN_A_CROSS)
                || IntStream.range(1, shape.columns())
                        .anyMatch(line -> probe.stepAcross(
                                        true, (double) line * subject.picture().width() / shape.columns())
                                > CUT)
                || IntStream.range(1, shape.rows())
                        .anyMatch(line -> probe.stepAcross(
                                        false, (double) line * subject.picture().height() / shape.rows())
                                > CUT);
    }

    private SeamEvidence joins(GridOrders.Order order) {
        return measured.computeIfAbsent(order, key -> subject.joins(subject.as(key.grid())));
    }

    private Seams seams(GridOrders.Order order) {
        return subject.borders().seams(subject.as(order.grid()));
    }

    private double cost(GridOrders.Order order) {
        return seams(order).cost() + COST_OF_A_FILLER_FACE * facesOnFiller(order);
    }

    private int facesOnFiller(GridOrders.Order order) {
        return (int) order.grid().places().stream()
                .filter(place -> filler.contains(place.row() * order.grid().columns() + place.column()))
                .count();
    }
}
