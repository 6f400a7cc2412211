package dev.bellows.script.runtime.library;

import dev.bellows.core.io.Limits;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the names that {@link RuntimeType#name} gives. */
final class TypeNames {
    private static final Pattern NAME = Pattern.compile("\\s*(@|ref |autoptr )?\\s*(\\w+)\\s*");

    private final String text;
    private int at;

    private TypeNames(String text) {
        this.text = text;
    }

    /** Null when the text names no type. */
    static @Nullable RuntimeType parse(Machine machine, String text) {
        TypeNames reader = new TypeNames(text);
        TypeName name = reader.name(0);
        if (name == null || reader.at < text.length()) {
            return null;
        }
        Type type = machine.program().types().resolve(name, null);
        boolean known = type instanceof ClassType found
                ? !found.arguments().contains(Type.Special.UNKNOWN)
                : type != Type.Special.UNKNOWN;
        return known ? machine.type(type) : null;
    }

    private @Nullable TypeName name(int depth) {
        Matcher matcher = NAME.matcher(text).region(at, text.length());
        if (depth > Limits.NESTING || !matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        List<TypeName> arguments = new ArrayList<>();
        while (skip(arguments.isEmpty() ? "<" : ",")) {
            TypeName argument = name(depth + 1);
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return arguments.isEmpty() || skip(">")
                ? new TypeName(matcher.group(2), arguments, matcher.group(1) != null, 0)
                : null;
    }

    private boolean skip(String sign) {
        boolean found = text.startsWith(sign, at);
        at += found ? 1 : 0;
        return found;
    }
}
