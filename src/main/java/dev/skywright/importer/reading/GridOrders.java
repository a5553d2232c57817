package dev.skywright.importer.reading;

import dev.skywright.image.Orientation;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import java.util.ArrayList;
import java.util.List;

/** Every way that people pack six faces into one picture. Of those with one shape, the likeliest comes first. */
public final class GridOrders {
    /** {@code variant} says in words what sets it apart from others of its layout. */
    public record Order(Layout layout, String variant, Grid grid) {
        /** Its name for --from: the layout's, with a number after all but the usual order. */
        public String key() {
            int place = ALL.stream()
                    .filter(other -> other.layout == layout)
                    .toList()
                    .indexOf(this);
            return place == 0 ? layout.key() : layout.key() + ":" + (place + 1);
        }
    }

    private static final double ASPECT_TOLERANCE = 0.02;

    private static final List<String> RING = List.of("pz", "px", "nz", "nx");
    private static final List<String> STRIP_ORDERS = List.of(
            Convention.CANONICAL,
            "pz px nz nx py ny",
            "nx pz px nz py ny",
            "px nx py ny nz pz",
            "nx px py ny pz nz",
            "pz nz py ny px nx",
            "pz px:H nz:H nx py:V ny",
            "pz:r3 nz:r1 px:r2 nx py:r3 ny:r3");

    public static final List<Order> ALL = all();

    private GridOrders() {}

    /** The orders whose grid has about this ratio of width to height. */
    public static List<Order> withAspect(double aspect) {
        return ALL.stream()
                .filter(order ->
                        Math.abs(aspect * order.grid().rows() / order.grid().columns() - 1) < ASPECT_TOLERANCE)
                .toList();
    }

    private static List<Order> all() {
        List<Order> orders = new ArrayList<>();
        for (int top : new int[] {1, 2, 0, 3}) {
            for (int further = 0; further < 4; further++) {
                orders.add(horizontalCross(top, (top + further) % 4));
            }
        }
        orders.add(order(Layout.VCROSS, "with the back turned", ". py . / nx pz px / . ny . / . nz:r2 ."));
        orders.add(order(Layout.VCROSS, "with the back upright", ". py . / nx pz px / . ny . / . nz ."));
        orders.add(order(Layout.VCROSS, "with the back on top", ". nz:r2 . / . py . / nx pz px / . ny ."));
        for (String order : STRIP_ORDERS) {
            orders.add(order(Layout.HSTRIP, "in the order " + order, order));
            orders.add(order(Layout.VSTRIP, "in the order " + order, order.replace(" ", " / ")));
        }
        orders.add(order(Layout.GRID_3X2, "in the order of Godot and ffmpeg", "px nx py / ny pz nz"));
        orders.add(new Order(
                Layout.GRID_3X2,
                "in OptiFine's order",
                Presets.convention("optifine").grid().orElseThrow()));
        orders.add(new Order(
                Layout.GRID_3X2,
                "in Blender's order",
                Presets.convention("blender").grid().orElseThrow()));
        orders.add(order(Layout.GRID_3X2, "in Minecraft's panorama order", "pz px nz / nx py ny"));
        orders.add(order(Layout.GRID_2X3, "in Godot's order", "px nx / py ny / pz nz"));
        return List.copyOf(orders);
    }

    /** The side under the top is the front. A bottom under another side is turned to join that one. */
    private static Order horizontalCross(int top, int bottom) {
        String[][] cells = {{".", ".", ".", "."}, new String[4], {".", ".", ".", "."}};
        cells[0][top] = "py";
        cells[2][bottom] = "ny:r" + new Orientation(top - bottom, false).turns();
        for (int column = 0; column < 4; column++) {
            cells[1][column] = RING.get(Math.floorMod(column - top, 4));
        }
        String variant = top == bottom
                ? "with its caps at column " + (top + 1)
                : "with its caps at columns " + (top + 1) + " and " + (bottom + 1);
        return order(
                Layout.HCROSS,
                variant,
                String.join(
                        " / ",
                        List.of(cells).stream()
                                .map(row -> String.join(" ", row))
                                .toList()));
    }

    private static Order order(Layout layout, String variant, String cells) {
        return new Order(layout, variant, Grid.parse(cells));
    }
}
