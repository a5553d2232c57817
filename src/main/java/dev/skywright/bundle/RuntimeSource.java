package dev.skywright.bundle;

import dev.skywright.core.Resources;
import java.net.URI;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The source files under resources/presets, each with the files that it includes put in, so that a bundle needs one. */
public final class RuntimeSource {
    private static final String FOLDER = "presets/";

    /** A shader's include, a module's import of a script, its import of a shader as text, and a page's script. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?m)^ *#include \"(live-[^\"]+)\"$|^import \\{.*} from \"([^\"]+\\.js)\";$"
                    + "|^import (\\w+) from \"([^\"]+\\.glsl)\";$|<script type=\"module\" src=\"([^\"]+)\"></script>");

    private RuntimeSource() {}

    /** {@code name} is relative to resources/presets. */
    public static String of(String name) {
        return REFERENCE
                .matcher(Resources.text(FOLDER + name))
                .replaceAll(found -> Matcher.quoteReplacement(inlined(name, found)));
    }

    private static String inlined(String name, MatchResult found) {
        UnaryOperator<String> beside =
                other -> of(URI.create(name).resolve(other).toString());
        if (found.group(3) != null) {
            return "const " + found.group(3) + " = `\n" + beside.apply(found.group(4)) + "`;";
        }
        return found.group(5) != null
                ? "<script type=\"module\">\n" + beside.apply(found.group(5)) + "</script>"
                : beside.apply(Objects.requireNonNullElse(found.group(1), found.group(2)));
    }
}
