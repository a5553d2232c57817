package dev.skywright.core.system;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;

/** Prints in a console's code page. What that lacks becomes the nearest plain text, and failing that a question mark. */
public final class ConsoleWriter extends Writer {
    private static final Map<Character, String> PLAIN = Map.of(
            '“', "\"", '”', "\"", '‘', "'", '’', "'", '–', "-", '−', "-", '×', "x", '·', ".", '°', " deg", '→', "->");

    private final Writer out;
    private final CharsetEncoder encoder;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    public static PrintWriter standardOutput() {
        return on(System.out, OperatingSystem.current().outputCharset("stdout", System.getProperties()));
    }

    public static PrintWriter standardError() {
        return on(System.err, OperatingSystem.current().outputCharset("stderr", System.getProperties()));
    }

    static PrintWriter on(OutputStream stream, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(stream, true, charset)
                : new PrintWriter(new ConsoleWriter(stream, charset), true);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        // Code pages have é, but no accent to put after an e.
        String composed = Normalizer.normalize(new String(text, offset, length), Normalizer.Form.NFC);
        for (int index = 0; index < composed.length(); index++) {
            char letter = composed.charAt(index);
            String same = String.valueOf(letter);
            out.write(encoder.canEncode(letter) ? same : PLAIN.getOrDefault(letter, withoutAccents(same)));
        }
    }

    private static String withoutAccents(String letter) {
        return Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
