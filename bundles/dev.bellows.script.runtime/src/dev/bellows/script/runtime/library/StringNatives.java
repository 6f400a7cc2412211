package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.NumberText;
import dev.bellows.script.runtime.machine.Strings;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.Native;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** The methods of {@code string} and {@code ResourceName}. They work on bytes. */
final class StringNatives {
    private static final int MOST_FORMATTED = 9;
    private static final Pattern GUID = Pattern.compile("^\\{[0-9A-Fa-f]{16}\\}");

    private StringNatives() {}

    static void register(Natives natives) {
        natives.constant("string.Empty", "");
        natives.operation("string.Length", (s, _, _) -> ((String) s).length());
        natives.operation("string.IsEmpty", (s, _, _) -> ((String) s).isEmpty());
        natives.operation("string.Hash", (s, _, _) -> s.hashCode());
        natives.operation("string.Get", (s, i, _) -> Strings.at((String) s, (Integer) i));
        natives.operation("string.Substring", (s, from, n) -> Strings.part((String) s, (Integer) from, (Integer) n));
        natives.operation("string.Trim", (s, _, _) -> ((String) s).trim());
        natives.operation("string.ToAscii", (s, i, _) -> codeAt((String) s, Values.toInt(i)));
        natives.operation("string.IndexOf", (s, sample, _) -> ((String) s).indexOf((String) sample));
        natives.operation("string.LastIndexOf", (s, sample, _) -> ((String) s).lastIndexOf((String) sample));
        natives.operation("string.IndexOfFrom", (s, i, sample) -> ((String) s).indexOf((String) sample, (Integer) i));
        natives.operation("string.Contains", (s, sample, _) -> ((String) s).contains((String) sample));
        natives.operation("string.ContainsAt", (s, sample, i) -> ((String) s).startsWith((String) sample, (Integer) i));
        natives.operation("string.StartsWith", (s, sample, _) -> ((String) s).startsWith((String) sample));
        natives.operation("string.EndsWith", (s, sample, _) -> ((String) s).endsWith((String) sample));
        natives.operation("string.IsDigitAt", (s, i, _) -> "0123456789".indexOf(codeAt((String) s, (Integer) i)) >= 0);
        natives.operation(
                "string.IsSpaceAt", (s, i, _) -> " \t\r\n\f\u000b".indexOf(codeAt((String) s, (Integer) i)) >= 0);
        natives.operation(
                "string.Compare", (s, other, exact) -> compare((String) s, (String) other, Values.isTrue(exact)));
        natives.operation("string.ToVector", (s, _, _) -> Vector3.parse((String) s));
        natives.define("string.ToInt", call -> parse(call, false));
        natives.define("string.ToFloat", call -> parse(call, true));
        natives.define("string.ToType", call -> TypeNames.parse(call.machine(), call.self(String.class)));
        natives.define("string.Format", StringNatives::format);
        natives.define("string.ToString", StringNatives::describe);
        natives.procedure("string.Split", StringNatives::split);
        natives.define(
                "string.Join",
                call -> call.array(1).toList().stream()
                        .map(Values::text)
                        .filter(token -> !token.isEmpty() || !call.flag(2))
                        .collect(Collectors.joining(call.text(0))));
        natives.define("string.Replace", StringNatives::replace);
        natives.define(
                "string.TrimInPlace",
                call -> change(call, call.self(String.class).trim()));
        natives.define("string.ToLower", call -> change(call, recased(call.self(String.class), 'A', 'a')));
        natives.define("string.ToUpper", call -> change(call, recased(call.self(String.class), 'a', 'A')));
        natives.operation("ResourceName.GetPath", (s, _, _) -> path((String) s));
        natives.operation(
                "ResourceName.IsExternal",
                (s, _, _) -> hasGuid((String) s) && !path((String) s).isEmpty());
        natives.operation(
                "ResourceName.IsInternal",
                (s, _, _) -> hasGuid((String) s) && path((String) s).isEmpty());
        if (natives.machine().program().isDayZ()) {
            registerDayZ(natives);
        }
    }

