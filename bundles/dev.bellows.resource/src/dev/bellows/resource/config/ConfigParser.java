package dev.bellows.resource.config;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Limits;
import dev.bellows.resource.config.ConfigClass.Value;
import dev.bellows.resource.config.ConfigToken.Kind;
import java.util.ArrayList;
import java.util.List;

/** Builds the classes of a text config. Packing tools forgive a missing semicolon, and so does this. */
final class ConfigParser {
    private final List<ConfigToken> tokens;
    private final List<Problem> problems;
    private int at;

    ConfigParser(List<ConfigToken> tokens, List<Problem> problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    ConfigClass config() {
        ConfigClass root = new ConfigClass("");
        members(root, 0);
        while (peek(0).kind() != Kind.END) {
            warn("this '}' closes nothing", take());
            members(root, 0);
        }
        return root;
    }

    private void members(ConfigClass target, int depth) {
        while (peek(0).kind() != Kind.END && !peek(0).is("}")) {
            ConfigToken first = take();
            if (first.isWord("class")) {
                classAfterKeyword(target, depth);
            } else if (first.isWord("delete")) {
                take();
            } else if (first.isWord("enum")) {
                enumAfterKeyword();
            } else if (first.kind() == Kind.WORD && (peek(0).is("=") || peek(0).is("["))) {
                property(target, first);
            } else if (first.kind() == Kind.WORD && first.text().chars().anyMatch(Character::isSpaceChar)) {
                warn("this holds a character that looks like a space but is none; retype it", first);
            } else if (!first.is(";")) {
                warn("expected a class or a property, such as 'name = value;'", first);
            }
        }
    }

    private void classAfterKeyword(ConfigClass target, int depth) {
        ConfigToken name = take();
        if (skip(":")) {
            take();
        }
        ConfigToken open = peek(0);
        if (!skip("{")) {
            return;
        }
        if (depth >= Limits.NESTING) {
            warn("classes are nested more than " + Limits.NESTING + " deep; the rest of the file is not read", open);
            at = tokens.size() - 1;
            return;
        }
        members(target.define(name.text()), depth + 1);
        if (!skip("}")) {
            warn("the '{' of class " + name.text() + " is never closed", open);
        }
    }

    private void enumAfterKeyword() {
        if (peek(0).kind() == Kind.WORD) {
            take();
        }
        if (peek(0).is("{")) {
            array();
        }
    }

    private void property(ConfigClass target, ConfigToken name) {
        if (skip("[")) {
            skip("]");
        }
        List<Value> values = new ArrayList<>();
        boolean appends = peek(0).isWord("+");
        if (appends || peek(0).isWord("-")) {
            take();
        }
        if (!skip("=")) {
            warn("expected '=' after the name of the array", name);
        }
        if (peek(0).is("{")) {
            values.addAll(array());
        } else {
            while (continuesScalar(values.isEmpty())) {
                values.add(value(take()));
            }
        }
        if (appends) {
            target.append(name.text(), values);
        } else {
            target.set(name.text(), values);
        }
    }

    private boolean continuesScalar(boolean first) {
        ConfigToken next = peek(0);
        if (next.kind() == Kind.END || next.is(";") || next.is("}") || next.is("{")) {
            return false;
        }
        return first || !(next.isWord("class") || peek(1).is("=") || peek(1).is("["));
    }

    private List<Value> array() {
        ConfigToken open = take();
        List<Value> items = new ArrayList<>();
        int depth = 1;
        while (depth > 0) {
            ConfigToken next = take();
            if (next.kind() == Kind.END || next.is(";") && !peek(0).is("}")) {
                warn("the '{' of this array is never closed", open);
                break;
            }
            if (next.kind() != Kind.SIGN) {
                items.add(value(next));
            } else if (next.is("{") || next.is("}")) {
                depth += next.is("{") ? 1 : -1;
            }
        }
        return items;
    }

    private static Value value(ConfigToken token) {
        return new Value(token.text(), token.offset());
    }

    private boolean skip(String sign) {
        boolean there = peek(0).is(sign);
        if (there) {
            at++;
        }
        return there;
    }

    private ConfigToken peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    private ConfigToken take() {
        ConfigToken next = peek(0);
        at++;
        return next;
    }

    private void warn(String message, ConfigToken token) {
        problems.add(Problem.warning(Config.SYNTAX_RULE, message, token.offset(), 1));
    }
}
