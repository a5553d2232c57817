package dev.skywright.json;

/** JSON text that cannot be used. The message gives the line, the column and the cause. */
public final class JsonException extends RuntimeException {
    JsonException(int line, int column, String cause) {
        super("line " + line + ", column " + column + ": " + cause);
    }
}
