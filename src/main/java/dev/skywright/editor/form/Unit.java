package dev.skywright.editor.form;

import dev.skywright.json.JsonPrinter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a number counts: how it is written after the number, and the other ways in which it may be typed. */
public enum Unit {
    NONE("", Map.of("%", 0.01)),
    TIMES("×", Map.of("x", 1.0, "%", 0.01)),
    DEGREES("°", Map.of("deg", 1.0, "degree", 1.0, "degrees", 1.0, "rad", Math.toDegrees(1))),
    DEGREES_A_SECOND("°/s", Map.of("deg/s", 1.0, "°", 1.0, "deg", 1.0)),
    STOPS(" stops", Map.of("stop", 1.0, "ev", 1.0)),
    METRES(" m", lengthsIn(1)),
    KILOMETRES(" km", lengthsIn(1000)),
    SECONDS(" s", Map.of("ms", 0.001, "sec", 1.0, "min", 60.0)),
    PER_METRE(" /m", Map.of()),
    PER_KILOMETRE(" /km", Map.of("/m", 1000.0)),
    METRES_A_SECOND(" m/s", Map.of("km/h", 1 / 3.6, "kn", 1.852 / 3.6, "mph", 1.609344 / 3.6)),
    HOURS(" h", Map.of("hours", 1.0, "min", 1 / 60.0, "s", 1 / 3600.0)),
    PIXELS(" px", Map.of("pixels", 1.0, "texels", 1.0));

    /** A number is shown with two decimals, or with this many digits if that is more. */
    private static final MathContext SHOWN_DIGITS = new MathContext(3);

    /** Enough for any typed number, and too few for the rounding error of a conversion. */
    private static final MathContext KEPT_DIGITS = new MathContext(15);

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,2})?)\\s*(.*)");

    private final String suffix;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of makes it.
    private final Map<String, Double> factors;

    Unit(String suffix, Map<String, Double> factors) {
        this.suffix = suffix;
        this.factors = factors;
    }

    private static Map<String, Double> lengthsIn(double metres) {
        return Map.of(
                "mm", 0.001 / metres,
                "cm", 0.01 / metres,
                "m", 1 / metres,
                "metres", 1 / metres,
                "meters", 1 / metres,
                "km", 1000 / metres);
    }

    public String symbol() {
        return suffix.strip();
    }

    public String format(double number) {
        BigDecimal exact = BigDecimal.valueOf(number);
        String digits = JsonPrinter.number(
                Math.abs(number) < 1 ? exact.round(SHOWN_DIGITS) : exact.setScale(2, RoundingMode.HALF_UP));
        return digits + (this == STOPS && Math.abs(number) == 1 ? " stop" : suffix);
    }

    /** A number with a decimal point or comma, in this unit or in one that converts to it. */
    public Optional<Double> parse(String text) {
        Matcher typed = QUANTITY.matcher(
                text.strip().toLowerCase(Locale.ROOT).replace(',', '.').replace('\u2212', '-'));
        if (!typed.matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(typed.group(1));
        String named = typed.group(2);
        Optional<BigDecimal> converted = named.isEmpty() || named.equals(symbol())
                ? Optional.of(number)
                : Optional.ofNullable(factors.get(named))
                        .map(factor -> number.multiply(BigDecimal.valueOf(factor), KEPT_DIGITS));
        return converted.map(BigDecimal::doubleValue).filter(Double::isFinite);
    }
}