    private static void registerDayZ(Natives natives) {
        natives.operation("string.LengthUtf8", (s, _, _) -> codePoints((String) s).length);
        natives.operation("string.SubstringUtf8", (s, from, n) -> {
            int[] points = codePoints((String) s);
            Strings.part(" ".repeat(points.length), (Integer) from, (Integer) n);
            return Utf8.encode(new String(points, (Integer) from, (Integer) n));
        });
        natives.operation(
                "string.HexToInt",
                (s, _, _) -> NumberText.wrapped(((String) s).trim().replaceFirst("^0[xX]", ""), 16));
        natives.operation("string.BeautifiedToVector", (s, _, _) -> Vector3.parse((String) s));
        natives.define("string.SubstringInverted", call -> {
            String text = call.text(0);
            return Strings.part(text, 0, call.integer(1))
                    + Strings.part(text, call.integer(2), text.length() - call.integer(2));
        });
        Native set = call -> change(call, Strings.with(call.self(String.class), call.integer(0), call.text(1)));
        natives.define("string.Set", set);
        natives.define("string.OldSet", set);
        natives.define("string.Insert", call -> {
            String text = call.self(String.class);
            return change(
                    call, Strings.part(text, 0, call.integer(0)) + call.text(1) + text.substring(call.integer(0)));
        });
        natives.define("string.ParseString", call -> Tokens.fill(call.self(String.class), call.array(0)));
        natives.define(
                "string.ParseStringEx",
                call -> Tokens.take(call.self(String.class), call::setSelf, token -> call.set(0, token)));
    }

    private static int[] codePoints(String bytes) {
        return Utf8.decode(bytes).codePoints().toArray();
    }

    /** Just past the end lies the zero that ends the string. */
    private static int codeAt(String text, int index) {
        return index == text.length() ? 0 : text.charAt(Strings.checked(text, index));
    }

    private static int compare(String one, String other, boolean exact) {
        return Integer.signum(
                exact ? one.compareTo(other) : recased(one, 'A', 'a').compareTo(recased(other, 'A', 'a')));
    }

    private static String recased(String text, char from, char to) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] >= from && bytes[i] < from + 26) {
                bytes[i] += to - from;
            }
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static int change(NativeCall call, String changed) {
        call.setSelf(changed);
        return changed.length();
    }

    private static int replace(NativeCall call) {
        String text = call.self(String.class);
        String sample = call.text(0);
        int count = 0;
        for (int at = text.indexOf(sample);
                at >= 0 && !sample.isEmpty();
                at = text.indexOf(sample, at + sample.length())) {
            count++;
        }
        call.setSelf(count == 0 ? text : text.replace(sample, call.text(1)));
        return count;
    }

    /** DayZ's, which has no third parameter, always leaves out empty tokens and keeps what the array holds. */
    private static void split(NativeCall call) {
        String text = call.self(String.class);
        String delimiter = call.text(0);
        ArrayInstance tokens = call.array(1);
        boolean skipsEmpty = call.count() < 3 || call.flag(2);
        if (call.count() == 3) {
            tokens.resize(0);
        }
        int start = 0;
        while (start <= text.length()) {
            int found = delimiter.isEmpty() ? -1 : text.indexOf(delimiter, start);
            int end = found < 0 ? text.length() : found;
            if (end > start || !skipsEmpty) {
                tokens.add(text.substring(start, end));
            }
            start = end + Math.max(1, delimiter.length());
        }
    }

    private static @Nullable Object parse(NativeCall call, boolean real) {
        String text = call.self(String.class);
        int offset = Math.clamp(call.integer(1), 0, text.length());
        int start = offset;
        while (start < text.length() && text.charAt(start) <= ' ') {
            start++;
        }
        int end = real ? NumberText.endOfFloat(text, start) : NumberText.endOfInt(text, start);
        if (call.count() > 2) {
            call.set(2, end == start ? 0 : end - offset);
        }
        if (end == start) {
            return call.value(0);
        }
        String digits = text.substring(start, end);
        return real ? (Object) Float.parseFloat(digits) : (Object) NumberText.wrapped(digits, 10);
    }

    /** {@code %1} to {@code %9} stand for the values that follow the format, and {@code %%} for the sign itself. */
    static String format(NativeCall call) {
        String format = call.text(0);
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            char next = format.charAt(at++);
            int number = next == '%' && at < format.length() ? format.charAt(at) - '0' : 0;
            if (number >= 1 && number <= MOST_FORMATTED) {
                text.append(call.isGiven(number) ? call.text(number) : "");
                at++;
            } else {
                text.append(next);
                at += number == '%' - '0' ? 1 : 0;
            }
        }
        return text.toString();
    }

    private static String describe(NativeCall call) {
        String type = call.flag(1) ? call.argumentType(0).name() + " " : "";
        String name = call.flag(2) && !call.variableName(0).isEmpty() ? call.variableName(0) + " = " : "";
        return type
                + name
                + (call.flag(3) && call.value(0) instanceof String ? Values.quoted(call.value(0)) : call.text(0));
    }

    private static boolean hasGuid(String name) {
        return GUID.matcher(name).find();
    }

    private static String path(String name) {
        return GUID.matcher(name).replaceFirst("");
    }
}
