package dev.skywright.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Prints maps, lists and scalars as JSON that reads well in a diff: one key a line, numbers without noise. */
public final class JsonPrinter {
    private static final int LONGEST_PLAIN_EXPONENT = 20;

    private final StringBuilder text = new StringBuilder();

    private JsonPrinter() {}

    public static String print(Object value) {
        JsonPrinter printer = new JsonPrinter();
        printer.append(value, "\n");
        return printer.text.append('\n').toString();
    }

    public static String number(Number value) {
        BigDecimal exact = new BigDecimal(value.toString()).stripTrailingZeros();
        return Math.abs(exact.scale()) > LONGEST_PLAIN_EXPONENT ? exact.toString() : exact.toPlainString();
    }

    private void append(Object value, String indent) {
        if (value instanceof Map<?, ?> members) {
            appendAll('{', members.entrySet(), '}', indent);
        } else if (value instanceof Map.Entry<?, ?> member) {
            append(member.getKey(), indent);
            text.append(": ");
            append(member.getValue(), indent);
        } else if (value instanceof List<?> elements) {
            appendAll('[', elements, ']', indent);
        } else if (value instanceof Number number) {
            text.append(number(number));
        } else if (value instanceof String string) {
            text.append('"')
                    .append(JsonStringEncoder.getInstance().quoteAsString(string))
                    .append('"');
        } else {
            text.append(value instanceof Boolean ? value : "null");
        }
    }

    private void appendAll(char open, Collection<?> items, char close, String indent) {
        boolean oneLine = items.stream().allMatch(Number.class::isInstance);
        String inner = indent + "  ";
        String separator = oneLine ? "" : inner;
        text.append(open);
        for (Object item : items) {
            text.append(separator);
            append(item, inner);
            separator = oneLine ? ", " : "," + inner;
        }
        text.append(oneLine ? "" : indent).append(close);
    }
}
