package dev.bellows.json.assist;

import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.json.classes.Fit;
import dev.bellows.json.classes.JsonField;
import dev.bellows.json.classes.Shape;
import dev.bellows.json.classes.Target;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.Lexer;
import dev.bellows.json.syntax.Token;
import dev.bellows.json.syntax.Token.Kind;
import dev.bellows.script.symbols.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Proposes the keys that an object lacks and the values that a field takes, in a text that may be half typed. */
public final class Completion {
    private final String text;
    private final int caret;
    private final Target target;

    /** The tokens before the one that is being typed, without comments. */
    private final List<Token> before = new ArrayList<>();

    private Token typed;
    private Optional<Token> after = Optional.empty();

    private Completion(String text, int caret, Target target) {
        this.text = text;
        this.caret = caret;
        this.target = target;
        this.typed = new Token(Kind.WORD, caret, caret);
        for (Token token : Lexer.tokens(text)) {
            boolean touches = token.offset() < caret && caret <= token.end();
            if (touches && (token.isScalar() || token.kind() == Kind.COMMENT)) {
                typed = token.kind() == Kind.UNCLOSED_STRING ? new Token(token.kind(), token.offset(), caret) : token;
            } else if (token.kind() != Kind.COMMENT && token.kind() != Kind.ODD_SPACE) {
                if (token.offset() >= caret) {
                    after = Optional.of(token);
                    break;
                }
                before.add(token);
            }
        }
    }

    public static List<Proposal> at(String text, int caret, Target target) {
        return new Completion(text, caret, target).proposals();
    }

    /** A container that is open at the caret, and the type of what it holds at that point. */
    private record Level(Token opener, Shape shape) {}

    private List<Proposal> proposals() {
        Deque<Level> open = new ArrayDeque<>();
        for (int i = 0; i < before.size(); i++) {
            if (before.get(i).opens()) {
                open.push(new Level(before.get(i), expected(open, i)));
            } else if (before.get(i).closes()) {
                open.poll();
            }
        }
        boolean afterString = typed.kind() == Kind.STRING && caret == typed.end();
        if (typed.kind() == Kind.COMMENT || afterString || open.isEmpty() && !before.isEmpty()) {
            return List.of();
        }
        if (open.isEmpty()
                || open.getFirst().opener().kind() == Kind.OPEN_ARRAY
                || before.getLast().kind() == Kind.COLON) {
            return values(expected(open, before.size()));
        }
        return open.getFirst().shape().form() == Shape.Form.OBJECT ? keys(open.getFirst()) : List.of();
    }

    /** The type of a value that starts at a token. */
    private Shape expected(Deque<Level> open, int index) {
        if (open.isEmpty()) {
            return Shape.of(target.type());
        }
        Level level = open.getFirst();
        if (level.shape().form() != Shape.Form.OBJECT) {
            return Shape.of(level.shape().element());
        }
        String key = index >= 2 && before.get(index - 1).kind() == Kind.COLON
                ? contentOf(before.get(index - 2), text.length())
                : "";
        return target.classOf(level.shape()).field(key).map(JsonField::shape).orElse(Shape.of(Type.Special.UNKNOWN));
    }

    private List<Proposal> keys(Level level) {
        Set<String> present = new HashSet<>();
        for (JsonValue value : JsonDocument.parse(text).values()) {
            if (value instanceof JsonObject object
                    && object.offset() == level.opener().offset()) {
                object.members().stream()
                        .filter(member -> member.key().offset() != typed.offset() || typed.length() == 0)
                        .forEach(member -> present.add(member.name()));
            }
        }
        String prefix = contentOf(typed, caret).toLowerCase(Locale.ROOT);
        return target.classOf(level.shape()).loadable().stream()
                .filter(field -> !present.contains(field.name())
                        && field.name().toLowerCase(Locale.ROOT).contains(prefix))
                .sorted(Comparator.comparing(
                        field -> !field.name().toLowerCase(Locale.ROOT).startsWith(prefix)))
                .map(this::key)
                .toList();
    }

    /** With a value to start from and the commas that it needs, unless the key already has its colon. */
    private Proposal key(JsonField field) {
        String detail = field.shape().type() + " = " + field.initial();
        String key = JsonScalar.quote(field.name());
        if (after.filter(next -> next.kind() == Kind.COLON).isPresent()) {
            return new Proposal(field.name(), detail, word(), key, new Span(key.length(), 0), List.of());
        }
        Token last = before.getLast();
        boolean lacksComma = last.isScalar() || last.closes();
        boolean adjoins = last.end() == typed.offset();
        String head = (lacksComma && adjoins ? "," : "") + key + ": ";
        String value = startingValue(field);
        String tail = after.filter(Token::isScalar).isPresent() ? "," : "";
        int margin = "\"[{".indexOf(value.charAt(0)) < 0 ? 0 : 1;
        return new Proposal(
                field.name(),
                detail,
                word(),
                head + value + tail,
                new Span(head.length() + margin, value.length() - 2 * margin),
                lacksComma && !adjoins ? List.of(new Fix("Insert ','", new Span(last.end(), 0), ",")) : List.of());
    }

    private Span word() {
        return new Span(typed.offset(), typed.length());
    }

    /** Its default, where that is JSON as it stands. */
    private String startingValue(JsonField field) {
        JsonDocument initial = JsonDocument.parse(field.initial());
        boolean usable = initial.isValid()
                && initial.root().kind() != JsonValue.Kind.NULL
                && Fit.of(initial.root(), field.shape(), target.mechanism()) == Fit.FITS;
        return usable ? field.initial() : plainValues(field.shape()).getFirst();
    }

    private List<Proposal> values(Shape shape) {
        String prefix = text.substring(typed.offset(), caret);
        return plainValues(shape).stream()
                .filter(value -> value.startsWith(prefix) && shape.form() != Shape.Form.OPAQUE && !typed.isString())
                .map(value -> new Proposal(
                        value,
                        shape.type().toString(),
                        word(),
                        value,
                        new Span("\"[{".indexOf(value.charAt(0)) < 0 ? value.length() : 1, 0),
                        List.of()))
                .toList();
    }

    private static List<String> plainValues(Shape shape) {
        return switch (shape.form()) {
            case INT -> List.of("0");
            case FLOAT -> List.of("0.0");
            case BOOL -> List.of("false", "true");
            case STRING -> List.of("\"\"");
            case VECTOR -> List.of("[0, 0, 0]");
            case LIST -> List.of("[]");
            case MAP, OBJECT -> List.of("{}", "null");
            case OPAQUE -> List.of("null");
        };
    }

    /** The text of a token up to an offset, without its quotes. */
    private String contentOf(Token token, int limit) {
        return text.substring(token.offset(), Math.min(limit, token.end())).replace("\"", "");
    }
}
