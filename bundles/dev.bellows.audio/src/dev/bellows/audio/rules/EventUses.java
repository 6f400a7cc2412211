package dev.bellows.audio.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where a script plays a sound event that it names with a literal. */
final class EventUses {
    /** The calls whose first argument is an event's name; that of {@code PlayEvent} follows the project. */
    private static final Pattern CALL = Pattern.compile(
            "(?:SoundEvent(?:Bone|Offset|Transform)?\\s*+\\(|PlayEvent\\s*+\\(\\s*+(?:\"([^\"\\n]*+)\"|[\\w.]++)\\s*+,)\\s*+\"(\\w++)\"\\s*+[,)]");

    /** @param project the reference to the project, when the call has it as a literal; otherwise empty */
    record Use(String event, String project, int offset) {}

    private EventUses() {}

    static List<Use> in(String script) {
        List<Use> uses = new ArrayList<>();
        Matcher call = CALL.matcher(script);
        int scanned = 0;
        while (call.find()) {
            while (scanned < call.start()) {
                scanned = after(script, scanned);
            }
            boolean inCode = scanned == call.start();
            if (inCode && (scanned == 0 || !Character.isJavaIdentifierPart(script.charAt(scanned - 1)))) {
                uses.add(new Use(call.group(2), Objects.requireNonNullElse(call.group(1), ""), call.start(2)));
            }
        }
        return uses;
    }

    /** The end of the comment, string or single character that starts here. */
    private static int after(String script, int at) {
        if (script.startsWith("//", at) || script.startsWith("/*", at)) {
            int end = script.indexOf(script.startsWith("//", at) ? "\n" : "*/", at + 2);
            return end < 0 ? script.length() : end + 1;
        }
        if (script.charAt(at) != '"') {
            return at + 1;
        }
        int end = at + 1;
        while (end < script.length() && script.charAt(end) != '"' && script.charAt(end) != '\n') {
            end += script.charAt(end) == '\\' ? 2 : 1;
        }
        return end + 1;
    }
}
